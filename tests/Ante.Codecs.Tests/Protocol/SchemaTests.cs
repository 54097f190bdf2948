using System.Globalization;
using Ante.Codecs.Tests.Driving;
using Ante.Codecs.Tests.Vectors;

namespace Ante.Codecs.Tests.Protocol;

internal sealed class SchemaTests
{
    private static IEnumerable<Vector> Full => TestedSchema.Exchange.Vectors.Where(vector => vector.Fill == "full");

    private static IEnumerable<Vector> Commands => Full.Where(vector => Schema.TypeOf(vector.Bytes).IsCommand());

    private static IEnumerable<Vector> PrivateEvents => Full.Where(vector => Schema.TypeOf(vector.Bytes).IsPrivateEvent());

    [TestCaseSource(nameof(Commands))]
    public void Every_command_starts_with_its_number(Vector command)
    {
        var renumbered = command.Bytes.ToArray();
        Schema.SetCommandNumber(renumbered, 42);

        var number = long.Parse(command.Values["CommandNumber"], CultureInfo.InvariantCulture);
        Assert.That(Schema.CommandNumberOf(command.Bytes), Is.EqualTo(number));
        var changes = command.Decode.Read(renumbered).Except(command.Values);
        Assert.That(changes, Is.EqualTo([KeyValuePair.Create("CommandNumber", "42")]));
    }

    [TestCaseSource(nameof(PrivateEvents))]
    public void Every_private_event_starts_with_the_event_header(Vector privateEvent) =>
        Assert.That(Schema.HeaderOf(privateEvent.Bytes), Is.EqualTo(privateEvent.Values.Get("Header", typeof(EventHeader))));

    [Test]
    public void Only_private_events_have_the_event_header() =>
        Assert.That(Full.Where(vector => vector.Values.ContainsKey("Header.Number")), Is.EqualTo(PrivateEvents));

    [Test]
    public void The_answers_are_the_private_events_that_name_a_command() => Assert.That(
        Full.Where(vector => Schema.TypeOf(vector.Bytes).IsAnswer()),
        Is.EqualTo(PrivateEvents.Where(vector => vector.Values.ContainsKey("CommandNumber"))));

    [Test]
    public void A_message_too_short_for_a_command_number_has_none() => Assert.That(Schema.CommandNumberOf(new byte[15]), Is.Null);

    [TestCase(MessageType.Logon, false, false)]
    [TestCase(MessageType.Quote, true, false)]
    [TestCase(MessageType.StartDay, true, true)]
    [TestCase(MessageType.Accepted, false, false)]
    [TestCase((MessageType)99, false, false)]
    [TestCase((MessageType)(-1), false, false)]
    public void A_known_type_says_by_its_number_who_may_send_it(MessageType type, bool isCommand, bool isOperators) =>
        Assert.That((type.IsCommand(), type.IsOperatorCommand()), Is.EqualTo((isCommand, isOperators)));

    [Test]
    public void The_largest_mass_quote_just_fits_a_message_and_so_does_its_answer()
    {
        var buffer = new byte[Schema.MaxMessageLength];
        var massQuote = new MassQuoteEncoder(buffer);
        var answer = new MassQuoteAnswerEncoder(new byte[Schema.MaxMessageLength]);
        for (var entry = 0; entry < Schema.MaxMassQuoteEntries; entry++)
        {
            massQuote.AddToQuotes();
            answer.AddToRefusals();
        }

        Assert.That(() => { MassQuoteEncoder.Resume(buffer).AddToQuotes(); }, Throws.ArgumentException);
    }
}
