namespace Ante.Market.Tests.Rules;

/// <summary>The edges of the floor's rules that a short case cannot reach.</summary>
public class FloorLimitTests
{
    private const string Listed = "class XYZ ticks=0.01\nseries XYZ300118C00050000 as A\nspecialist SPEC XYZ\nfirm F1\n";

    private const string NoBids = Listed + """
        series XYZ300118C00045000 as B
        official O1
        SPEC mass-quote A - 9000@0.05 B - 50@0.10
        SPEC open-class XYZ

        """;

    [TestCase("2029-03-09")]
    [TestCase("2029-03-11")]
    [TestCase("2029-03-12")]
    [TestCase("2029-11-04")]
    [TestCase("2029-11-05")]
    public void The_cutoff_is_in_New_Yorks_time_as_the_clocks_change(string day) => Assert.That(
        Floor.Run($"date {day}\n{Listed}at 16:01:59.9\nF1 buy o1 A 1@1.00\nat 16:02:00\nF1 buy o2 A 1@1.00"),
        Does.EndWith("> booked F1/o1 1@1.00\nat 16:02:00\nF1 buy o2 A 1@1.00\n> rejected orders have stopped for the day\n"));

    [Test]
    public void The_calendar_holds_a_thousand_special_days_and_forgets_those_that_are_past()
    {
        var days = Lines(1001, day => $"calendar {new DateOnly(2029, 1, 3).AddDays(day):O} 15:00");

        Assert.That(Floor.Run($"{days}next-day\nnext-day\ncalendar 2040-01-03 closed").Split("> rejected"), Has.Length.EqualTo(2));
    }

    [Test]
    public void A_deep_book_is_indicated_once_a_second()
    {
        var orders = Lines(501, place => $"F1 buy o{place} A 1@{0.01m * (place + 1)}");

        Assert.That(
            Floor.Run($"{Listed}{orders}SPEC quote A - 10@4.00\nF1 buy a A 5@market\nwait 999ms\nwait 1ms"),
            Does.EndWith("SPEC quote A - 10@4.00\nF1 buy a A 5@market\n> booked F1/a 5@market\nwait 999ms\nwait 1ms\n"
                + "> indicative SPEC A 10@4.97 even manual\n"));
    }

    [Test]
    public void A_full_class_gives_the_seat_of_a_trader_who_has_gone_to_another()
    {
        var full = Listed + Lines(247, place => $"trader T{place} XYZ") + "SPEC quote A 10@1.00 10@1.20\nSPEC open A\n";
        const string Sequel = """
            unassign T7 XYZ
            > assignment T7 XYZ ended
            trader NEW XYZ
            > rejected the exchange, or the member's share of it, is full
            wait 5s
            trader NEW XYZ
            NEW quote A 10@1.10 -
            > abbo A 10@1.10 10@1.20
            T7 quote A 10@1.15 -
            > rejected not allowed for this member
            trader T7 XYZ
            > rejected the exchange, or the member's share of it, is full

            """;

        Assert.That(Floor.Run(full + Sequel), Does.EndWith(Sequel));
    }

    [Test]
    public void The_oldest_no_bid_trades_are_forgotten_first_but_never_one_that_awaits_a_ruling()
    {
        var purchases = Lines(30, place => $"F1 buy o{place} A 1@market");
        var transcript = Floor.Run(
            $"{NoBids}F1 buy o A 1@market\nF1 nullify 1\n{purchases}F1 nullify 2\nF1 nullify 31\nO1 rule 1 F1 nullified",
            new MarketLimits { Orders = 20, ReservedOrders = 1, Claims = 20 });

        Assert.That(
            transcript,
            Does.Contain("F1 nullify 2\n> rejected").And.Contain("F1 nullify 31\n> nullification").And.EndWith("> nullified 1 A 1@0.05\n"));
    }

    [Test]
    public void A_strike_of_another_expiry_or_type_does_not_count_as_nearer_the_money(
        [Values("300215C00045000", "300118P00055000")] string other) =>
        Assert.That(
            Floor.Run($"{NoBids.Replace("300118C00045000", other)}F1 buy o A 1@market\nF1 nullify 1"),
            Does.EndWith("> rejected no strike nearer the money was quoted no bid\n"));

    [Test]
    public void A_broker_works_up_to_64_series_and_32_exchanges_can_be_linked()
    {
        var work = Lines(65, strike => $"series XYZ300215C{strike + 1:00000}000 as S{strike}\nB1 work S{strike}");
        var exchanges = Lines(33, place => $"exchange X{place}");

        Assert.That(Floor.Run($"{Listed}broker B1\n{work}").Split("> rejected"), Has.Length.EqualTo(2).And.Some.EndsWith("B1 work S64\n"));
        Assert.That(Floor.Run(exchanges).Split("> rejected"), Has.Length.EqualTo(2).And.Some.EndsWith("exchange X32\n"));
    }

    [Test]
    public void A_member_may_have_a_newer_verb_for_its_name() => Floor.ExpectWhenOpen("""
        underlying OPEN 20.00
        > rejected unknown class
        firm broker
        firm underlying
        broker buy o1 A 5@1.90
        > booked broker/o1 5@1.90
        broker B1
        B1 work A
        > working B1 A on
        underlying OPEN 20.00
        > rejected unknown series
        """);

    private static string Lines(int count, Func<int, string> line) =>
        string.Concat(Enumerable.Range(0, count).Select(each => line(each) + "\n"));
}
