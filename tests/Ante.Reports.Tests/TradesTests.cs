namespace Ante.Reports.Tests;

public class TradesTests
{
    private const string Columns = "trade kind window size buyer buyOrder buyOrigin seller sellOrder sellOrigin";

    private static readonly string NoBids = Reported.Opened + """
        series XYZ400120C00055000 as C
        SPEC quote A - 50@0.10
        SPEC quote C - 50@0.05
        SPEC open C

        """;

    [Test]
    public void An_order_is_matched_with_each_who_filled_it() => Expect(
        "F2 sell d A 4@2.20 broker-dealer\nF1 sell c A 3@2.20\nF1 buy o1 A 13@market",
        "1 auto-match - 3 F1 o1 customer F1 c customer",
        "1 auto-match - 6 F1 o1 customer SPEC - specialist",
        "1 auto-match - 4 F1 o1 customer F2 d broker-dealer");

    [Test]
    public void A_windows_winners_take_its_prints_in_order() => Expect(
        "F1 sell o1 A 6@2.20\nT1 buy t1 A 6@2.20\nF2 sell o2 A 24@2.20\nT1 buy t2 A 24@2.20\nT2 quote A 30@2.20 -\nwait 5s",
        "1 take 1 6 T1 t1 trader F1 o1 customer",
        "2 take 1 4 T1 t2 trader F2 o2 customer",
        "2 take 1 20 T2 - trader F2 o2 customer");

    [Test]
    public void A_take_whose_window_is_open_has_one_side_and_a_note()
    {
        const string lines = "F1 sell o1 A 6@2.20\nT1 buy t1 A 6@2.20";
        Expect(lines, "1 take 1 6 - - - F1 o1 customer");
        Assert.That(Reported.Json("trades", Reported.Opened + lines).GetProperty("notes")[0].GetString(), Does.Contain("only one side"));
    }

    [Test]
    public void A_rotation_pairs_several_buyers_with_several_sellers() => Expect(
        "halt A\nF1 buy b1 A 5@2.10\nF1 buy b2 A 5@2.10\nF2 sell s1 A 3@2.10\nF2 sell s2 A 7@2.10\nSPEC open A",
        "1 opening - 3 F1 b1 customer F2 s1 customer",
        "1 opening - 2 F1 b1 customer F2 s2 customer",
        "1 opening - 5 F1 b2 customer F2 s2 customer");

    [Test]
    public void Each_leg_of_a_crowd_trade_clears_by_itself() => Expect(
        "SPEC crowd B1/c buy A 10@2.10 sell B 20@1.10 with T1=10 quick",
        "1 complex 1 10 B1 c customer T1 - trader",
        "2 complex 2 20 T1 - trader B1 c customer");

    [Test]
    public void The_other_side_of_a_cross_trades_for_its_own_account() => Expect(
        "SPEC crowd B1/c buy A 10@2.10 with F1=10 quick facilitation", "1 facilitation 1 10 B1 c customer F1 - broker-dealer");

    [Test]
    public void A_fill_elsewhere_has_the_exchange_on_its_other_side() => Expect(
        "CBOE quote A 10@2.00 10@2.15\nF1 buy o1 A 5@market\nSPEC send F1/o1\nCBOE fill 1 5@2.15",
        "1 away - 5 F1 o1 customer CBOE - exchange");

    [TestCase("", "no")]
    [TestCase("F1 nullify 1", "no")]
    [TestCase("F1 nullify 1\nFO rule 1 F1 stands", "no")]
    [TestCase("F1 nullify 1\nFO rule 1 F1 nullified", "yes")]
    [TestCase("F1 nullify 1\nnext-day\nnext-day\nFO rule 1 F1 nullified", "yes")]
    public void A_no_bid_purchase_waits_for_its_ruling(string lines, string nullified) =>
        Reported.Expect("trades", "size buyer seller nullified", $"{NoBids}F1 buy o1 C 5@0.05\n{lines}", $"5 F1 SPEC {nullified}");

    [Test]
    public void One_winners_purchase_is_nullified_against_the_sellers_who_were_told_and_is_no_volume()
    {
        var script = NoBids + """
            F1 sell o1 C 15@0.05
            F2 sell o2 C 15@0.05
            T1 buy t C 30@0.05
            T2 buy t C 30@0.05
            wait 5s
            T2 nullify 1
            FO rule 1 T2 nullified
            """;
        Reported.Expect("trades", "size buyer seller nullified", script, "10 T1 F2 no", "15 T2 F1 yes", "5 T2 F2 yes");
        Reported.Expect("obligations", "trader electronic classElectronic", script, "T1 10 10", "T2 0 10", "T3 0 10");
        Reported.Expect(
            "nullifications", "size buyer status official", script,
            "10 T1 possible -", "20 T2 possible -", "20 T2 requested -", "20 T2 nullified FO");
    }

    private static void Expect(string lines, params string[] rows) => Reported.Expect("trades", Columns, Reported.Opened + lines, rows);

    [Test]
    public void A_sale_in_the_montage_clears_with_its_mark() => Reported.Expect(
        "trades",
        "seller sale",
        """
        class ABCD model=montage ticks=0.01
        series ABCD
        maker M1 ABCD
        firm F1
        M1 quote ABCD 300@10.00 300@10.10
        F1 sell o1 ABCD 100@10.05 short
        F1 sell o2 ABCD 100@10.00
        M1 buy o3 ABCD 200@10.05
        F1 buy o4 ABCD 100@10.10
        """,
        "F1 long",
        "F1 short",
        "M1 -");
}
