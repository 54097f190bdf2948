namespace Ante.Load.Latency;

/// <summary>The bare echo at one rate, before the orders or after them.</summary>
internal readonly record struct FloorHalf(double P50Us, long Lost)
{
    /// <summary>An echo on loopback that takes this long has waited for another thread's time slice.</summary>
    private const double StarvedUs = 500;

    /// <summary>Why the two together are no yardstick, or null if they are one.</summary>
    public static string? FaultOf(FloorHalf before, FloorHalf after)
    {
        var (quicker, slower) = (Math.Min(before.P50Us, after.P50Us), Math.Max(before.P50Us, after.P50Us));
        return before.Lost + after.Lost is > 0 and var lost ? $"it lost {lost:N0} datagrams"
            : quicker > StarvedUs ? $"its p50 was over {StarvedUs:N0} µs, so it had no core of its own"
            : slower > 2 * quicker ? $"its p50 went from {before.P50Us:N1} to {after.P50Us:N1} µs, so the machine was not steady"
            : null;
    }
}
