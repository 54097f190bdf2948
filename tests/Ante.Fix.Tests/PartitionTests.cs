using Ante.Server.Tests.Partitions;

namespace Ante.Fix.Tests;

public class PartitionTests
{
    private const string Market = """
        date 2029-01-02
        class PT model=price-time kind=share ticks=0.01
        series PT
        class ABC model=price-time kind=share ticks=0.01
        series ABC
        firm F1
        firm F2
        """;

    [Test]
    public void A_kill_after_any_turn_loses_and_doubles_nothing_on_either_partition([Range(0, 3)] int turns)
    {
        using var partitions = new TestVenue($"{Market}\nF2 sell s1 PT 3@9.00\nF2 sell s2 ABC 4@9.00");
        using var venue = new Venue(partitions);
        using var firm = venue.LogOn();
        firm.Order("west", "55=ABC 38=10 44=9");
        firm.Order("east", "38=10 44=9");
        venue.Turn(turns);
        venue.Restart();
        firm.LogOn();

        var reports = Enumerable.Range(0, 4).Select(_ => firm.Next()).ToList();
        firm.ExpectNoMore();
        Assert.That(
            reports.Select(report => $"{report.Get(11)} {report.Get(150)} {report.Get(14)} {report.Get(527)}".TrimEnd()),
            Is.EquivalentTo(new[] { "west 0 0", "west F 4 1000000000001", "east 0 0", "east F 3 1" }));
        Assert.That(reports.Select(report => report.Get(17)), Is.Unique);
    }

    [Test]
    public void While_one_partition_is_down_its_orders_are_refused_its_cancels_wait_and_the_other_trades()
    {
        using var partitions = new TestVenue(Market);
        using var venue = new Venue(partitions);
        using var firm = venue.LogOn();
        firm.Order("a", "55=ABC 38=10 44=9");
        firm.Expect("150=0 11=a");
        partitions.Crash(TestVenue.West);
        venue.UntilLogged("F1 on west: not connected");

        firm.Order("b", "55=ABC 38=1 44=9");
        firm.Expect("150=8 11=b 103=2");
        firm.Cancel("c", "a", "55=ABC");
        firm.Expect("150=6 11=c");
        firm.Order("d", "38=1 44=9");
        firm.Expect("150=0 11=d");
        partitions.Start(TestVenue.West);
        firm.Expect("150=4 11=c 41=a");
    }

    [Test]
    public void An_order_moves_with_its_class_and_the_firm_notices_nothing()
    {
        using var partitions = new TestVenue(Market);
        using var venue = new Venue(partitions);
        using var firm = venue.LogOn();
        firm.Order("a", "38=10 44=9 59=1");
        firm.Expect("150=0 11=a");

        partitions.Run("halt-class PT");
        using (var desks = new OperatorDesks(partitions.OptionsFor("operator")))
            new ClassMove(desks.All, new ClassName("PT"), _ => venue.Turn()).To(desks.All[TestVenue.West]);
        partitions.Run("next-day\nF2 sell s1 PT 3@9.00");

        firm.Expect("150=F 11=a 14=3 151=7");
        firm.Cancel("c", "a");
        firm.Expect("150=4 11=c 14=3");
    }
}
