using static Ante.Reports.Tests.Comparing.Compared;

namespace Ante.Reports.Tests.Comparing;

[Parallelizable(ParallelScope.All)]
public class CarryingTests
{
    private const string Makers = """
        class XYZ model=price-time
        series XYZ300118C00050000 as A
        maker M1 XYZ
        maker M2 XYZ
        firm F1

        """;

    private static readonly string[] Sweeping = ["model=price-time", "model=montage"];

    [Test]
    public void The_stand_in_executes_an_order_that_waits_only_in_the_variant() => Assert.That(
        Row("auto-match=5", "fillPercent secondsToFill stoodIn", Floor + "F1 buy o1 A 10@market", Options with { Handling = new(0, 0, 4) }),
        Is.EqualTo("100.00 4.000 1"));

    [Test]
    public void The_stand_in_leaves_an_order_to_the_flows_specialist_unless_he_always_stands_in()
    {
        const string Script = Floor + "F1 buy o1 A 10@market broker-dealer\nF1 buy o2 A 200@market\nwait 9s\nSPEC execute F1/o1";
        Assert.That(Row("as-recorded", "volume leftOut stoodIn", Script), Is.EqualTo("10 0 0"));
        Assert.That(Row("as-recorded", "volume leftOut", Script, Options with { StandsInAlways = true }), Is.EqualTo("210 1"));
    }

    // He looks in vain after 1, 3 and 7 seconds.
    [Test]
    public void The_stand_in_comes_back_ever_later_to_an_order_that_he_cannot_handle() => Assert.That(
        Row("as-recorded", "secondsToFill", Floor + "away A 1.90 2.15\nF1 buy o1 A 10@market\nwait 10s\naway A - -",
            Options with { StandsInAlways = true }),
        Is.EqualTo("15.000"));

    [TestCaseSource(nameof(Sweeping))]
    public void A_joiner_follows_the_specialist_with_what_he_has_left_and_never_trades_with_him(string variant) => Assert.That(
        Members(variant, Floor + "T1 join A 30\nF1 buy o1 A 60@market\nSPEC quote A 50@2.30 10@2.50\nF1 buy o2 A 99@market"),
        Is.EqualTo("F1=90 SPEC=60 T1=30"));

    [Test]
    public void A_join_ends_with_the_traders_own_quote_or_the_specialists_purge([Values("T1 quote A - -", "SPEC purge")] string end) =>
        Assert.That(
            Members("model=price-time", Floor + $"T1 join-class XYZ 30\n{end}\nSPEC quote A 10@2.00 10@2.25\nF1 buy o1 A 40@market"),
            Is.EqualTo("F1=10 SPEC=10"));

    [Test]
    public void A_trader_who_is_taken_out_loses_his_quotes_as_a_maker(
        [ValueSource(nameof(Sweeping))] string variant, [Values("T1 leave", "suspend T1 XYZ", "T1 purge XYZ")] string line) =>
        Assert.That(Members(variant, Floor + $"T1 quote A 10@2.00 10@2.15\n{line}\nF1 buy o1 A 10@market"), Is.EqualTo("F1=10 SPEC=10"));

    [TestCaseSource(nameof(Sweeping))]
    public void A_halt_ends_when_the_flows_specialist_opens(string variant) => Assert.That(
        Row(variant, "volume refused stoodIn", Floor + "halt-class XYZ\nF1 buy o1 A 5@1.00\nSPEC open A\nF1 buy o2 A 10@market"),
        Is.EqualTo("10 1 1"));

    [Test]
    public void A_brokers_claim_becomes_an_immediate_order() => Assert.That(
        Members("model=price-time", Floor + "broker B1\nF1 sell o1 A 20@2.20\nB1 claim c1 A buy 80@2.20\nF1 sell o2 A 5@2.20"),
        Is.EqualTo("B1=70 F1=20 SPEC=50"));

    [Test]
    public void On_a_floor_the_first_maker_is_the_specialist_and_opens_each_day_but_still_counts_as_a_maker()
    {
        const string Day = "M2 quote A 50@2.00 50@2.20\nM1 quote A 50@2.00 50@2.20\nF1 buy o1 A 10@market\nnext-day\n";
        Assert.That(Members("model=ante", Makers + Day + Day), Is.EqualTo("F1=20 M1=12 M2=8"));
        Assert.That(Row("model=ante", "makersPercent specialistPercent stoodIn", Makers + Day + Day), Is.EqualTo("50.00 0.00 2"));
    }

    [Test]
    public void A_series_that_could_never_open_is_noted() => Assert.That(
        Run(Makers + "M2 quote A 50@2.00 50@2.20", ["model=ante"]).Notes,
        Is.EqualTo(["model=ante: 1 of 1 series opened in the flow, but never here"]));

    // With two others the specialist's share is 40%, so each trader has three lots of ten.
    [TestCase("")]
    [TestCase("T1 quote A 10@1.00 10@2.90\nT1 purge\nT1 quote A 10@1.00 10@2.90\n")]
    public void Traders_are_on_the_wheel(string before) =>
        Assert.That(Members("model=auto-ex", Floor + before + "F1 buy o1 A 100@market"), Is.EqualTo("F1=100 SPEC=40 T1=30 T2=30"));

    [Test]
    public void A_lost_session_pulls_quotes_in_the_variant_too() => Assert.That(
        Members("model=price-time", Floor + "T1 protect on-disconnect=quotes\nT1 quote A - 10@2.15\nT1 disconnect\nF1 buy o1 A 10@market"),
        Is.EqualTo("F1=10 SPEC=10"));

    [Test]
    public void The_flows_settings_stand_where_they_apply_and_the_variant_names_no_other()
    {
        var script = Floor.Replace("class XYZ", "class XYZ improve-ticks=1") + "set XYZ improve-size=10\nF1 buy o1 A 10@market";
        string[] variants = ["take-size=5", "improve-ticks=2", "improve-size=5", "model=price-time"];
        Assert.That(
            variants.Select(variant => Row(variant, "improvementCents leftOut", script)),
            Is.EqualTo(["5.000 0", "10.000 0", "0.000 1", "0.000 2"]));
    }

    [Test]
    public void In_montage_sizes_and_their_limits_are_in_round_lots() => Assert.That(
        Row("model=montage", "volume ordered refused", Floor + """
            F1 protect max-size=20
            F1 buy o1 A 20@2.05
            F1 replace o1 15@2.20
            F1 buy o2 A 21@market
            T1 mass-quote A 10@2.00 10000@2.20
            """),
        Is.EqualTo("15 20 2"));

    [TestCase("as-recorded", "F1=100 M1=100")]
    [TestCase("model=price-time", "E1=100 F1=200 M1=100")]
    public void Marks_and_a_makers_sort_count_only_in_their_own_model_but_the_order_never_rests(string variant, string members) =>
        Assert.That(
            Members(variant, """
                class ABC model=montage
                series ABC
                maker M1 ABC
                maker E1 ABC delivery
                firm F1
                M1 quote ABC - 100@2.10
                E1 quote ABC - 100@2.20
                F1 buy o1 ABC 300@2.20 auto-ex
                M1 quote ABC - 100@2.15
                """),
            Is.EqualTo(members));

    [Test]
    public void A_flow_of_shares_goes_to_montage_as_it_is() => Assert.That(
        Row("model=montage", "volume improvementCents", """
            class ABC model=price-time kind=share
            series ABC
            maker M1 ABC
            firm F1
            M1 quote ABC 500@2.00 500@2.20
            F1 sell odd ABC 40@2.10
            F1 buy o1 ABC 40@market
            """),
        Is.EqualTo("40 10.000"));
}
