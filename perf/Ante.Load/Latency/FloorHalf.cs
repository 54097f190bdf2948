namespace Ante.Load.Latency;

/// <summary>The bare echo at one rate, before the orders or after them.</summary>
internal readonly record struct FloorHalf(double P50Us, long Lost)
{
    /// <summary>Why the two together are no yardstick, or null if they are one.</summary>
    public static string? FaultOf(FloorHalf before, FloorHalf after) =>
        before.Lost + after.Lost is > 0 and var lost ? $"it lost {lost:N0} datagrams"
        : Math.Max(before.P50Us, after.P50Us) > 2 * Math.Min(before.P50Us, after.P50Us)
            ? $"its p50 went from {before.P50Us:N1} to {after.P50Us:N1} µs, so the machine was not steady"
        : null;
}
