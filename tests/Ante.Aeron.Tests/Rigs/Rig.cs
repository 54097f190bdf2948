namespace Ante.Aeron.Tests;

/// <summary>A fake network and clock, and the duty cycle of whatever is under test.</summary>
internal abstract class Rig
{
    public const int StreamId = 1001;
    public const int SmallTerm = 64 * 1024;

    public FakeNetwork Network { get; } = new();

    /// <summary>Starts below zero, since a monotonic clock's origin is arbitrary.</summary>
    public long NowNs { get; private set; } = -3 * Timing.SecondNs;

    /// <summary>Works until there is nothing to do, with the clock stopped.</summary>
    public void Settle()
    {
        for (var cycles = 0; DoWork() > 0; cycles++)
        {
            if (cycles > 100_000) Assert.Fail("It never went idle.");
        }
    }

    public void Pass(int milliseconds)
    {
        Settle();
        for (var i = 0; i < milliseconds; i++)
        {
            NowNs += Timing.MillisecondNs;
            Settle();
        }
    }

    public void PassUntil(Func<bool> isDone, int milliseconds = 60_000)
    {
        for (Settle(); !isDone(); Pass(1))
        {
            if (milliseconds-- == 0) Assert.Fail("It never happened.");
        }
    }

    protected abstract int DoWork();
}
