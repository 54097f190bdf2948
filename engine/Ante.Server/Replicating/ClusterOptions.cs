using System.Net;

namespace Ante.Server.Replicating;

/// <summary>A server's place in a cluster.</summary>
internal sealed record ClusterOptions
{
    /// <summary>Members reach each on UDP, and the others on TCP. None for a server that is alone.</summary>
    public IReadOnlyList<IPEndPoint> Nodes { get; init; } = [];

    /// <summary>Which of them this is, from 1.</summary>
    public int Node { get; init; } = 1;

    /// <summary>A node stands for election after from one to two times this without a leader.</summary>
    public TimeSpan ElectionTimeout { get; init; } = TimeSpan.FromMilliseconds(200);

    /// <summary>The bytes of replicated inputs that are kept for a node that is away. One that needs older ones gets a snapshot.</summary>
    public long LogLength { get; init; } = 256 << 20;

    public bool IsOn => Nodes.Count > 0;

    public IPEndPoint Address => Nodes[Node - 1];

    public int Majority => (Nodes.Count / 2) + 1;
}
