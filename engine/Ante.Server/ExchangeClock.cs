namespace Ante.Server;

/// <summary>The exchange's time. It starts where it is told and then follows the monotonic clock, so it never runs backward.</summary>
internal sealed class ExchangeClock(TimeProvider time)
{
    private long offsetNs;

    /// <summary>The machine's own time of day, by which logons are dated.</summary>
    public Timestamp SystemTime => Timestamp.From(time.GetUtcNow());

    public long NowNs => time.NowNs();

    public void StartAt(Timestamp start) => offsetNs = start.Value - NowNs;

    /// <summary>To the 100 nanoseconds that a script can spell.</summary>
    public Timestamp StampAt(long nowNs) => new((nowNs + offsetNs) / TimeSpan.NanosecondsPerTick * TimeSpan.NanosecondsPerTick);
}
