using Ante.Client;
using Ante.Server;
using Ante.Server.Journal;
using Tomlyn.Syntax;

namespace Ante.Cli;

/// <summary>Reads the server's settings file, and writes a new one.</summary>
internal static class SettingsFile
{
    private static readonly TextLimit Limit = new("a settings file", Characters: 1 << 20, Lines: 10_000);

    public static string Write(ServerOptions options) =>
        string.Join("\n", ServerSettings.All.Select(setting => setting.Lines(options)));

    /// <param name="usual">What holds where the file is silent, if not a server's defaults.</param>
    public static ServerOptions Read(TextSource source, ServerOptions? usual = null)
    {
        var document = InputException.Naming(source.Name, toml => TomlText.Parse(toml, Explain), source.Within(Limit).Whole().Text);
        if (document.Tables.FirstOrDefault() is { } table)
            throw new InputException(source.Name, table.Span.Start.Line + 1, $"this file has no tables, so [{table.Name}] must go");

        var (options, lineOf) = (usual ?? new ServerOptions(), new Dictionary<string, int>());
        foreach (var pair in document.KeyValues.OrderBy(pair => KeyOf(pair)?.ToLowerInvariant() != "format"))
        {
            var (key, line) = (KeyOf(pair), pair.Span.Start.Line + 1);
            var setting = ServerSettings.Find(key) ?? throw new InputException(source.Name, line, $"unknown key {TomlText.Quoted(key)}");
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

    /// <summary>TOML's own words name no key, and mean little to someone who has only left out a pair of quotes.</summary>
    private static string? Explain(string line) => ServerSettings.Find(line.Split('=', ' ', '\t', ':')[0]) is { } setting
        ? $"{setting.Key} must be {setting.Expected}, as in {setting.Key} = {setting.Show(new ServerOptions())}"
        : null;

    private static string? KeyOf(KeyValueSyntax pair) => pair.Key switch
    {
        { DotKeys.ChildrenCount: 0, Key: BareKeySyntax bare } => bare.Key?.Text,
        { DotKeys.ChildrenCount: 0, Key: StringValueSyntax quoted } => quoted.Value,
        var dotted => dotted?.ToString().Trim(),
    };
}
