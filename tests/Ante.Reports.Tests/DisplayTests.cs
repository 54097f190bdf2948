namespace Ante.Reports.Tests;

public class DisplayTests
{
    [TestCase("F1 buy o1 A 5@2.05\nwait 2s\nSPEC book F1/o1", "betters booked specialist 2 no")]
    [TestCase("F1 buy o1 A 5@2.05\nwait 1m", "betters booked assist 30 no")]
    [TestCase("F1 buy o1 A 5@2.05\nT1 quote A - 10@2.05\nwait 1m", "betters executed assist 30 no")]
    [TestCase("F1 buy o1 A 101@2.20\nwait 30s\nSPEC execute F1/o1 all", "size executed specialist 30 no")]
    [TestCase("F1 buy o1 A 101@2.20\nwait 30001ms\nSPEC execute F1/o1 all", "size executed specialist 30.001 yes")]
    [TestCase("F1 buy o1 A 101@2.20\nwait 1s\nSPEC execute F1/o1\nwait 1s\nSPEC book F1/o1", "size booked specialist 2 no")]
    [TestCase("F1 buy o1 A 20@2.05\nT1 quote A - 10@2.05\nwait 2m", "betters booked assist 60 yes")]
    [TestCase("F1 buy o1 A 101@2.20\nwait 45s", "size waiting - 45 yes")]
    [TestCase("F1 buy o1 A 5@2.05\nwait 1s\nF1 cancel o1", "betters cancelled owner 1 no")]
    [TestCase("F1 buy o1 A 5@2.05\nwait 1s\nhalt A", "betters booked exchange 1 no")]
    [TestCase("F1 buy o1 A 5@2.05\nwait 1s\nF1 replace o1 4@2.05\nwait 1s\nSPEC book F1/o1", "betters booked specialist 2 no")]
    public void A_customers_limit_order_is_followed_from_the_Display_Book(string lines, string row) =>
        Reported.Expect("display", "reason outcome by seconds late", Reported.Opened + lines, row);

    [Test]
    public void A_replace_that_loses_its_place_starts_again() => Reported.Expect(
        "display",
        "price outcome by seconds",
        Reported.Opened + "F1 buy o1 A 5@2.05\nwait 20s\nF1 replace o1 5@2.10\nwait 1m",
        "2.05 replaced owner 20",
        "2.10 booked assist 30");

    [Test]
    public void Market_orders_dealers_orders_and_orders_that_never_waited_are_left_out() => Reported.Expect(
        "display", "order", Reported.Opened + "F1 buy o1 A 101@market\nF1 buy o2 A 5@2.05 broker-dealer\nF1 buy o3 A 5@1.95\nwait 1m");

    [Test]
    public void An_ETFs_customers_count_though_its_specialist_is_not_told_who_they_are() => Reported.Expect(
        "display",
        "order by",
        """
        class S model=auto-ex kind=share
        series S
        specialist SPEC S
        firm F1
        SPEC quote S 500@2.00 500@2.20
        SPEC open S
        F1 buy o1 S 100@2.05
        F1 buy o2 S 100@2.10 broker-dealer
        wait 1m
        """,
        "o1 assist");

    [Test]
    public void Reliance_is_the_share_of_handled_orders_that_were_left_to_quote_assist() => Reported.Expect(
        "reliance",
        "quarter class specialist orders bySpecialist byAssist otherwise late assistPercent meanSeconds",
        Reported.Opened + """
            F1 buy o1 A 5@2.05
            F1 buy o2 A 5@2.10
            F1 buy o3 B 5@1.05
            F1 sell o4 B 5@1.25
            F1 sell o5 B 5@1.20
            wait 5s
            SPEC book F1/o1
            F1 cancel o5
            wait 1m
            start-day 2029-04-02
            SPEC quote A 50@2.00 50@2.20
            SPEC open A
            F1 buy o1 A 101@2.20
            wait 40s
            SPEC execute F1/o1 all
            """,
        "2029Q1 XYZ SPEC 5 1 3 1 0 75.00 20",
        "2029Q2 XYZ SPEC 1 1 0 0 1 0.00 40");

    [TestCase("5s", "0 0 0")]
    [TestCase("6s", "1 0 0")]
    [TestCase("20s", "1 1 0")]
    [TestCase("29s", "1 1 1")]
    public void Reliance_counts_the_orders_that_waited_past_each_interval(string wait, string counts) =>
        Reported.Expect("reliance", "over5 over10 over20", $"{Reported.Opened}F1 buy o1 A 5@2.05\nwait {wait}\nSPEC book F1/o1", counts);
}
