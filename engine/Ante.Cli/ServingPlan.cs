using Ante.Monitoring;
using Ante.Server.Journal;

namespace Ante.Cli;

/// <summary>What one start of the exchange is asked for, beyond its directory's settings.</summary>
internal sealed record ServingPlan
{
    /// <summary>The script's path.</summary>
    public string? SetUp { get; init; }

    public DateTime? Clock { get; init; }

    public InputPlace? Skip { get; init; }

    public SyncMode? Sync { get; init; }

    public bool AcceptsLoss { get; init; }

    public bool IsSeed { get; init; }

    public int? MetricsPort { get; init; }

    /// <summary>Gives null if there is to be no console.</summary>
    public required Func<OperatorLog, CancellationToken, ConsoleProcess?> StartConsole { get; init; }
}
