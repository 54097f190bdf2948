namespace Ante.Reports.Tests;

public class ObligationsTests
{
    private const string Open = """
        SPEC mass-quote A 50@2.00 50@2.20 B 50@2.00 50@2.20 C 50@2.00 50@2.20 D 50@2.00 50@2.20 E 50@2.00 50@2.20
        SPEC open-class XYZ

        """;

    private static readonly ReportFilter OfT1 = new() { Member = "T1", Class = "XYZ" };

    [Test]
    public void A_class_has_obligations_from_the_day_that_it_moves_from_the_wheel() => Reported.Expect(
        "obligations",
        "quarter class trader",
        """
        class XYZ model=auto-ex
        trader T1 XYZ
        set XYZ model=ante
        start-day 2029-04-02
        """,
        "2029Q2 XYZ T1");

    [Test]
    public void The_filings_example_of_65_percent_obliges_a_trader_above_the_threshold_to_quote_40_percent() => Reported.Expect(
        "obligations",
        "quarter trader electronicPercent above classPercent obligedNext obliged quotedPercent secondsShort met",
        File.ReadAllText(Repo.PathOf("samples/quarter.ante")),
        "2029Q1 T1 80.00 yes 65.00 40 0 0.00 - -",
        "2029Q1 T2 75.00 yes 65.00 40 0 0.00 - -",
        "2029Q1 T3 16.66 no 65.00 0 0 0.00 - -",
        "2029Q2 T1 - no - 0 40 40.00 0 yes",
        "2029Q2 T2 - no - 0 40 15.30 14520 no",
        "2029Q2 T3 - no - 0 0 0.00 - -");

    [Test]
    public void A_line_that_the_market_refused_is_pointed_out()
    {
        var sample = File.ReadAllText(Repo.PathOf("samples/quarter.ante"));
        Assert.That(Reported.Json("obligations", sample).GetProperty("notes").GetArrayLength(), Is.Zero);
        Assert.That(
            Reported.Json("obligations", sample.Replace("T1 join D", "T1 join Q")).GetProperty("notes")[0].GetString(),
            Does.StartWith("test:37: this is the first line that the market refused"));
    }

    [Test]
    public void A_whole_quarter_of_trading_days_adds_up()
    {
        var day = Open + Electronic("T1", 13) + Outcry("T2", 7) + "T1 join A 10\nT1 join B 10\nat 16:02:00\nnext-day\n";
        var script = Market("2029-01-02") + string.Concat(Enumerable.Repeat(day, 124));
        Assert.That(
            Rows("quarter classElectronic classOutcry obligedNext obliged met", script),
            Is.EqualTo(new[] { "2029Q1 793 427 40 0 -", "2029Q2 819 441 40 40 yes", "2029Q3 0 0 0 40 -" }));
    }

    [TestCase(19_999, "no 0")]
    [TestCase(20_000, "no 0")]
    [TestCase(20_001, "yes 20")]
    public void A_trader_is_above_the_threshold_only_beyond_20_percent(int electronic, string row) => Assert.That(
        Rows("above obligedNext", Market() + Open + Electronic("T1", electronic) + Outcry("T1", 100_000 - electronic)),
        Is.EqualTo(new[] { row }));

    [TestCase(49_999, "20")]
    [TestCase(50_000, "20")]
    [TestCase(50_001, "40")]
    [TestCase(74_999, "40")]
    [TestCase(75_000, "40")]
    [TestCase(75_001, "60")]
    public void The_exchanges_electronic_share_sets_the_percentage_of_series(int electronic, string percent) => Assert.That(
        Rows("obligedNext", Market() + Open + Electronic("T1", electronic) + Outcry("T2", 100_000 - electronic)),
        Is.EqualTo(new[] { percent }));

    [TestCase(49_999, "49.99 no")]
    [TestCase(50_000, "50.00 yes")]
    [TestCase(50_001, "50.00 yes")]
    public void Half_of_a_traders_volume_must_be_in_his_assigned_classes(int assigned, string row)
    {
        var script = Market() + Open + Electronic("T1", assigned) + $"""
            class ABC
            series ABC400120C00050000 as Z
            specialist SPEC ABC
            SPEC quote Z 50@2.00 50@2.20
            SPEC open Z
            SPEC crowd T1/z sell Z {100_000 - assigned}@2.10 with SPEC=100000 quick
            """;
        Assert.That(
            Reported.Rows("obligations", "class assignedPercent assignedMet", script, new ReportFilter { Member = "T1" }),
            Is.EqualTo(new[] { $"ABC {row}", $"XYZ {row}" }));
    }

    [TestCase("10:29:59", "59.98 2401 no")]
    [TestCase("10:30:00", "60.00 2400 yes")]
    [TestCase("10:30:01", "60.01 2399 yes")]
    public void The_obligation_is_met_by_the_average_over_the_open_time(string until, string row) => Assert.That(
        Rows("quotedPercent secondsShort met", $"{Obliged()}T1 join-class XYZ 10\nat {until}\nT1 purge\nat 11:10:00")[1], Is.EqualTo(row));

    [TestCase("T1 quote A 10@2.00 10@2.20", "20.00")]
    [TestCase("T1 quote A 9@2.00 10@2.20", "0.00")]
    [TestCase("T1 quote A - 10@2.20", "0.00")]
    [TestCase("T1 quote A 10@2.00 11@2.15\nF1 buy o A 1@market", "20.00")]
    [TestCase("T1 quote A 10@2.00 11@2.15\nF1 buy o A 2@market", "0.00")]
    [TestCase("T1 join-class XYZ 10", "100.00")]
    [TestCase("T1 join-class XYZ 10\nSPEC quote A - 50@2.20", "80.00")]
    [TestCase("T1 join A 10\nhalt B", "25.00")]
    [TestCase("T1 join A 10\nSPEC crowd B1/c buy A 10@2.10 with T1=10 quick", "20.00")]
    [TestCase("T1 join-class XYZ 10\nwait 1m\nT1 leave", "50.00")]
    [TestCase("T1 join-class XYZ 10\nwait 1m\nsuspend T1 XYZ", "100.00")]
    public void What_counts_is_two_sides_for_ten_contracts_in_an_open_series_while_he_is_assigned(string lines, string percent) =>
        Assert.That(Rows("quotedPercent", $"{Obliged()}{lines}\nwait 1m")[1], Is.EqualTo(percent));

    [TestCase("2029-01-02", "2029-04-01 60 no")]
    [TestCase("2029-01-03", "2029-04-02 60 -")]
    public void The_ninetieth_day_is_the_last_of_grace(string since, string row) =>
        Assert.That(Rows("graceEnds obliged met", Obliged(since) + "at 16:00:00")[1], Is.EqualTo(row));

    [Test]
    public void Only_the_time_after_the_grace_is_measured() => Assert.That(
        Rows("quotedPercent secondsShort met", $"{Obliged("2029-01-03")}at 16:00:00\nnext-day\n{Open}T1 join-class XYZ 10\nwait 1m")[1],
        Is.EqualTo("100.00 0 yes"));

    [Test]
    public void A_quarter_that_is_all_grace_obliges_nothing() =>
        Assert.That(Rows("graceEnds obliged met", Obliged() + "set XYZ since=2029-04-02\nwait 1m")[1], Is.EqualTo("2029-06-30 0 -"));

    [Test]
    public void A_class_with_no_since_starts_its_grace_as_it_is_listed_and_a_change_does_not_move_it() => Assert.That(
        Rows("graceEnds", Reported.Opened + "next-day\nset XYZ take-size=5"), Is.EqualTo(new[] { "2029-04-01" }));

    [Test]
    public void An_obligation_lapses_after_a_quarter_with_no_trading() => Assert.That(
        Rows("quarter obliged", Market() + Open + Electronic("T1", 10) + "start-day 2029-07-02"),
        Is.EqualTo(new[] { "2029Q1 0", "2029Q3 0" }));

    [Test]
    public void A_take_counts_for_those_who_win_it_and_a_fill_elsewhere_for_nobody() => Reported.Expect(
        "obligations",
        "trader electronic classElectronic",
        Market() + Open + """
            F1 sell o1 A 30@2.20
            T1 buy t A 30@2.20
            T2 buy t A 30@2.20
            exchange CBOE
            CBOE quote B 10@2.00 10@2.15
            F1 buy o2 B 5@market
            SPEC send F1/o2
            CBOE fill 1 5@2.15
            wait 5s
            """,
        "T1 10 30",
        "T2 20 30");

    private static string Market(string date = "2029-03-29", string since = "2028-01-03") => $"""
        date {date}
        class XYZ since={since} min-quote=1 auto-match=999999
        {string.Join('\n', "ABCDE".Select(alias => $"series XYZ400120C000{(int)alias}000 as {alias}"))}
        specialist SPEC XYZ
        trader T1 XYZ
        trader T2 XYZ
        firm F1
        broker B1

        """;

    /// <summary>Opened on 2 April, when T1 must quote 60% of the series.</summary>
    private static string Obliged(string since = "2028-01-03") => Market(since: since) + Open + Electronic("T1", 10) + "next-day\n" + Open;

    private static string Electronic(string trader, int size) => $"{trader} quote A - {size}@2.15\nF1 buy e A {size}@market\n";

    private static string Outcry(string trader, int size) => $"SPEC crowd B1/c buy A {size}@2.10 with {trader}={size} quick\n";

    private static string[] Rows(string columns, string script) => Reported.Rows("obligations", columns, script, OfT1);
}
