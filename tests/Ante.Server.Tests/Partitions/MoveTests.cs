using Ante.Scripts.Text;
using static Ante.Server.Tests.Partitions.TestVenue;

namespace Ante.Server.Tests.Partitions;

[Parallelizable(ParallelScope.All)]
public class MoveTests
{
    private const string FirstDay = """
        date 2029-01-02
        class ABC
        class XYZ auto-match=7 ticks=penny sharing=equal
        set XYZ take-size=25
        series XYZ300118C00050000 as A
        specialist SPEC XYZ
        trader T2 XYZ
        trader T1 XYZ
        firm F2
        firm F1
        suspend T2 XYZ
        T1 risk XYZ trades=1
        underlying XYZ 50.25
        SPEC quote A 50@2.00 50@2.20
        SPEC open A
        F1 buy dealer A 3@2.01 gtc broker-dealer
        F2 buy first A 3@2.01 gtc
        F1 buy day A 3@2.01
        F1 buy second A 3@2.01 gtc
        F2 sell stop A 2@market gtc stop=2.00
        T1 buy own A 4@2.00 gtc
        at 16:30:00
        SPEC close A
        """;

    private const string SecondDay = """
        next-day
        T2 quote A 10@1.90 10@2.30
        SPEC quote A 50@1.99 50@2.20
        SPEC open-class XYZ
        T1 books A
        F2 sell big A 8@market
        F2 cancel big
        F2 sell s1 A 4@market
        F2 sell s2 A 6@market
        F2 sell s3 A 1@market
        F1 orders
        """;

    private static readonly string[] Steps = ["is frozen", "is copied", "has left", "is on"];

    [Test]
    public void A_class_trades_on_the_next_day_as_if_it_had_never_moved()
    {
        using var venue = new TestVenue(FirstDay);
        var firm = venue.LogOn("F1", SessionOptions.Feed | SessionOptions.WatchOnly);

        Move(venue, West);

        Assert.That(firm.Events.Select(each => Schema.TypeOf(each)), Is.EqualTo(
            new[] { MessageType.OrderMoved, MessageType.OrderMoved, MessageType.OrderBooked, MessageType.OrderBooked }));
        var series = firm.Client.Market.Find("A")!;
        Assert.That((series.Id.Value % 2, series.State), Is.EqualTo((West, SeriesState.Closed)));
        Assert.That(venue.LogOn("F2").Client.Market.UnderlyingOf("XYZ"), Is.EqualTo(Price.FromDollars(50.25m)));
        ExpectSecondDay(venue, West);
    }

    [Test]
    public void A_program_with_the_old_file_follows_the_class_by_its_feed()
    {
        using var venue = new TestVenue(FirstDay);
        var trader = venue.LogOn("T1");
        Move(venue, West);

        trader.Client.TrySend(new MassCancelEncoder(new byte[64]) { ClassName = new("XYZ") }.Encoded);
        venue.Pass();

        Assert.That(trader.Of(MessageType.OrderCancelled), Has.Count.EqualTo(1));
    }

    [Test]
    public void A_move_that_stops_after_any_step_can_be_run_again_to_either_partition([Range(0, 3)] int step, [Values(East, West)] int end)
    {
        using var venue = new TestVenue(FirstDay);
        Assert.That(() => Move(venue, West, line => Stop(line.Contains(Steps[step]))), Throws.TypeOf<OperationCanceledException>());
        foreach (var place in new[] { East, West })
        {
            venue.Crash(place);
            venue.Start(place);
        }

        Move(venue, end);

        ExpectSecondDay(venue, end);
    }

    [Test]
    public void A_copy_that_was_cut_short_at_any_command_is_discarded([Values(1, 2, 6, 14)] int parts)
    {
        using var venue = new TestVenue(FirstDay);
        using (var desks = new OperatorDesks(venue.OptionsFor("operator")))
        {
            byte[] Step(MoveStep step) => new MoveClassEncoder(new byte[64]) { ClassName = new("XYZ"), Step = step }.Encoded.ToArray();
            var all = desks.All[East].Ask([Step(MoveStep.Freeze), Step(MoveStep.Show)]).Parts;
            Assert.That(all, Has.Count.GreaterThan(parts));
            desks.All[West].Ask(all.Take(parts));
        }

        Move(venue, West);

        ExpectSecondDay(venue, West);
    }

    [Test]
    public void An_order_that_is_cancelled_while_its_class_moves_stays_cancelled([Range(0, 2)] int step, [Values] bool reachesWest)
    {
        using var venue = new TestVenue(FirstDay);
        var options = venue.OptionsFor("F1");
        var firm = venue.LogOn(reachesWest || step == 2 ? options : options.ForPartition(East));

        Move(venue, West, line =>
        {
            if (line.Contains(Steps[step]) && firm.Client.TrySend(new MassCancelEncoder(new byte[64]).Encoded))
                venue.Pass();
        });

        Assert.That(venue.Run("F1 orders\nF2 orders"), Does.Not.Contain("order F1/").And.Contain("order F2/first"));
    }

    [Test]
    public void A_class_that_is_trading_does_not_move()
    {
        using var venue = new TestVenue();
        Assert.That(() => Move(venue, West), Throws.TypeOf<MoveException>().With.Message.Contains("east cannot freeze XYZ"));
        Assert.That(venue.Run("F1 buy o1 A 1@market"), Does.Contain("> trade A"));
    }

    [Test]
    public void A_class_stays_where_it_is_if_an_order_of_its_cannot_go()
    {
        using var venue = new TestVenue(FirstDay);
        venue.Run("next-day");
        venue.Run("series ABC300118C00050000 as B\nF1 buy second B 1@1.00 gtc");

        Assert.That(() => Move(venue, West), Throws.TypeOf<MoveException>().With.Message.Contains("stays on east: the name or id"));

        Assert.That(venue.Run("SPEC quote A 50@1.99 50@2.20\nSPEC open A"), Does.Contain("> abbo A 9@2.01"));
    }

    [Test]
    public void A_new_partition_gets_the_members_with_their_limits()
    {
        using var venue = new TestVenue(setUp: "date 2029-01-02");
        var both = venue.File;
        venue.File = VenueFile.Parse("[[partition]]\nname = 'east'\nservers = '127.0.0.1'");
        var roster = venue.Run("""
            class XYZ
            specialist SPEC XYZ
            firm F1
            F1 protect max-size=5 self-trade=cancel-both on-disconnect=all
            kill-switch SPEC on
            quote-budget venue 500
            calendar 2029-01-09 closed
            roster
            """).Split("roster")[1];

        venue.File = both;
        Move(venue, West);
        venue.File = VenueFile.Parse("[[partition]]\nname = 'west'\nservers = '127.0.0.1:24005'");

        Assert.That(venue.Run("roster").Split("roster")[1], Is.EqualTo(roster).And.Contain("self-trade=cancel-both"));
    }

    private static void Stop(bool isTime) => new CancellationToken(isTime).ThrowIfCancellationRequested();

    private static void Move(TestVenue venue, int to, Action<string>? tell = null)
    {
        using var desks = new OperatorDesks(venue.OptionsFor("operator"));
        new ClassMove(desks.All, new ClassName("XYZ"), tell ?? (_ => { })).To(desks.All[to]);
    }

    private static void ExpectSecondDay(TestVenue venue, int home)
    {
        var unmoved = new StringWriter { NewLine = "\n" };
        ScriptRunner.Transcribe(TextSource.FromText("script", $"{FirstDay}\n{SecondDay}"), unmoved, TestExchange.Small);
        var expected = unmoved.ToString()[unmoved.ToString().IndexOf("next-day", StringComparison.Ordinal)..];
        Assert.That(expected, Does.Contain("> fill F2/first").And.Contain("> elected F2/stop").And.Contain("> risk T1"));

        venue.File = FileWith(home == West ? ["ABC", "XYZ"] : ["ABC"]);
        Assert.That(venue.Run(SecondDay), Is.EqualTo(expected));
    }
}
