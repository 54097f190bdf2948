namespace Ante.Server.Observing;

/// <summary>Counts durations in fixed buckets. One thread adds, and any may read.</summary>
internal sealed class LatencyHistogram
{
    private static readonly long[] Bounds =
    [
        2_500, 5_000, 10_000, 25_000, 50_000, 100_000, 250_000, 500_000, 1_000_000, 2_500_000, 5_000_000, 10_000_000, 25_000_000,
        50_000_000, 100_000_000, 250_000_000, 500_000_000, 1_000_000_000, 2_500_000_000, 10_000_000_000,
    ];

    private readonly long[] counts = new long[Bounds.Length + 1];

    /// <summary>The longest duration in each bucket. One more bucket holds the rest.</summary>
    public static ReadOnlySpan<long> BoundsNs => Bounds;

    public ReadOnlySpan<long> Counts => counts;

    public long SumNs { get; private set; }

    public void Add(long durationNs)
    {
        var bucket = 0;
        while (bucket < Bounds.Length && durationNs > Bounds[bucket])
            bucket++;
        counts[bucket]++;
        SumNs += durationNs;
    }
}
