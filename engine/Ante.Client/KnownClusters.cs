using System.Collections.Concurrent;
using System.Net;

namespace Ante.Client;

/// <summary>
/// The clusters that this process has been told of. A program that makes a new client for each connection gives each the same address,
/// which may be the very node that has gone.
/// </summary>
internal static class KnownClusters
{
    private const int MaxNodes = 1024;

    private static readonly ConcurrentDictionary<IPEndPoint, IPEndPoint[]> ByNode = [];

    public static IPEndPoint[] With(IPEndPoint node) => ByNode.GetValueOrDefault(node, []);

    public static void Add(IPEndPoint[] nodes)
    {
        if (ByNode.Count >= MaxNodes)
            ByNode.Clear();
        foreach (var node in nodes)
            ByNode[node] = nodes;
    }
}
