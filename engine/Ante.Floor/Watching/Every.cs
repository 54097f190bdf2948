using System.Diagnostics;

namespace Ante.Floor.Watching;

/// <summary>Lets something happen at once, and then no more often than this.</summary>
internal sealed class Every(TimeSpan interval)
{
    private long? last;

    public bool IsDue()
    {
        if (last is { } then && Stopwatch.GetElapsedTime(then) < interval)
            return false;
        last = Stopwatch.GetTimestamp();
        return true;
    }

    /// <summary>The next time need not wait.</summary>
    public void Hurry() => last = null;
}
