using Ante.Load.Measuring;
using Ante.Load.Quoting;

namespace Ante.Load.Capacity;

/// <summary>Runs one trial after another against a test venue, and judges each.</summary>
internal sealed class TrialRunner(TestVenue venue, QuoteShape shape, double p99LimitUs)
{
    private const long LongestAnswerNs = 20 * RunContext.SecondNs;
    private const long KeepAliveNs = RunContext.SecondNs / 20;
    private const int MostClassesShown = 24;

    // A backlog that takes longer than this, and a fiftieth of the trial, to clear was still growing.
    private const long LongestTailNs = RunContext.SecondNs / 50;

    // Far more than the generator sends in one turn, so only a server that is slower than the generator lets this many wait.
    private const int FlatOutWindow = 60_000;

    private readonly QuoteLoad load = new(venue, shape);

    /// <summary>Called about twenty times a second during a trial.</summary>
    public Action<long>? Tick { get; set; }

    /// <summary>For code to be compiled, and every buffer to be touched.</summary>
    public void WarmUp()
    {
        RunFlatOut(seconds: 1);
        venue.Folder.DiscardHistory();
    }

    /// <summary>Keeps a few milliseconds of work waiting at the server, so that whatever is slowest never idles.</summary>
    public Trial RunFlatOut(double seconds) =>
        Run(seconds, offered: 0, () => load.Begin(1e9, seconds, FlatOutWindow)) with { Fault = null };

    public Trial Run(long quotesPerSecond, double seconds) => Run(seconds, quotesPerSecond, () => load.Begin(quotesPerSecond, seconds));

    /// <summary>Of the last trial, the most traded first. Past 24 classes, neighbours are added together.</summary>
    public ClassTraffic[] TrafficByClass()
    {
        var (tally, classes) = (load.Tally, venue.Floor.Chain.Classes);
        ClassTraffic Together(int[] ids) => new(
            ids.Length == 1 ? classes[ids[0]].Name : $"{classes[ids[0]].Name} and {ids.Length - 1} more",
            ids.Sum(id => classes[id].Contracts.Count),
            ids.Sum(id => tally.VolumeByClass[id]),
            ids.Sum(id => tally.SentByClass[id] - tally.RefusedByClass[id]),
            ids.Sum(id => tally.RefusedByClass[id]));

        var mostTradedFirst = Enumerable.Range(0, classes.Count).OrderByDescending(id => tally.VolumeByClass[id]);
        return [.. mostTradedFirst.Chunk((classes.Count + MostClassesShown - 1) / MostClassesShown).Select(Together)];
    }

    private Trial Run(double seconds, long offered, Func<Timetable> begin)
    {
        var before = venue.ReadTotals();
        var timetable = begin();

        // What is still unsent when the time is up would have missed the limit anyway.
        var (generatorNs, heldBackNs) =
            Drive(timetable.EndNs, offered == 0 ? timetable.EndNs : timetable.EndNs + (long)(p99LimitUs * 1000));
        load.Settle(RunContext.NowNs + LongestAnswerNs);
        var (after, tally) = (venue.ReadTotals(), load.Tally);

        var elapsedNs = Math.Max(seconds * RunContext.SecondNs, tally.LastAnswerNs - timetable.StartNs);
        double Share(long busyNs) => Math.Round(Math.Min(1, busyNs / elapsedNs), 3);
        BusyShare[] stages =
            [.. ServerTotals.Stages.Select((name, stage) => new BusyShare(name, Share(after.BusyNs[stage] - before.BusyNs[stage])))];
        var latency = Percentiles.Of(tally.Latency);
        return new Trial(
            offered,
            (long)(tally.Accepted * (RunContext.SecondNs / elapsedNs)),
            (long)(tally.Refused * (RunContext.SecondNs / elapsedNs)),
            tally.Unanswered,
            Math.Round(tally.Abbos / (double)Math.Max(1, tally.Sent), 3),
            Math.Round(tally.Takes / (double)Math.Max(1, tally.Sent), 4),
            after.Resent - before.Resent,
            latency,
            [.. stages, new BusyShare(Trial.Generator, Share(generatorNs))],
            offered > 0 ? null : Share(heldBackNs) < 0.5 ? Trial.Generator : stages.MaxBy(stage => stage.Share)!.Stage,
            FaultOf(tally, latency, timetable));
    }

    private string? FaultOf(QuoteTally tally, Percentiles latency, Timetable timetable) =>
        tally.Unanswered > 0 ? "quotes were not answered"
        : latency.P99Us > p99LimitUs ? "p99 over the limit"
        : load.Unsent > 0 ? "not all were sent"
        : tally.LastAnswerNs - timetable.EndNs > LongestTailNs + ((timetable.EndNs - timetable.StartNs) / 50) ? "a backlog grew"
        : tally.FeedGaps > 0 ? "the feed fell behind"
        : null;

    /// <returns>The time of the turns that found work, and of those in which it had to wait for the server.</returns>
    private (long BusyNs, long HeldBackNs) Drive(long endNs, long latestNs)
    {
        var (busyNs, heldBackNs, nowNs, nextTickNs) = (0L, 0L, RunContext.NowNs, 0L);
        while (nowNs < (load.Unsent > 0 ? latestNs : endNs))
        {
            var (work, isHeldBack) = (load.SendWhatIsDue(nowNs), load.IsHeldBack);
            if ((work += load.Poll()) == 0)
                Thread.Yield();
            if (nowNs >= nextTickNs)
            {
                nextTickNs = nowNs + KeepAliveNs;
                venue.Poll();
                Tick?.Invoke(nowNs);
            }

            var turnNs = RunContext.NowNs - nowNs;
            (nowNs, busyNs, heldBackNs) = (nowNs + turnNs, busyNs + (work > 0 ? turnNs : 0), heldBackNs + (isHeldBack ? turnNs : 0));
        }

        return (busyNs, heldBackNs);
    }
}
