namespace Ante.Fix;

/// <summary>Lets something happen so many times in each period.</summary>
internal sealed class Allowance(int most, TimeSpan period, TimeProvider time)
{
    private long startedAt = time.GetTimestamp();
    private int taken;

    public bool TryTake()
    {
        if (time.GetElapsedTime(startedAt) >= period)
            (startedAt, taken) = (time.GetTimestamp(), 0);
        if (taken == most)
            return false;
        taken++;
        return true;
    }

    public void GiveBack() => taken--;
}
