using Ante.Load.Measuring;
using Ante.Load.Quoting;
using Ante.Scripts;
using Ante.Server.Journal;
using HdrHistogram;

namespace Ante.Load.Latency;

/// <param name="Seconds">About how long the orders and the echoes are timed for together.</param>
/// <param name="Quotes">Background quotes a second, or 0.</param>
/// <param name="Running">Null to start a server for each sync mode, with that floor.</param>
internal sealed record LatencyPlan(
    int[] Rates, SyncMode[] Modes, double Seconds, Floor Floor, QuoteShape Shape, long Quotes, RunningServer? Running);

/// <summary>
/// Times orders to their answers at each rate, and a bare echo in the same way. Half of the echoes come before the server starts and
/// half after it has gone, so that neither takes a core from the other and a machine that drifts moves both.
/// </summary>
internal sealed class LatencyRun(RunContext context, LatencyPlan plan)
{
    private const double WarmUpSeconds = 1.5;
    private const int WarmUpRate = 50_000;
    private const int SyncsPerSecond = 1000;

    private readonly double slice = plan.Seconds / (plan.Rates.Length * (plan.Modes.Length + 1));

    /// <summary>Each step's and each floor's, tagged, in the order in which they were begun.</summary>
    public List<LongHistogram> Histograms { get; } = [];

    public LatencyReport Run()
    {
        var machine = Machine.This(OtherWork.Outlasts(context, plan.Seconds));
        var floors = Array.ConvertAll(plan.Rates, rate => NewHistogram($"floor-{rate}"));
        var before = MeasureFloors(floors);
        List<LatencyStep> steps = [.. plan.Running is { } running ? MeasureRunning(running) : plan.Modes.SelectMany(MeasureOwn)];
        var after = MeasureFloors(floors);

        LatencyStep WithFloor(LatencyStep step, int place) =>
            step with { Floor = Percentiles.Of(floors[place]), FloorFault = FloorHalf.FaultOf(before[place], after[place]) };

        steps = steps.ConvertAll(step => WithFloor(step, Array.IndexOf(plan.Rates, step.OrdersPerSecond)));
        var workload = plan.Running is null
            ? new LatencyWorkload("", plan.Floor.SeriesCount, plan.Quotes, context.Settings.ThreadingHere.Word(), plan.Floor.Partitions)
            : new LatencyWorkload(plan.Running.Address, plan.Running.Limits.Count, 0, "", Partitions: plan.Running.Limits.Count);
        var (exchange, floor) = (steps[0].Exchange, steps[0].Floor);
        return new(
            exchange.P50Us, exchange.P99Us, floor.P50Us, floor.P99Us, steps.Sum(step => step.Lost), workload, [.. steps], machine);
    }

    private LongHistogram NewHistogram(string tag)
    {
        Histograms.Add(Percentiles.NewHistogram());
        Histograms[^1].Tag = tag;
        return Histograms[^1];
    }

    private long Measure(RoundTrips trips, int rate, double seconds, LongHistogram into)
    {
        into.StartTimeStamp = DateTimeOffset.UtcNow.ToUnixTimeMilliseconds();
        var lost = trips.Measure(rate, seconds, into, context.Stop);
        into.EndTimeStamp = DateTimeOffset.UtcNow.ToUnixTimeMilliseconds();
        return lost;
    }

    /// <summary>Garbage is collected now, so that none need be while anything is timed.</summary>
    private void WarmUp(RoundTrips trips, int rate, double seconds)
    {
        GC.Collect(GC.MaxGeneration, GCCollectionMode.Forced, blocking: true, compacting: true);
        Measure(trips, rate, seconds, Percentiles.NewHistogram());
    }

    private FloorHalf[] MeasureFloors(LongHistogram[] floors)
    {
        using var echoes = new Echoes(context.Children);
        WarmUp(echoes, WarmUpRate, WarmUpSeconds / 2);
        return [.. plan.Rates.Zip(floors, (rate, floor) => MeasureFloor(echoes, rate, floor))];
    }

    private FloorHalf MeasureFloor(Echoes echoes, int rate, LongHistogram floor)
    {
        var half = Percentiles.NewHistogram();
        var lost = Measure(echoes, rate, slice / 2, half);
        if (echoes.WhyEnded is { } why)
            throw new ConnectionException(why);

        (floor.StartTimeStamp, floor.EndTimeStamp) =
            (floor.TotalCount == 0 ? half.StartTimeStamp : floor.StartTimeStamp, half.EndTimeStamp);
        floor.Add(half);
        return new FloorHalf(Tell($"bare UDP, {rate:N0}/s", Percentiles.Of(half)).P50Us, lost);
    }

    private List<LatencyStep> MeasureRunning(RunningServer server)
    {
        AnteClient? client = null;
        try
        {
            var orders = new Orders(
                handler => client = server.Connect(handler), [.. server.Limits.Select(each => (each.Key, (Price?)each.Value))]);

            // No faster than it was asked to go: the server may be in service, and have a rate limit.
            WarmUp(orders, plan.Rates.Max(), WarmUpSeconds);
            return [.. plan.Rates.Select(rate => Step(orders, "", rate, disk: null, background: null))];
        }
        finally
        {
            client?.LogOut();
        }
    }

    private List<LatencyStep> MeasureOwn(SyncMode mode)
    {
        var disk = mode == SyncMode.Disk ? MeasureDisk() : null;
        using var venue = TestVenue.WithoutSnapshots(context with { Settings = context.Settings with { Sync = mode } }, plan.Floor);
        var orders = new Orders(
            handler => venue.Connect(plan.Floor.Firms[^1], handler), [.. plan.Floor.Open.Select(series => (series.Id, (Price?)null))]);
        var background = plan.Quotes > 0 ? new QuoteLoad(venue, plan.Shape) : null;
        orders.Tick = () => venue.Poll();
        if (background is not null)
        {
            // The orders get a turn between any two of the quotes' sessions, so that they wait for as little of that work as they can.
            void OrdersTurn() => orders.Turn(RunContext.NowNs);
            var between = OrdersTurn;
            orders.Beside = nowNs => _ = background.SendWhatIsDue(nowNs) + background.Poll(between);
        }

        background?.Begin(plan.Quotes, WarmUpSeconds);
        WarmUp(orders, WarmUpRate, WarmUpSeconds);
        return [.. plan.Rates.Select(rate => Step(orders, mode.Word(), rate, disk, background))];
    }

    private Percentiles MeasureDisk()
    {
        using var syncs = new DiskSyncs(context.Folder);
        var histogram = NewHistogram("fdatasync");
        Measure(syncs, Math.Min(SyncsPerSecond, plan.Rates.Min()), Math.Min(slice, 2), histogram);
        return Tell("a write and sync alone", Percentiles.Of(histogram));
    }

    private LatencyStep Step(Orders orders, string sync, int rate, Percentiles? disk, QuoteLoad? background)
    {
        background?.Settle(RunContext.NowNs + (5 * RunContext.SecondNs));
        background?.Begin(plan.Quotes, slice);
        var (histogram, tradedBefore) = (NewHistogram($"{(sync.Length > 0 ? sync : "server")}-{rate}"), orders.Traded);
        var lost = Measure(orders, rate, slice, histogram);
        var (exchange, quotes) = (Percentiles.Of(histogram), (long)((background?.Tally.Accepted ?? 0) / slice));
        var step =
            new LatencyStep(sync, rate, exchange, Floor: exchange, FloorFault: null, disk, orders.Traded - tradedBefore, lost, quotes);
        Tell($"orders, {step.Name}", exchange);
        return step;
    }

    private Percentiles Tell(string what, Percentiles found)
    {
        context.Progress($"{what}: p50 {found.P50Us:N1} µs, p99 {found.P99Us:N1} µs");
        return found;
    }
}
