using Ante.Load.Measuring;

namespace Ante.Load.Capacity;

/// <summary>
/// Holds one rate on a new server that takes snapshots and prunes, as one in service would, and watches its memory and disk.
/// </summary>
internal sealed class Soak(RunContext context, CapacityPlan plan)
{
    private const double Mebibyte = 1 << 20;
    private const double BytesBetweenSnapshots = 1e9;
    private const long SegmentLength = 128 << 20;

    // Opening files makes a little garbage, which the runtime may let reach 32 MiB before it collects.
    private const double MostGrowthMib = 40;
    private const double MostBytesPerQuote = 0.05;
    private const long LeastFreeBytes = 1L << 30;
    private const int MostSamples = 120;

    private readonly List<MemorySample> samples = [];
    private long peakDiskBytes;

    public SoakResult Run(long rate)
    {
        var bytesPerSecond = rate * (plan.Shape.MassQuotes ? 50.0 : 130.0);
        var interval = TimeSpan.FromSeconds((int)Math.Clamp(BytesBetweenSnapshots / bytesPerSecond, 1, 10));
        var settings = context.Settings with { SnapshotInterval = interval, KeepSnapshots = 1, SegmentLength = SegmentLength };
        using var venue = new TestVenue(context, settings, plan.Floor);
        var runner = new TrialRunner(venue, plan.Shape, plan.P99LimitUs);

        // The snapshots' second market is built, windows begin to close, and every buffer is touched.
        context.Progress($"soak: warming up at {rate:N0} quotes/s, with a snapshot every {interval.TotalSeconds} s");
        runner.Run(rate, Math.Min(plan.SoakSeconds, 30) + interval.TotalSeconds);

        var before = venue.ReadTotals();
        runner.Tick = Watch(venue);
        var trial = runner.Run(rate, plan.SoakSeconds);
        var after = venue.ReadTotals();

        var (processors, allocated) = (after.ProcessorBytes - before.ProcessorBytes, after.Bytes - before.Bytes);
        var growth = after.ResidentBytes - before.ResidentBytes;
        var housekeeping = (Math.Max(MostBytesPerQuote * rate, 0.1 * Mebibyte) * plan.SoakSeconds) + Mebibyte;
        var fault = trial.Lost > 0 ? "quotes were not answered"
            : trial.QuotesPerSecond < 0.98 * rate ? "the rate was not kept up"
            : processors > 0 || allocated > housekeeping ? "trading allocated"
            : InMib(growth) > MostGrowthMib ? "memory grew"
            : null;
        return new SoakResult(
            plan.SoakSeconds,
            trial,
            after.Collections - before.Collections,
            processors,
            allocated,
            InMib(growth),
            InMib(peakDiskBytes),
            [.. samples],
            fault);
    }

    private static double InMib(long bytes) => Math.Round(bytes / Mebibyte, 1);

    /// <summary>The disk is looked at four times a second, and memory for each point of the chart.</summary>
    private Action<long> Watch(TestVenue venue)
    {
        var (startNs, nextDiskNs) = (RunContext.NowNs, 0L);
        var betweenSamplesNs = (long)(Math.Max(1, plan.SoakSeconds / MostSamples) * RunContext.SecondNs);
        return nowNs =>
        {
            if (nowNs < nextDiskNs)
                return;

            (nextDiskNs, var disk) = (nowNs + (RunContext.SecondNs / 4), venue.Folder.Bytes);
            peakDiskBytes = Math.Max(peakDiskBytes, disk);
            if (venue.Folder.FreeBytes < LeastFreeBytes)
                throw new IOException($"{context.Folder}: the soak has stopped, with less than 1 GiB free");
            if (nowNs < startNs + (samples.Count * betweenSamplesNs))
                return;

            samples.Add(new MemorySample(Math.Round((nowNs - startNs) / 1e9), InMib(venue.Totals!.ResidentBytes), InMib(disk)));
            venue.RequestTotals();
            if (samples.Count % 6 == 1)
            {
                context.Progress(
                    $"soak: {samples[^1].Seconds} s, memory {samples[^1].ResidentMib:N0} MiB, disk {samples[^1].DiskMib:N0} MiB");
            }
        };
    }
}
