namespace Ante.Market.Tests.Naive;

/// <summary>Full when it is made, and refilled evenly. A rate of 0 is no limit.</summary>
internal sealed class Bucket(long perSecond, long burst, Clock clock)
{
    private decimal held = burst;
    private DateTime counted = clock.Now;

    private decimal Level => Math.Min(burst, held + ((decimal)(clock.Now - counted).Ticks / TimeSpan.TicksPerSecond * perSecond));

    public bool HasRoom(int percentUntouched = 0) => perSecond == 0 || Level - 1 >= burst * percentUntouched / 100;

    /// <summary>Takes one, or the part of one that is left.</summary>
    public void Take() => (held, counted) = (Math.Max(0, Level - 1), clock.Now);
}
