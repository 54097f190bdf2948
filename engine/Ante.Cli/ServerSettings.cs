using System.Net;
using Ante.Client;
using Ante.Server;
using Tomlyn.Syntax;
using static Ante.Cli.Setting;

namespace Ante.Cli;

/// <summary>Each key of the settings file is described once, here, for reading it and for writing a new file.</summary>
internal static class ServerSettings
{
    public const int MaxRateLimit = 10_000_000;

    private const int Format = 2;
    private const int Mebibyte = 1 << 20;

    public static readonly Setting[] All =
    [
        Number("format", "The version of this file's layout.", (1, Format), _ => Format, WithDefaultsOf),
        Address("bind", "The address to listen on. \"0.0.0.0\" lets other machines connect.",
            o => o.Bind, (o, bind) => o with { Bind = bind }),
        Number("port", "The UDP port. 0 picks a free one.", (0, 65_535), o => o.Port, (o, port) => o with { Port = port }),
        Number("response-port", "The UDP port that members behind NAT ask for their events. 0 offers none.", (0, 65_535),
            o => o.Channels.ResponsePort, (o, port) => o with { Channels = o.Channels with { ResponsePort = port } }),
        Text("channel", "A stock media driver's channel on which members log on too, such as \"aeron:ipc\".", "aeron:",
            o => o.Channels.Commands, (o, channel) => o with { Channels = o.Channels with { Commands = channel } }),
        Text("feed-channel", "A stock media driver's channel on which the feed is sent once for everyone.", "aeron:",
            o => o.Channels.Feed, (o, channel) => o with { Channels = o.Channels with { Feed = channel } }),
        Text("aeron-dir", "That driver's directory, if it is not Aeron's usual one.", "",
            o => o.Channels.Directory, (o, folder) => o with { Channels = o.Channels with { Directory = folder } }),
        Choice("sync", "How far an input goes before it is answered.", o => o.Sync, (o, mode) => o with { Sync = mode }),
        Number("segment-mib", "The size of each file of the journal and of the events.", (1, 1024),
            o => (int)(o.SegmentLength / Mebibyte), (o, size) => o with { SegmentLength = (long)size * Mebibyte }),
        Number("snapshot-seconds", "The time between snapshots. 0 takes them only on command and at a stop.", (0, 604_800),
            o => (int)o.SnapshotInterval.TotalSeconds, (o, seconds) => o with { SnapshotInterval = TimeSpan.FromSeconds(seconds) }),
        Number("keep-snapshots", "Delete what comes before this many snapshots. 0 deletes nothing.", (0, 10_000),
            o => o.KeepSnapshots, (o, count) => o with { KeepSnapshots = count }),
        Choice("roll-days", "Whether the server closes each trading day and starts the next by itself.",
            o => o.DayRolling, (o, rolling) => o with { DayRolling = rolling }),
        Number("close-after-minutes", "How long after the stock markets' close it closes what the specialists have not.", (0, 479),
            o => (int)o.CloseAfter.TotalMinutes, (o, minutes) => o with { CloseAfter = TimeSpan.FromMinutes(minutes) }),
        Choice("threading", "One thread for all stages, a thread each, or whichever suits the cores.",
            o => o.Threading, (o, mode) => o with { Threading = mode }),
        Choice("idle", "What a thread does with no work. Spin only with a core for every thread.",
            o => o.Idling, (o, idling) => o with { Idling = idling }),
        Number("max-sessions", "Connections at one time.", (1, 16_384), o => o.MaxSessions, (o, most) => o with { MaxSessions = most }),
        Number("rate-limit", "Messages a second for each member. 0 sets no limit.", (0, MaxRateLimit),
            o => o.RateLimit, (o, rate) => o with { RateLimit = rate }),
        Number("orders", "Live orders in all. One member may have half.", (1000, ServerOptions.MaxPool),
            o => o.Limits.Orders, (o, most) => o with { Limits = o.Limits with { Orders = most } }),
        Number("reserved-orders", "Orders that each member can always have.", (0, 100_000),
            o => o.Limits.ReservedOrders, (o, least) => o with { Limits = o.Limits with { ReservedOrders = least } }),
        Number("claims", "Claims in all open take-size windows.", (1000, ServerOptions.MaxPool),
            o => o.Limits.Claims, (o, most) => o with { Limits = o.Limits with { Claims = most } }),
        new("metrics-port", "The TCP port for /metrics, /healthz and /readyz. 0 picks a free one.",
            "\"off\", or a whole number from 0 to 65,535", o => $"{(object?)o.Monitoring.Port ?? "\"off\""}", WithMetricsPort),
        Address("metrics-bind", "The address for them. They ask for no password.",
            o => o.Monitoring.Bind, (o, bind) => o with { Monitoring = o.Monitoring with { Bind = bind } }),
        Number("stuck-seconds", "How long one turn of a stage may last before the server is unhealthy.", (1, 3600),
            o => (int)o.Monitoring.StuckAfter.TotalSeconds,
            (o, seconds) => o with { Monitoring = o.Monitoring with { StuckAfter = TimeSpan.FromSeconds(seconds) } }),
        Choice("log", "How to write the log, on standard error. Only json tells of each session.",
            o => o.Monitoring.Log, (o, format) => o with { Monitoring = o.Monitoring with { Log = format } }),
        new("cluster-nodes", "Every node of this server's cluster, in the same order on each. None for a server that is alone.",
            "a list of 3 or 5 different addresses such as \"10.0.0.1:24004\", or of none",
            o => $"[{string.Join(", ", o.Cluster.Nodes.Select(node => $"\"{node}\""))}]", WithNodes),
        Number("cluster-node", "Which of them this is. It listens there, on UDP and on TCP.", (1, NodeWords.MaxNodes),
            o => o.Cluster.Node, (o, node) => o with { Cluster = o.Cluster with { Node = node } }),
        Number("election-ms", "A node stands for election after from one to two times this without a leader.", (50, 60_000),
            o => (int)o.Cluster.ElectionTimeout.TotalMilliseconds,
            (o, ms) => o with { Cluster = o.Cluster with { ElectionTimeout = TimeSpan.FromMilliseconds(ms) } }),
        Number("cluster-log-mib", "The inputs kept for a node that is away. One that needs older ones gets a copy.", (1, 16_384),
            o => (int)(o.Cluster.LogLength / Mebibyte),
            (o, size) => o with { Cluster = o.Cluster with { LogLength = (long)size * Mebibyte } }),
    ];

    public static Setting? Find(string? key) => Array.Find(All, each => each.Key.Equals(key, StringComparison.OrdinalIgnoreCase));

    /// <summary>A file of format 1 is an operator's who turns the day himself, and whose <c>next-day</c> must not skip one.</summary>
    private static ServerOptions WithDefaultsOf(ServerOptions options, int format) =>
        format == 1 ? options with { DayRolling = DayRolling.Manual } : options;

    private static ServerOptions? WithMetricsPort(ServerOptions options, ValueSyntax? value) => value switch
    {
        IntegerValueSyntax { Value: >= 0 and <= 65_535 and var port } =>
            options with { Monitoring = options.Monitoring with { Port = (int)port } },
        _ when "off".Equals(WordIn(value), StringComparison.OrdinalIgnoreCase) =>
            options with { Monitoring = options.Monitoring with { Port = null } },
        _ => null,
    };

    private static ServerOptions? WithNodes(ServerOptions options, ValueSyntax? value)
    {
        if (value is not ArraySyntax { Items: { ChildrenCount: 0 or 3 or 5 } items })
            return null;

        var nodes = items.Select(item => NodeAt(WordIn(item.Value) ?? "")).OfType<IPEndPoint>().Distinct().ToList();
        return nodes.Count == items.ChildrenCount && nodes.All(node => node.AddressFamily == nodes[0].AddressFamily)
            ? options with { Cluster = options.Cluster with { Nodes = nodes.Count > 0 ? nodes : Array.Empty<IPEndPoint>() } }
            : null;
    }

    private static IPEndPoint? NodeAt(string text) => IPEndPoint.TryParse(text, out var node)
        && node.Port > 0 && !DataDirectory.IsEveryAddress(node.Address) && TomlText.ReadsAsWritten(text, node.Address)
            ? node
            : null;
}
