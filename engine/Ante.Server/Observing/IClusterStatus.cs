namespace Ante.Server.Observing;

/// <summary>How a node stands in its cluster. Any thread may ask.</summary>
internal interface IClusterStatus
{
    /// <summary>Null while it has no market. It is another one after each copy of the leader's.</summary>
    ExchangeServer? Server { get; }

    bool IsLeader { get; }

    /// <summary>Null while it leads, or follows a leader closely.</summary>
    string? WhyNotReady { get; }

    long Term { get; }

    /// <summary>The other nodes that answer it.</summary>
    int NodesReached { get; }

    /// <summary>Entries that the cluster has committed and its market has not had.</summary>
    long EntriesBehind { get; }

    /// <summary>The last input after which a majority is known to have the same events as it has.</summary>
    long AgreedRecord { get; }
}
