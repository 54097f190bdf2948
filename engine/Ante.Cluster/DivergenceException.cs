namespace Ante.Cluster;

/// <summary>The same inputs have given this node another market than the others, so it must answer nobody.</summary>
internal sealed class DivergenceException(int otherNode, long agreedRecord) : Exception(
    $"this node's market differs from node {otherNode}'s, and no majority shares it, so the node has stopped. "
    + $"{(agreedRecord > 0 ? $"Their events were the same at record {agreedRecord}. " : "")}Compare them with ante verify.");
