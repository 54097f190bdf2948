namespace Ante.Aeron;

/// <summary>
/// Visits every slot once a period, a few at a time, so that a thousand heartbeats never fall due in one call and delay a
/// message behind them.
/// </summary>
internal sealed class TimerSweep(int slots)
{
    public const long PeriodNs = 10 * Timing.MillisecondNs;

    private readonly long stepNs = Math.Max(1, PeriodNs / slots);
    private long? sweptToNs;
    private int cursor;

    /// <summary>How many times to call <see cref="NextSlot"/> now.</summary>
    public int TakeDue(long nowNs)
    {
        var elapsedNs = nowNs - (sweptToNs ??= nowNs);
        if (elapsedNs < stepNs) return 0;
        var steps = elapsedNs / stepNs;
        sweptToNs += steps * stepNs;
        return (int)Math.Min(steps, slots);
    }

    public bool IsFarBehind(long nowNs) => !(nowNs - sweptToNs < PeriodNs / 10);

    public int NextSlot() => cursor = cursor + 1 < slots ? cursor + 1 : 0;
}
