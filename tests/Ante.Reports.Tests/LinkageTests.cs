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

    [Test]
    public void A_late_fill_has_a_row_of_its_own_and_clears_against_the_specialist()
    {
        var script = Sent + "wait 1m\nCBOE fill 1 8@2.10 late";

        Reported.Expect(
            "linkage", Columns, script, "out 1 CBOE F1 o1 buy 2.15 8 timed-out 0 -", "out 1 CBOE SPEC - buy 2.10 8 late 8 2.10");
        Assert.That(Reported.Rows("trades", "kind size buyer seller", script), Does.Contain("away 8 SPEC CBOE"));
    }

    [Test]
    public void A_purchase_that_the_other_exchange_nullifies_no_longer_clears() => Reported.Expect(
        "trades", "kind size buyer seller nullified", Sent + "CBOE fill 1 8@2.10 no-bid=7\nF1 nullify 1\nCBOE rule 1 F1 nullified",
        "away 8 F1 CBOE yes");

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
