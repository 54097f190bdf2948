using System.Net;
using System.Net.Sockets;
using Tomlyn.Syntax;

namespace Ante.Client;

/// <summary>Turns a venue file's text into its partitions, or says which line is wrong.</summary>
/// <param name="text">Its lines end with a line feed.</param>
internal sealed class VenueFileReader(string text, string? path)
{
    private const int Format = 1;
    private const int MaxServers = 9;
    private const int MaxNameLength = 32;

    private readonly Dictionary<string, int> lineOf = new(StringComparer.OrdinalIgnoreCase);

    public static string KeyOf(KeySyntax? key) => key switch
    {
        { DotKeys.ChildrenCount: 0, Key: BareKeySyntax bare } => bare.Key?.Text?.ToLowerInvariant() ?? "",
        { DotKeys.ChildrenCount: 0, Key: StringValueSyntax quoted } => quoted.Value?.ToLowerInvariant() ?? "",
        _ => key?.ToString().Trim() ?? "",
    };

    public VenueFile Read()
    {
        var document = TomlText.Parse(text);
        foreach (var pair in document.KeyValues)
        {
            if (KeyOf(pair.Key) != "format")
                throw Unknown(pair, "only format comes before the first [[partition]]");
            if (pair.Value is not IntegerValueSyntax { Value: Format })
                throw Fault(LineOf(pair), $"format must be {Format}, with no quotes. That is all that this version reads");
        }

        if (document.Tables.Skip(VenueFile.MaxPartitions).FirstOrDefault() is { } excess)
            throw Fault(LineOf(excess), $"a venue has at most {VenueFile.MaxPartitions} partitions");
        return document.Tables.Any()
            ? new VenueFile([.. document.Tables.Select(ReadPartition)], path)
            : throw Fault(1, "there is no [[partition]]");
    }

    private static int LineOf(SyntaxNode node) => node.Span.Start.Line + 1;

    private static TextException Fault(int line, string cause) => new(cause, line);

    private static TextException Unknown(KeyValueSyntax pair, string known) =>
        Fault(LineOf(pair), $"unknown key {TomlText.Quoted(KeyOf(pair.Key))}: {known}");

    private static bool IsName(string name) =>
        name.Length is > 0 and <= MaxNameLength && name.All(letter => char.IsAsciiLetterOrDigit(letter) || letter is '-' or '_');

    private Partition ReadPartition(TableSyntaxBase table)
    {
        if (table is not TableArraySyntax || KeyOf(table.Name) != "partition")
            throw Fault(LineOf(table), "each table must be headed [[partition]]");

        Dictionary<string, KeyValueSyntax> pairs = [];
        foreach (var pair in table.Items)
        {
            var key = KeyOf(pair.Key);
            if (key is not ("name" or "servers" or "classes" or "data" or "response-port"))
                throw Unknown(pair, "a partition has name, servers, classes, data and response-port");
            if (!pairs.TryAdd(key, pair))
                throw Fault(LineOf(pair), $"{key} is already set on line {LineOf(pairs[key])}");
        }

        if (pairs.GetValueOrDefault("name") is not { Value: StringValueSyntax { Value: { } given } } named || !IsName(given.Trim()))
        {
            var line = LineOf((SyntaxNode?)pairs.GetValueOrDefault("name") ?? table);
            throw Fault(line, $"a partition needs a name, in quotes, of up to {MaxNameLength} letters, digits, - and _");
        }

        var (name, servers) = (given.Trim(), WordsIn(pairs, "servers"));
        Claim($"partition {name}", LineOf(named));
        if (servers.Count is 0 or > MaxServers)
            throw Fault(LineOf(table), $"partition {name} needs 1 to {MaxServers} servers, as in servers = [\"127.0.0.1:24004\"]");
        return new Partition(
            name,
            servers.ConvertAll(Server),
            WordsIn(pairs, "classes").ConvertAll(Class),
            WordsIn(pairs, "data").ConvertAll(Folder),
            pairs.TryGetValue("response-port", out var port) ? Port(port) : null);
    }

    private static int Port(KeyValueSyntax pair) =>
        pair.Value is IntegerValueSyntax { Value: > 0 and <= ushort.MaxValue and var port }
            ? (int)port
            : throw Fault(LineOf(pair), "response-port must be a whole number from 1 to 65,535");

    /// <summary>One string stands for a list of one.</summary>
    private static List<Word> WordsIn(Dictionary<string, KeyValueSyntax> pairs, string key)
    {
        if (!pairs.TryGetValue(key, out var pair))
            return [];

        IEnumerable<ValueSyntax?> values = pair.Value is ArraySyntax list ? list.Items.Select(item => item.Value) : [pair.Value];
        return
        [
            .. values.Select(value => value is StringValueSyntax { Value: { } word } && !string.IsNullOrWhiteSpace(word)
                ? new Word(word.Trim(), LineOf(value))
                : throw Fault(LineOf(pair), $"{key} must be a list of words in quotes")),
        ];
    }

    private IPEndPoint Server(Word word)
    {
        if (!Uri.TryCreate(word.Text.Contains("://") ? word.Text : $"udp://{word.Text}", UriKind.Absolute, out var uri)
            || uri is not { Scheme: "udp", Port: not 0, PathAndQuery: "/" or "", UserInfo: "", Host.Length: > 0 }
            || (IPAddress.TryParse(uri.Host, out var number) && !TomlText.ReadsAsWritten(word.Text.Split("://")[^1].TrimEnd('/'), number))
            || word.Text.All(char.IsAsciiDigit))
        {
            throw Fault(word.Line, $"servers must each be HOST or HOST:PORT, not {TomlText.Quoted(word.Text)}");
        }

        try
        {
            var address = Dns.GetHostAddresses(uri.DnsSafeHost).OrderBy(each => each.AddressFamily).First();
            var server = new IPEndPoint(address, uri.Port > 0 ? uri.Port : Schema.DefaultPort);
            Claim($"server {server}", word.Line);
            return server;
        }
        catch (Exception problem) when (problem is SocketException or ArgumentException or InvalidOperationException)
        {
            throw Fault(word.Line, $"servers: there is no host \"{uri.Host}\" to connect to");
        }
    }

    private string Class(Word word)
    {
        var name = word.Text.ToUpperInvariant();
        var isClass = name.Length <= ClassName.MaxLength && name.All(letter => char.IsAsciiLetterOrDigit(letter) || letter == '.');
        if (!isClass && name != VenueFile.AllOthers)
            throw Fault(word.Line, $"classes must each be a class's name, or \"*\" for all others, not {TomlText.Quoted(word.Text)}");
        Claim($"class {name}", word.Line);
        return name;
    }

    /// <summary>From the file's own folder, so that it means the same wherever a command is run.</summary>
    private string Folder(Word word)
    {
        if (word.Text.Any(char.IsControl))
            throw Fault(word.Line, $"data holds a control character: {TomlText.PathAdvice}");

        var folder = Path.TrimEndingDirectorySeparator(Path.Combine(Path.GetDirectoryName(path) ?? "", word.Text));
        Claim($"directory {Path.GetFullPath(folder)}", word.Line);
        return folder;
    }

    private void Claim(string what, int line)
    {
        if (!lineOf.TryAdd(what, line))
            throw Fault(line, $"{what} is already on line {lineOf[what]}");
    }

    private sealed record Word(string Text, int Line);
}
