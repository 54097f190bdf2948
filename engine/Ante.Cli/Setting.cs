using System.Net;
using Ante.Client;
using Ante.Scripts;
using Ante.Server;
using Tomlyn.Syntax;

namespace Ante.Cli;

/// <summary>One key of the settings file: what it means, what it takes, and where in the server's options it goes.</summary>
/// <param name="Apply">Gives null for a value that is not what is expected.</param>
internal sealed record Setting(
    string Key,
    string Meaning,
    string Expected,
    Func<ServerOptions, string> Show,
    Func<ServerOptions, ValueSyntax?, ServerOptions?> Apply)
{
    public delegate ServerOptions Change<in T>(ServerOptions options, T value);

    public static Setting Number(string key, string meaning, (int Least, int Most) range, Func<ServerOptions, int> get, Change<int> set) =>
        new(key, meaning, $"a whole number from {range.Least:N0} to {range.Most:N0}",
            options => $"{get(options)}",
            (options, value) => value is IntegerValueSyntax { Value: var number } && number >= range.Least && number <= range.Most
                ? set(options, (int)number)
                : null);

    public static Setting Address(string key, string meaning, Func<ServerOptions, IPAddress> get, Change<IPAddress> set) =>
        new(key, meaning, "an IP address in quotes, in full and with no leading zeros",
            options => $"\"{get(options)}\"",
            (options, value) => WordIn(value) is { } text && IPAddress.TryParse(text, out var address)
                && TomlText.ReadsAsWritten(text, address)
                ? set(options, address)
                : null);

    public static Setting Text(string key, string meaning, string start, Func<ServerOptions, string?> get, Change<string?> set) =>
        new(key, meaning, $"text in quotes{(start == "" ? "" : $" that starts with {start}")}, or \"\" for none",
            options => System.Text.Json.JsonSerializer.Serialize(get(options) ?? ""),
            (options, value) => value is StringValueSyntax { Value: { } text }
                && (text == "" || text.StartsWith(start, StringComparison.Ordinal))
                ? set(options, text == "" ? null : text)
                : null);

    public static Setting Choice<T>(string key, string meaning, Func<ServerOptions, T> get, Change<T> set)
        where T : struct, Enum => new(key, meaning, $"one of {Vocabulary.All<T>()}, in quotes",
            options => $"\"{get(options).Word()}\"",
            (options, value) => WordIn(value) is { } word && Vocabulary.Parse<T>(word) is { } choice
                ? set(options, choice)
                : null);

    public static string? WordIn(ValueSyntax? value) => (value as StringValueSyntax)?.Value?.Trim();

    public string Lines(ServerOptions options) => $"# {Meaning}\n# Takes {Expected}.\n{Key} = {Show(options)}\n";
}
