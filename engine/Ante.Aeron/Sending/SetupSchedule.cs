namespace Ante.Aeron;

/// <summary>When a publication sends SETUP: at most twice an interval, whatever its peer asks for.</summary>
internal sealed class SetupSchedule
{
    private bool isRequested;
    private bool mayRepeat;
    private long nextNs;

    public void Reset()
    {
        isRequested = mayRepeat = false;
        nextNs = long.MinValue;
    }

    public void OnRequested() => isRequested = true;

    public void OnAnswered() => isRequested = mayRepeat = false;

    public bool TakeDue(bool isConnecting, long nowNs)
    {
        if (!(isConnecting || isRequested) || nowNs < nextNs) return false;
        isRequested = false;
        mayRepeat = true;
        nextNs = nowNs + Timing.SetupIntervalNs;
        return true;
    }

    /// <summary>A receiver that answers SETUP with a cookie admits the next one, so that need not wait its turn.</summary>
    public bool TakeRepeat()
    {
        var isAllowed = mayRepeat;
        mayRepeat = false;
        return isAllowed;
    }
}
