using System.Globalization;
using System.Net;
using System.Net.Sockets;
using Tomlyn;
using Tomlyn.Parsing;
using Tomlyn.Syntax;

namespace Ante.Client;

/// <summary>TOML as people type and paste it, for the venue file and the server's settings.</summary>
internal static class TomlText
{
    public const string PathAdvice = "write a path that has backslashes in single quotes";

    private const int LongestExcerpt = 80;
    private const string DoubleQuotes = "\"\u201C\u201D\u201E";
    private const string SingleQuotes = "'\u2018\u2019\u201A";

    /// <summary>Each node's span is also its place in the text that was given.</summary>
    /// <param name="text">Its lines end with a line feed.</param>
    /// <param name="explain">Says better than the parser what is wrong with a line, or gives null.</param>
    /// <exception cref="TextException">It is not TOML.</exception>
    public static DocumentSyntax Parse(string text, Func<string, string?>? explain = null)
    {
        var plain = Plain(text);
        var document = Syntax(plain);
        if (document.Diagnostics.FirstOrDefault() is not { Span.Start.Line: var at } fault)
            return document;

        var line = plain.Split('\n').ElementAtOrDefault(at)?.Trim() ?? "";
        var advice = line.Split('#')[0] is var code && code.Contains('\\') && code.Contains('"') ? PathAdvice : null;
        var cause = (advice is null ? explain?.Invoke(line) : null) ?? $"cannot read {Quoted(line)}: {advice ?? Excerpt(fault.Message)}";
        throw new TextException(cause, at + 1);
    }

    public static string Quoted(string? words) => $"\"{Excerpt(words ?? "")}\"";

    /// <summary>By the old rules for addresses <c>010.0.0.1</c> is 8.0.0.1, and <c>10.1</c> is 10.0.0.1. Nobody means that.</summary>
    /// <param name="written">The address, with or without a port.</param>
    public static bool ReadsAsWritten(string written, IPAddress address) => address.AddressFamily != AddressFamily.InterNetwork
        || written.Split(':')[0].Split('.')
            .Select(part => int.TryParse(part, NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : -1)
            .SequenceEqual(address.GetAddressBytes().Select(part => (int)part));

    private static string Excerpt(string words) => words.Length > LongestExcerpt ? $"{words[..LongestExcerpt]}..." : words;

    private static DocumentSyntax Syntax(string text)
    {
        try
        {
            return SyntaxParser.Parse(text, "toml", validate: false);
        }
        catch (TomlException)
        {
            throw new TextException("its brackets or braces are nested too deeply");
        }
    }

    /// <summary>A word processor's quotes and spaces become TOML's own, one for one. Strings and comments stay as they are.</summary>
    private static string Plain(string text)
    {
        var plain = text.ToCharArray();
        for (var at = 0; at < plain.Length; at++)
        {
            if (plain[at] == '#')
                at = text.IndexOf('\n', at) is >= 0 and var end ? end : text.Length;
            else if (DoubleQuotes.Contains(plain[at]))
                at = Straighten(plain, at, DoubleQuotes);
            else if (SingleQuotes.Contains(plain[at]))
                at = Straighten(plain, at, SingleQuotes);
            else if (plain[at] == '\u200B' || char.GetUnicodeCategory(plain[at]) == UnicodeCategory.SpaceSeparator)
                plain[at] = ' ';
        }

        return new string(plain);
    }

    /// <summary>Only a string that a curly quote opens can be closed by one.</summary>
    /// <returns>Where the string ends.</returns>
    private static int Straighten(char[] text, int start, string quotes)
    {
        var (straight, end) = (quotes[0], start + 1);
        var closers = text[start] == straight ? quotes.AsSpan(0, 1) : quotes;
        while (end < text.Length && !closers.Contains(text[end]))
            end += straight == '"' && text[end] == '\\' ? 2 : 1;
        if (end < text.Length)
            (text[start], text[end]) = (straight, straight);
        return end;
    }
}
