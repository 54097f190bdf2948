using Ante.Load.Measuring;

namespace Ante.Load.Latency;

/// <summary>What was asked of the exchange. Two runs can be compared only if these are equal.</summary>
/// <param name="Server">Empty for one that the run started itself.</param>
internal sealed record LatencyWorkload(string Server, int Series, long BackgroundQuotesPerSecond, string Threading, int Partitions = 1);

/// <summary>One rate in one sync mode, beside the bare echo at that rate.</summary>
/// <param name="Sync">Empty for a server that was running already.</param>
/// <param name="FloorFault">Why the floor is no yardstick at this rate, or null.</param>
/// <param name="Disk">One write and sync alone, if the mode has them.</param>
/// <param name="Traded">How many of the orders traded.</param>
/// <param name="Lost">Orders that were never answered.</param>
/// <param name="QuotesPerSecond">The background quotes that were answered meanwhile.</param>
internal sealed record LatencyStep(
    string Sync,
    int OrdersPerSecond,
    Percentiles Exchange,
    Percentiles Floor,
    string? FloorFault,
    Percentiles? Disk,
    long Traded,
    long Lost,
    long QuotesPerSecond)
{
    public string Name => $"{OrdersPerSecond:N0}/s{(Sync.Length > 0 ? $", sync {Sync}" : "")}";

    /// <summary>What an exchange that did nothing would take.</summary>
    public double LeastP50Us => Floor.P50Us + (Disk?.P50Us ?? 0);

    public double LeastP99Us => Floor.P99Us + (Disk?.P99Us ?? 0);
}

/// <summary>The first four are the first step's.</summary>
internal sealed record LatencyReport(
    double P50Us,
    double P99Us,
    double FloorP50Us,
    double FloorP99Us,
    long Lost,
    LatencyWorkload Workload,
    LatencyStep[] Steps,
    Machine Machine);
