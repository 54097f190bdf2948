using Ante.Codecs.Tests.Vectors;

namespace Ante.Codecs.Tests.Protocol;

internal sealed class MessageHandlerTests
{
    [Test]
    public void Each_message_goes_to_its_own_method_and_those_not_overridden_are_passed_over() =>
        Assert.That(CallsFor(vector => vector.Bytes), Is.EqualTo(["Logout", "MassQuote of 2"]));

    [Test]
    public void A_message_that_is_cut_short_is_unreadable() =>
        Assert.That(CallsFor(vector => vector.Bytes[..^1]), Is.EqualTo(TestedSchema.Exchange.Messages.Select(_ => "unreadable")));

    [TestCase("")]
    [TestCase("0000" + "0000" + "d407" + "0000")]
    [TestCase("0000" + "0300" + "d507" + "0000")]
    public void No_bytes_an_unknown_template_and_another_schema_are_unreadable(string hex)
    {
        var handler = new Recorder();
        handler.Handle(Convert.FromHexString(hex));

        Assert.That(handler.Calls, Is.EqualTo(["unreadable"]));
    }

    private static List<string> CallsFor(Func<Vector, byte[]> bytesOf)
    {
        var handler = new Recorder();
        foreach (var vector in TestedSchema.Exchange.Vectors.Where(vector => vector.Fill == "full"))
            handler.Handle(bytesOf(vector));
        return handler.Calls;
    }

    private sealed class Recorder : MessageHandler
    {
        public List<string> Calls { get; } = [];

        protected override void OnLogout(LogoutDecoder message) => Calls.Add("Logout");

        protected override void OnMassQuote(MassQuoteDecoder message) => Calls.Add($"MassQuote of {message.Quotes.Count}");

        protected override void OnUnreadable(ReadOnlySpan<byte> message) => Calls.Add("unreadable");
    }
}
