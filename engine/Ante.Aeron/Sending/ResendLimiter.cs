namespace Ante.Aeron;

/// <summary>
/// Keeps small NAKs from drawing a flood. A range is not sent again while its last copy may still be on its way, and since a
/// peer could vary the range, each hold-off period has a budget too.
/// </summary>
internal sealed class ResendLimiter
{
    public const int BytesPerPeriod = 128 * 1024;

    private long heldFrom;
    private long heldTo;
    private long heldUntilNs;
    private long periodEndNs;

    public int Budget { get; private set; }

    public void Reset() => heldUntilNs = periodEndNs = long.MinValue;

    public bool Allows(long position, long nowNs)
    {
        if (nowNs >= periodEndNs)
        {
            periodEndNs = nowNs + Timing.ResendHoldOffNs;
            Budget = BytesPerPeriod;
        }
        return Budget > 0 && (nowNs >= heldUntilNs || position < heldFrom || position >= heldTo);
    }

    public void Spend(int bytes) => Budget -= bytes;

    public void HoldOff(long from, long to, long nowNs) =>
        (heldFrom, heldTo, heldUntilNs) = (from, to, nowNs + Timing.ResendHoldOffNs);
}
