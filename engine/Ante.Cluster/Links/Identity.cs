using System.IO.Hashing;
using System.Text;

namespace Ante.Cluster.Links;

/// <summary>Who a node says that it is, and whom it will work with.</summary>
internal sealed class Identity(ClusterOptions options, ClusterKey key, Func<ulong> cluster)
{
    /// <summary>Raise it with any change to notes or entries.</summary>
    private const int LinkFormat = 1;

    private readonly ulong ground =
        XxHash3.HashToUInt64(Encoding.ASCII.GetBytes($"{LinkFormat} {Edition.Latest} {string.Join(' ', options.Nodes)}"));

    public ClusterKey Key => key;

    public Note Sign(Note note, int length) =>
        note with { From = (byte)options.Node, Ground = ground, Cluster = cluster(), Length = length };

    /// <returns>Why the request is refused, in words for its sender, or null.</returns>
    public string? Check(in Note request) =>
        request.Ground != ground ? "it has other cluster-nodes, or runs a version of Ante with other rules"
        : request.From == options.Node || request.From < 1 || request.From > options.Nodes.Count ? "it has the same cluster-node"
        : request.Cluster != 0 && cluster() is not 0 and var own && request.Cluster != own ? "it was seeded as another cluster"
        : null;
}
