using System.Net;
using Ante.Client;
using Ante.Scripts;
using Ante.Server;
using Ante.Server.Journal;
using Tomlyn.Syntax;

namespace Ante.Cli;

/// <summary>The server's settings file. Each key is described once, here, for reading it and for writing a new file.</summary>
internal static class SettingsFile
{
    public const int MaxRateLimit = 10_000_000;

    private const int Format = 2;
    private const int Mebibyte = 1 << 20;

    private static readonly TextLimit Limit = new("a settings file", Characters: 1 << 20, Lines: 10_000);

    private static readonly Setting[] Settings =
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

    private delegate ServerOptions Change<in T>(ServerOptions options, T value);

    public static string Write(ServerOptions options) =>
        string.Join("\n", Settings.Select(each => $"# {each.Meaning}\n# Takes {each.Expected}.\n{each.Key} = {each.Show(options)}\n"));

    /// <param name="usual">What holds where the file is silent, if not a server's defaults.</param>
    public static ServerOptions Read(TextSource source, ServerOptions? usual = null)
    {
        var document = Parse(source);
        if (document.Tables.FirstOrDefault() is { } table)
            throw new InputException(source.Name, table.Span.Start.Line + 1, $"this file has no tables, so [{table.Name}] must go");

        var (options, lineOf) = (usual ?? new ServerOptions(), new Dictionary<string, int>());
        foreach (var pair in document.KeyValues.OrderBy(pair => KeyOf(pair)?.ToLowerInvariant() != "format"))
        {
            var (key, line) = (KeyOf(pair), pair.Span.Start.Line + 1);
            var setting = Find(key) ?? throw new InputException(source.Name, line, $"unknown key {TomlText.Quoted(key)}");
            if (!lineOf.TryAdd(setting.Key, line))
                throw new InputException(source.Name, line, $"{key} is already set on line {lineOf[setting.Key]}");
            if (pair.Value is StringValueSyntax { Value: { } text } && text.Any(char.IsControl))
                throw new InputException(source.Name, line, $"{key} holds a control character: {TomlText.PathAdvice}");
            options = setting.Apply(options, pair.Value)
                ?? throw new InputException(source.Name, line, $"{key} must be {setting.Expected}");
        }

        if (options.Cluster.IsOn && options.Cluster.Node > options.Cluster.Nodes.Count)
            throw new InputException(source.Name, lineOf.GetValueOrDefault("cluster-node"), "cluster-node must be one of cluster-nodes");
        if (options.Cluster.IsOn && options.Sync != SyncMode.Disk)
            throw new InputException(source.Name, lineOf.GetValueOrDefault("sync"), "sync must be \"disk\" in a cluster");
        if (options.Cluster.IsOn && options.Channels is not { Commands: null, Feed: null })
            throw new InputException(source.Name, lineOf.GetValueOrDefault("cluster-nodes"), "a cluster takes no channel or feed-channel");
        return options.Limits.ReservedOrders <= options.Limits.Orders / 10
            ? options
            : throw new InputException(
                source.Name,
                lineOf.GetValueOrDefault("reserved-orders", lineOf.GetValueOrDefault("orders")),
                "reserved-orders must be at most a tenth of orders");
    }

    private static DocumentSyntax Parse(TextSource source)
    {
        try
        {
            return TomlText.Parse(source.Within(Limit).Whole().Text, Explain);
        }
        catch (TextException problem)
        {
            throw new InputException(problem.In(source.Name));
        }
    }

    private static string? WordIn(ValueSyntax? value) => (value as StringValueSyntax)?.Value?.Trim();

    private static Setting? Find(string? key) => Array.Find(Settings, each => each.Key.Equals(key, StringComparison.OrdinalIgnoreCase));

    /// <summary>TOML's own words name no key, and mean little to someone who has only left out a pair of quotes.</summary>
    private static string? Explain(string line) => Find(line.Split('=', ' ', '\t', ':')[0]) is { } setting
        ? $"{setting.Key} must be {setting.Expected}, as in {setting.Key} = {setting.Show(new ServerOptions())}"
        : null;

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

    private static string? KeyOf(KeyValueSyntax pair) => pair.Key switch
    {
        { DotKeys.ChildrenCount: 0, Key: BareKeySyntax bare } => bare.Key?.Text,
        { DotKeys.ChildrenCount: 0, Key: StringValueSyntax quoted } => quoted.Value,
        var dotted => dotted?.ToString().Trim(),
    };

    private static Setting Number(string key, string meaning, (int Least, int Most) range, Func<ServerOptions, int> get, Change<int> set) =>
        new(key, meaning, $"a whole number from {range.Least:N0} to {range.Most:N0}",
            options => $"{get(options)}",
            (options, value) => value is IntegerValueSyntax { Value: var number } && number >= range.Least && number <= range.Most
                ? set(options, (int)number)
                : null);

    private static Setting Address(string key, string meaning, Func<ServerOptions, IPAddress> get, Change<IPAddress> set) =>
        new(key, meaning, "an IP address in quotes, in full and with no leading zeros",
            options => $"\"{get(options)}\"",
            (options, value) => WordIn(value) is { } text && IPAddress.TryParse(text, out var address)
                && TomlText.ReadsAsWritten(text, address)
                ? set(options, address)
                : null);

    private static Setting Text(string key, string meaning, string start, Func<ServerOptions, string?> get, Change<string?> set) =>
        new(key, meaning, $"text in quotes{(start == "" ? "" : $" that starts with {start}")}, or \"\" for none",
            options => System.Text.Json.JsonSerializer.Serialize(get(options) ?? ""),
            (options, value) => value is StringValueSyntax { Value: { } text }
                && (text == "" || text.StartsWith(start, StringComparison.Ordinal))
                ? set(options, text == "" ? null : text)
                : null);

    private static Setting Choice<T>(string key, string meaning, Func<ServerOptions, T> get, Change<T> set)
        where T : struct, Enum => new(key, meaning, $"one of {Vocabulary.All<T>()}, in quotes",
            options => $"\"{get(options).Word()}\"",
            (options, value) => WordIn(value) is { } word && Vocabulary.Parse<T>(word) is { } choice
                ? set(options, choice)
                : null);

    /// <param name="Apply">Gives null for a value that is not what is expected.</param>
    private sealed record Setting(
        string Key,
        string Meaning,
        string Expected,
        Func<ServerOptions, string> Show,
        Func<ServerOptions, ValueSyntax?, ServerOptions?> Apply);
}
