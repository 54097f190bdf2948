using Ante.Load.Measuring;
using Ante.Server.Replicating;

namespace Ante.Cli.Drilling;

internal sealed record DrillPlan
{
    // A quote and its events, on three nodes, with room to spare.
    private const int BytesPerQuote = 250;
    private const int SecondsPerKill = 5;

    public int Kills { get; init; } = 1;

    public int QuotesPerSecond { get; init; } = 50_000;

    /// <summary>Of the steady trading in which throughput and latency are measured.</summary>
    public double Seconds { get; init; } = 3;

    public int Series { get; init; } = 10_000;

    public TimeSpan ElectionTimeout { get; init; } = new ClusterOptions().ElectionTimeout;

    /// <summary>The leader lives on, and members can still reach it, but the other nodes cannot.</summary>
    public bool CutsOff { get; init; }

    public string Folder { get; init; } = Path.GetTempPath();

    /// <exception cref="InputException">There is no room for it.</exception>
    public void Check()
    {
        if (!Directory.Exists(Folder))
            throw new InputException($"{Folder}: no such folder");

        var needed = (Seconds + ((Kills + 1) * SecondsPerKill)) * QuotesPerSecond * BytesPerQuote;
        if (needed > ScratchFolder.FreeBytesIn(Folder))
            throw new InputException($"{Folder}: this drill needs about {needed / 1e9:N1} GB, which is not free there");
    }
}

/// <param name="Acknowledged">Commands that were answered. A mass quote is one.</param>
/// <param name="Lost">Those that some node lacks, or has with other bytes or another answer.</param>
/// <param name="Duplicated">Those that were answered twice, or that some node has twice.</param>
/// <param name="FailoverMs">The median time from the loss of a leader until every member has had a later command answered.</param>
/// <param name="Faults">Every check that failed.</param>
internal sealed record DrillReport(
    long Acknowledged, long Lost, long Duplicated, double FailoverMs, double MaxFailoverMs, int Kills, long QuotesPerSecond, double P50Us,
    double P99Us, double MaxUs, long Trades, List<string> Faults);
