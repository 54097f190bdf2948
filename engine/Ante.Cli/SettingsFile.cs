using System.Net;
using Ante.Scripts;
using Ante.Server;
using Ante.Server.Threading;
using Tomlyn.Parsing;
using Tomlyn.Syntax;

namespace Ante.Cli;

/// <summary>The server's settings file. Each key is described once, here, for reading it and for writing a new file.</summary>
internal static class SettingsFile
{
    private const int Format = 1;
    private const int MaxLines = 10_000;

    private static readonly Setting[] Settings =
    [
        Number("format", "The version of this file's layout.", Format, Format, _ => Format, (options, _) => options),
        new("bind", "The address to listen on. \"0.0.0.0\" lets other machines connect.", "an IP address in quotes",
            options => $"\"{options.Bind}\"",
            (options, value) =>
                IPAddress.TryParse((value as StringValueSyntax)?.Value, out var bind) ? options with { Bind = bind } : null),
        Number(
            "port",
            "The UDP port. 0 picks a free one.",
            0,
            65_535,
            options => options.Port,
            (options, port) => options with { Port = port }),
        Choice("threading", "One thread for all stages, a thread each, or whichever suits the cores.",
            options => options.Threading, (options, mode) => options with { Threading = mode }),
        Choice<Idling>("idle", "What a thread does with no work. Spin only with a core for every thread.",
            options => options.Idling, (options, idling) => options with { Idling = idling }),
        Number("max-sessions", "Connections at one time.", 1, 16_384,
            options => options.MaxSessions, (options, most) => options with { MaxSessions = most }),
        Number("orders", "Live orders in all. One member may have half.", 1000, 100_000_000,
            options => options.Limits.Orders, (options, most) => options with { Limits = options.Limits with { Orders = most } }),
        Number("reserved-orders", "Orders that each member can always have.", 0, 100_000,
            options =>
                options.Limits.ReservedOrders, (options, least) =>
                    options with { Limits = options.Limits with { ReservedOrders = least } }),
        Number("claims", "Claims in all open take-size windows.", 1000, 100_000_000,
            options => options.Limits.Claims, (options, most) => options with { Limits = options.Limits with { Claims = most } }),
    ];

    public static string Write(ServerOptions options) =>
        string.Join(
            "\n", Settings.Select(setting => $"# {setting.Meaning} Takes {setting.Expected}.\n{setting.Key} = {setting.Show(options)}\n"));

    public static ServerOptions Read(TextSource source)
    {
        var lines = source.Lines().Take(MaxLines + 1).Select(line => line.Text).ToList();
        if (lines.Count > MaxLines)
            throw new InputException(source.Name, MaxLines, "a settings file has at most 10,000 lines");

        var document = SyntaxParser.Parse(string.Join('\n', lines) + '\n', source.Name);
        if (document.Diagnostics.FirstOrDefault() is { } fault)
            throw new InputException(source.Name, fault.Span.Start.Line + 1, fault.Message);
        if (document.Tables.FirstOrDefault() is { } table)
            throw new InputException(source.Name, table.Span.Start.Line + 1, "this file has no tables");

        var options = new ServerOptions();
        foreach (var pair in document.KeyValues)
        {
            var (key, line) = (KeyOf(pair), pair.Span.Start.Line + 1);
            var setting = Array.Find(Settings, setting => setting.Key.Equals(key, StringComparison.OrdinalIgnoreCase))
                ?? throw new InputException(source.Name, line, $"unknown key \"{key}\"");
            options = setting.Apply(options, pair.Value)
                ?? throw new InputException(source.Name, line, $"{key} must be {setting.Expected}");
        }

        return options;
    }

    private static string? KeyOf(KeyValueSyntax pair) => pair.Key switch
    {
        { DotKeys.ChildrenCount: 0, Key: BareKeySyntax bare } => bare.Key?.Text,
        { DotKeys.ChildrenCount: 0, Key: StringValueSyntax quoted } => quoted.Value,
        var dotted => dotted?.ToString().Trim(),
    };

    private static Setting Number(
        string key, string meaning, int least, int most, Func<ServerOptions, int> get, Func<ServerOptions, int, ServerOptions> set) =>
        new(key, meaning, least == most ? $"{least}" : $"a whole number from {least:N0} to {most:N0}",
            options => $"{get(options)}",
            (options, value) =>
                value is IntegerValueSyntax { Value: var number } && number >= least && number <= most ? set(options, (int)number) : null);

    private static Setting Choice<T>(string key, string meaning, Func<ServerOptions, T> get, Func<ServerOptions, T, ServerOptions> set)
        where T : struct, Enum => new(key, meaning, $"one of {Vocabulary.All<T>()}, in quotes",
            options => $"\"{get(options).Word()}\"",
            (options, value) =>
                value is StringValueSyntax { Value: { } word } && Vocabulary.Parse<T>(word) is { } choice ? set(options, choice) : null);

    /// <param name="Apply">Gives null for a value that is not what is expected.</param>
    private sealed record Setting(
        string Key, string Meaning, string Expected, Func<ServerOptions, string> Show, Func<ServerOptions, ValueSyntax?,
        ServerOptions?> Apply);
}
