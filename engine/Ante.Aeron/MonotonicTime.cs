namespace Ante.Aeron;

internal static class MonotonicTime
{
    private const long NsPerSecond = 1_000_000_000;

    /// <summary>The time that senders and receivers are given: nanoseconds from any start, never moving backward.</summary>
    public static long NowNs(this TimeProvider clock)
    {
        var (ticks, frequency) = (clock.GetTimestamp(), clock.TimestampFrequency);
        return frequency == NsPerSecond ? ticks : ticks / frequency * NsPerSecond + ticks % frequency * NsPerSecond / frequency;
    }
}
