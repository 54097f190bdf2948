using Ante.Market.Calendar;
using Ante.Market.Events;

namespace Ante.Server.Tests;

public class DayRollerTests
{
    [TestCase("2029-01-02", "", "2029-01-02T16:45", "2029-01-03")]
    [TestCase("2029-03-09", "", "2029-03-09T16:45", "2029-03-12", TestName = "Across a weekend in which the clocks change")]
    [TestCase("2029-07-03", "", "2029-07-03T13:45", "2029-07-05", TestName = "On a short day before a holiday")]
    [TestCase("2029-01-02", "calendar 2029-01-02 14:00\ncalendar 2029-01-03 closed", "2029-01-02T14:45", "2029-01-04")]
    public void The_server_runs_the_closing_rotation_and_starts_the_next_trading_day(
        string day, string calendar, string closeAt, string next)
    {
        using var exchange = new TestExchange($"{SetUpOn(day)}\n{calendar}\nF1 buy o1 A 5@market close");
        var firm = exchange.LogOn("F1", SessionOptions.Feed);
        (SeriesState, int, DateOnly?) SeenAt(string time, double seconds)
        {
            GoTo(exchange, time, seconds);
            return (firm.Client.Market.Series[0].State, firm.Of(MessageType.Fill).Count, firm.Client.Market.TradingDay);
        }

        Assert.That(SeenAt(closeAt, -1), Is.EqualTo((SeriesState.Open, 0, Date(day))));
        Assert.That(SeenAt(closeAt, 0), Is.EqualTo((SeriesState.Closed, 1, Date(day))));
        Assert.That(SeenAt($"{next}T00:00", -1), Is.EqualTo((SeriesState.Closed, 1, Date(day))));
        Assert.That(SeenAt($"{next}T00:00", 0), Is.EqualTo((SeriesState.PreOpen, 1, Date(next))));
        exchange.Stop();
        Assert.That(() => Verification.Of(exchange.Disk), Throws.Nothing);
    }

    [Test]
    public void A_class_with_a_later_cutoff_is_closed_at_the_next_try()
    {
        using var exchange = new TestExchange($"{TestExchange.OneOpenSeries}\nset XYZ cutoff=17:00:00\nF1 buy o1 A 5@market close");
        var firm = exchange.LogOn("F1", SessionOptions.Feed);

        GoTo(exchange, "2029-01-02T16:45", 0);
        Assert.That(firm.Client.Market.Series[0].State, Is.EqualTo(SeriesState.Open));
        GoTo(exchange, "2029-01-02T17:01", 0);
        Assert.That((firm.Client.Market.Series[0].State, firm.Of(MessageType.Fill).Count), Is.EqualTo((SeriesState.Closed, 1)));
    }

    [Test]
    public void The_server_seeds_the_wheels_unless_the_operator_has([Values] bool isSeeded)
    {
        using var exchange = new TestExchange($"{(isSeeded ? "seed 7" : "")}\nclass SPY model=auto-ex kind=share");
        exchange.Run();
        exchange.Restart();
        exchange.Run();
        exchange.Stop();

        Assert.That(SeedsIn(exchange), isSeeded ? Is.EqualTo(new[] { 7L }) : Has.Count.EqualTo(1).And.All.GreaterThan(1000));
    }

    [Test]
    public void A_seed_that_the_operator_sends_just_after_his_first_wheel_stands()
    {
        using var exchange = new TestExchange();
        var (client, server, buffer) = (exchange.LogOn("operator").Client, exchange.Server, new byte[Schema.MaxMessageLength]);
        void PassTheGateway(Span<byte> command)
        {
            client.TrySend(command);
            client.Poll();
            server.Gateway.DoWork();
        }

        PassTheGateway(new ListClassEncoder(buffer) { Name = new("SPY"), Model = MarketModel.AutoEx, Kind = ClassKind.Share }.Encoded);
        server.Journal.DoWork();
        PassTheGateway(new SetSeedEncoder(buffer) { Seed = 7 }.Encoded);
        server.Market.DoWork();
        Assert.That(server.Market.WantsSeed);
        exchange.Run();
        exchange.Stop();

        Assert.That(SeedsIn(exchange), Is.EqualTo(new[] { 7L }));
    }

    [TestCase("2029-01-02T17:30", "2029-01-02", SeriesState.Closed)]
    [TestCase("2029-01-13T12:00", "2029-01-16", SeriesState.PreOpen)]
    public void A_server_that_was_down_catches_up_in_one_step(string restart, string day, SeriesState state)
    {
        using var exchange = new TestExchange();
        exchange.Restart(clock: At(restart));
        var firm = exchange.LogOn("F1", SessionOptions.Feed);
        var operators = exchange.Add(new TestMember(exchange.OptionsFor("operator") with { NextEventNumber = 1 }));
        exchange.Run();

        Assert.That((firm.Client.Market.TradingDay, firm.Client.Market.Series[0].State), Is.EqualTo(((DateOnly?)Date(day), state)));
        Assert.That(operators.Answers, Has.Length.EqualTo(9).And.All.EqualTo("0"), "the first start's eight, and one more");
    }

    [Test]
    public void A_market_that_is_set_up_after_the_close_stays_open_until_the_next_day()
    {
        using var exchange = new TestExchange($"{TestExchange.OneOpenSeries}\nat 17:00");
        var firm = exchange.LogOn("F1", SessionOptions.Feed);
        exchange.Run();

        Assert.That(firm.Client.Market.Series[0].State, Is.EqualTo(SeriesState.Open));
    }

    [Test]
    public void With_manual_days_nothing_happens_by_the_clock()
    {
        using var exchange = new TestExchange(options: new() { DayRolling = DayRolling.Manual });
        var firm = exchange.LogOn("F1", SessionOptions.Feed);
        GoTo(exchange, "2029-01-04T10:00", 0);

        Assert.That(firm.Client.Market.Series[0].State, Is.EqualTo(SeriesState.Open));
    }

    [Test]
    public void A_late_subscriber_gets_the_calendar_and_the_latest_underlying_also_after_a_restart([Values] bool restarts)
    {
        using var exchange = new TestExchange(
            $"{TestExchange.OneOpenSeries}\nunderlying XYZ 50.00\nunderlying XYZ 50.25\ncalendar 2029-01-03 closed");
        if (restarts)
        {
            exchange.Stop();
            exchange.Restart();
        }

        var firm = exchange.LogOn("F1", SessionOptions.Feed);

        Assert.That(firm.Client.Market.UnderlyingOf("XYZ"), Is.EqualTo(Price.FromDollars(50.25m)));
        Assert.That((firm.Of(MessageType.UnderlyingMoved).Count, firm.Of(MessageType.CalendarDaySet).Count), Is.EqualTo((1, 1)));
    }

    private static List<long> SeedsIn(TestExchange exchange)
    {
        using var history = new History(exchange.Disk);
        var seeds = new Seeds();
        history.Tell(seeds);
        return seeds;
    }

    private static string SetUpOn(string day) => TestExchange.OneOpenSeries.Replace("2029-01-02", day);

    private static DateOnly Date(string day) => DateOnly.ParseExact(day, "O", null);

    private static Timestamp At(string time) => TradingCalendar.At(Date(time[..10]), TimeOnly.ParseExact(time[11..], "HH:mm", null));

    private static void GoTo(TestExchange exchange, string time, double seconds)
    {
        exchange.Server.Clock.StartAt(At(time) + TimeSpan.FromSeconds(seconds));
        exchange.Run();
    }

    private sealed class Seeds : List<long>, IHistoryObserver
    {
        public void OnTime(Timestamp stamp)
        {
        }

        public void OnEvent(in Envelope envelope)
        {
        }

        public void OnCommand(InputPlace place, in Envelope command)
        {
            if (SetSeedDecoder.TryWrap(command.Message, out var set))
                Add(set.Seed);
        }
    }
}
