namespace Ante.Reports.Tests;

public class LinkageTests
{
    private const string Columns = "direction link exchange owner order side price size outcome filled fillPrice";

    private static readonly string Sent = Reported.Opened + "CBOE quote A 10@2.00 10@2.15\nF1 buy o1 A 8@2.20\nwait 1s\nSPEC send F1/o1\n";

    [TestCase("", "waiting 0 -")]
    [TestCase("CBOE fill 1 8@2.10", "filled 8 2.10")]
    [TestCase("CBOE fill 1 3@2.15", "partly-filled 3 2.15")]
    [TestCase("CBOE refuse 1", "refused 0 -")]
    [TestCase("wait 10m", "timed-out 0 -")]
    public void An_order_sent_away_shows_only_what_that_exchange_filled(string lines, string outcome) =>
        Reported.Expect("linkage", Columns, Sent + lines, $"out 1 CBOE F1 o1 buy 2.15 8 {outcome}");

    [TestCase("5@2.00 ioc", "2.00 5 filled 5 2.00")]
    [TestCase("60@2.00 ioc", "2.00 60 partly-filled 50 2.00")]
    [TestCase("5@2.10 ioc", "2.10 5 refused 0 -")]
    [TestCase("5@2.00", "2.00 5 refused 0 -")]
    public void An_order_that_comes_in_shows_what_it_got(string terms, string row) =>
        Reported.Expect("linkage", Columns, $"{Reported.Opened}CBOE sell x A {terms}", $"in - CBOE CBOE x sell {row}");

    [Test]
    public void Sending_an_order_away_is_the_specialists_handling_of_it() =>
        Reported.Expect("display", "reason outcome by seconds", Sent, "away sent-away specialist 1");

    [Test]
    public void An_exchanges_quotes_are_not_this_markets_traffic() =>
        Reported.Expect("traffic", "member quotes", Sent, "- 2", "SPEC 2", "- 2", "SPEC 2");
}
