using System.Globalization;

namespace Ante.Fix.Tests;

/// <summary>Where QuickFIX/n, left to itself, would stall a session or lose its place.</summary>
public class SessionRuleTests : VenueTests
{
    private const string Order = "55=PT|54=1|40=2|38=1|44=9|60=20290102-14:30:00|";

    [TestCase("", "354=8|355=a|10=1|b|")]
    [TestCase("90=3|91=a|b|", "")]
    [TestCase("", "93=2|89=|||")]
    [TestCase("627=2|628=HUB|630=7|628=SPOKE|", "")]
    [TestCase("", "058=padded|")]
    public void Data_fields_and_hops_are_passed_over(string header, string end)
    {
        F1.Write(Framed("D", F1.NextOut++, $"{header}11=a|{Order}{end}"));
        F1.Expect("150=0 11=a");
        F1.ExpectNoMore();
    }

    [TestCase("x=1|")]
    [TestCase("58|")]
    [TestCase("99999999999=1|")]
    [TestCase("354=900|355=short|")]
    public void A_field_that_cannot_be_read_gets_a_reject_and_the_session_goes_on(string field)
    {
        F1.Write(Framed("D", F1.NextOut++, $"11=a|{field}{Order}"));
        F1.Expect($"35=3 45={F1.NextOut - 1} 373=0");
        F1.ExpectNoMore();
        Assert.That(F1.SessionMessages.Select(message => message.Type()), Has.None.EqualTo("2"));
    }

    [Test]
    public void What_lies_between_messages_does_not_count_toward_their_length()
    {
        for (var count = 0; count < 10; count++)
            F1.Write(Framed("0", F1.NextOut++, "") + new string('\n', Limits.MessageLength / 4));
        F1.ExpectNoMore();
    }

    [TestCase("52=20010101-00:00:00")]
    [TestCase("34=0")]
    public void A_logon_that_the_engine_would_refuse_resets_nothing(string fault)
    {
        Rest();
        F1.LogOut();
        Assert.That(Venue.Add("F1", F1.Password).TryLogOn($"141=Y {fault}"), Is.False);
        F1.LogOn();
        F1.ExpectNoMore();
        Assert.That(F1.SessionMessages.Select(message => message.Type()), Has.None.AnyOf("2", "4"));
    }

    [TestCase("108=0")]
    [TestCase("108=30 141=Y 52=20010101-00:00:00")]
    [TestCase("108=30 141=Y 49=F2")]
    public void A_logon_within_a_session_is_checked_like_the_first(string fault)
    {
        Rest();
        F1.Send("A", $"98=0 {fault}");
        Venue.Until(() => !F1.IsConnected);
        F1.LogOn();
        F1.ExpectNoMore();
    }

    [Test]
    public void A_message_of_another_version_does_not_pass_over_an_order()
    {
        F1.Drop();
        F1.Order("a", "38=1 44=9");
        F1.Connect();
        F1.Send("A", $"98=0 108=300 554={F1.Password}");
        F1.Send("0", "8=FIX.4.2");
        Venue.Turn(5);
        F1.LogOn();
        F1.Expect("150=0 11=a");
    }

    [Test]
    public void A_gap_fill_that_comes_twice_is_ignored()
    {
        Rest();
        F1.Write(F1.Stamped("4", 1, "43=Y 123=Y 36=2").ConstructString());
        F1.ExpectNoMore();
    }

    [Test]
    public void A_gap_that_follows_a_gap_fill_is_asked_for()
    {
        F1.AnswersResendRequests = false;
        F1.NextOut += 2;
        F1.Send("0", "");
        Venue.Until(() => F1.SessionMessages.Exists(message => message.Type() == "2"));
        F1.AnswersResendRequests = true;
        F1.Write(F1.Stamped("4", F1.NextOut - 3, $"43=Y 123=Y 36={F1.NextOut}").ConstructString());
        F1.NextOut++;
        F1.Order("a", "38=1 44=9");
        F1.Expect("150=0 11=a");
    }

    [Test]
    public void A_resend_from_zero_starts_at_the_first_message()
    {
        Rest();
        F1.Send("2", "7=0 16=0");
        F1.ExpectNoMore();
        Firm.Check(F1.SessionMessages.Find(message => message.Type() == "4"), "34=1 36=2");
    }

    private static string Framed(string type, ulong number, string fields)
    {
        var body = $"35={type}|49=F1|56=ANTE|34={number}|52={DateTime.UtcNow:yyyyMMdd-HH:mm:ss}|{fields}";
        var text = $"8=FIX.4.4|9={body.Length}|{body}".Replace('|', '\u0001');
        return string.Create(CultureInfo.InvariantCulture, $"{text}10={text.Sum(each => each) % 256:000}\u0001");
    }
}
