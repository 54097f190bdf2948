namespace Ante.Server.Replicating;

/// <summary>One unbroken time as the leader, with all that the gateway must go on from.</summary>
/// <param name="LastCommandNumbers">By member.</param>
/// <param name="LastRunsEnd">The last stamp of the leader before.</param>
internal sealed record Tenure(long Term, long[] LastCommandNumbers, Timestamp LastRunsEnd);

/// <summary>What a node's gateway asks of its cluster, from its own thread.</summary>
internal interface ILeadership
{
    /// <summary>Null unless this node leads.</summary>
    Tenure? Tenure { get; }

    /// <summary>Why a logon is refused while it does not. Null during an election, for whose end the logon should wait.</summary>
    string? Refusal { get; }

    /// <summary>The system's time when another node was last known to lead. Any logon from before then may have been used there.</summary>
    Timestamp OthersLedUntil { get; }
}
