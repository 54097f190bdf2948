using static Ante.Reports.Tests.Comparing.Compared;

namespace Ante.Reports.Tests.Comparing;

[Parallelizable(ParallelScope.All)]
public class MeasureTests
{
    [TestCase("as-recorded", "100 30.00 20.00 25.00 15.00 10.00")]
    [TestCase("schedule=1:80", "100 40.00 10.00 25.00 15.00 10.00")]
    [TestCase("model=price-time", "100 50.00 0.00 25.00 15.00 10.00")]
    [TestCase("model=montage", "100 50.00 0.00 25.00 15.00 10.00")]
    public void Volume_is_shared_by_the_roles_of_the_flow(string variant, string row) => Assert.That(
        Row(variant, "volume specialistPercent tradersPercent customersPercent brokerDealersPercent marketMakersPercent", Floor + """
            T1 quote A 50@2.00 50@2.20
            F1 buy o1 A 50@market
            F1 sell o2 A 30@market broker-dealer
            SPEC execute F1/o2
            F1 sell o3 A 20@market market-maker
            SPEC execute F1/o3
            """),
        Is.EqualTo(row));

    [Test]
    public void The_fill_rate_is_of_customers_contracts_as_first_sent() => Assert.That(
        Row("as-recorded", "customerOrders ordered fillPercent", Floor + """
            F1 buy o1 A 10@market
            F1 buy o2 A 30@2.00
            F1 buy bad A 30@2.01
            F1 sell o3 A 5@market broker-dealer
            SPEC execute F1/o3
            F1 cancel o2
            F1 sell o4 A 20@2.20
            F1 replace o4 25@2.00
            """),
        Is.EqualTo("3 60 58.33"));

    [Test]
    public void An_order_that_only_the_variant_refuses_counts_as_unfilled() => Assert.That(
        Row("ticks=0.10", "ordered fillPercent refused", Floor + "F1 buy o1 A 10@2.25\nF1 buy o2 A 30@2.20"), Is.EqualTo("40 75.00 1"));

    // The small order gains 5 cents on 10. The large one takes 50 at the NBBO, and then loses 10 cents on each of 40.
    [Test]
    public void Improvement_is_against_the_NBBO_at_arrival_by_contract_and_by_order() => Assert.That(
        Row("improve-ticks=1 improve-size=10", "marketable improvementCents improvedPercent worsePercent", Floor + """
            T1 quote A 50@1.95 50@2.30
            F1 sell o1 A 10@market
            F1 buy o2 A 90@market
            SPEC quote A 50@2.00 50@2.40
            SPEC execute F1/o2
            F1 sell o3 A 25@2.00
            F1 buy o4 A 10@1.50
            """),
        Is.EqualTo("3 -2.800 33.33 33.33"));

    [Test]
    public void A_better_away_market_is_the_benchmark() => Assert.That(
        Row("model=price-time", "improvementCents worsePercent", Floor + "away A 1.90 2.15\nF1 buy o1 A 10@market"),
        Is.EqualTo("-5.000 100.00"));

    [Test]
    public void A_stop_is_not_marketable_as_it_arrives() => Assert.That(
        Row("as-recorded", "fillPercent marketable improvementCents", Floor + "F1 buy o1 A 10@market stop=2.00"), Is.EqualTo("100.00 0 -"));

    [Test]
    public void Time_to_fill_is_a_mean_over_contracts() => Assert.That(
        Row("as-recorded", "secondsToFill", Floor + "F1 buy o1 A 60@market\nwait 3s\nSPEC execute F1/o1"), Is.EqualTo("0.500"));

    [TestCase("take-size=0", "0.00", "F1=40 T2=40")]
    [TestCase("take-size=10", "25.00", "F1=40 T1=10 T2=30")]
    [TestCase("take-size=30", "75.00", "F1=40 T1=30 T2=10")]
    [TestCase("window=1s", "100.00", "F1=40 T1=40")]
    [TestCase("model=price-time", "-", "F1=40 T1=40")]
    public void The_first_claimant_gets_the_take_size_of_a_window_still_open_as_the_flow_ends(string variant, string share, string members)
    {
        const string Script = Floor + "F1 sell o1 A 40@2.10\nSPEC book F1/o1\nT1 buy t1 A 40@2.10 ioc\nwait 2s\nT2 buy t2 A 40@2.10 ioc";
        Assert.That((Row(variant, "firstClaimantPercent", Script), Members(variant, Script)), Is.EqualTo((share, members)));
    }

    [Test]
    public void Commands_that_come_too_late_or_are_refused_or_left_out_are_counted_apart() => Assert.That(
        Row("model=price-time", "commands tooLate refused leftOut stoodIn", Floor + """
            F1 buy o1 A 5@market
            F1 cancel o1
            F1 buy o2 A 5@market close
            SPEC assist XYZ off
            """),
        Is.EqualTo("13 1 1 2 0"));
}
