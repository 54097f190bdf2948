using System.Net;
using System.Text;

namespace Ante.Codecs;

/// <summary>
/// How a node tells a client of its cluster: in the words with which it refuses a logon, and in a message after one that it accepts.
/// Both are text, so that a client that knows nothing of clusters still shows its user where to go.
/// </summary>
internal static class NodeWords
{
    public const int MaxNodes = 5;

    private const string LeaderIs = "the leader is ";
    private const string NodesAre = "the nodes are ";

    public static string Following(IPEndPoint leader, IEnumerable<IPEndPoint> nodes) =>
        $"this node does not lead its cluster; {LeaderIs}{leader}; {List(nodes)}";

    public static string Leaderless(IEnumerable<IPEndPoint> nodes) =>
        $"the cluster has no leader, since this node cannot reach a majority; {List(nodes)}";

    public static IPEndPoint? LeaderIn(string words) => After(LeaderIs, words).FirstOrDefault();

    public static IPEndPoint[] NodesIn(string words) => After(NodesAre, words);

    public static byte[] Message(IEnumerable<IPEndPoint> nodes) =>
        new NodesEncoder(new byte[Schema.MaxMessageLength]) { Text = Encoding.UTF8.GetBytes(List(nodes)) }.Encoded.ToArray();

    /// <summary>Null for any other message.</summary>
    public static IPEndPoint[]? NodesIn(ReadOnlySpan<byte> message) =>
        NodesDecoder.TryWrap(message, out var nodes) ? NodesIn(Encoding.UTF8.GetString(nodes.Text)) : null;

    private static string List(IEnumerable<IPEndPoint> nodes) => $"{NodesAre}{string.Join(' ', nodes)}";

    private static IPEndPoint[] After(string phrase, string words) => words.Split(phrase, 2) is [_, var rest]
        ? [.. rest.Split(';')[0].Split(' ').Select(Parse).OfType<IPEndPoint>().Take(MaxNodes)]
        : [];

    private static IPEndPoint? Parse(string word) => IPEndPoint.TryParse(word, out var node) && node.Port > 0 ? node : null;
}
