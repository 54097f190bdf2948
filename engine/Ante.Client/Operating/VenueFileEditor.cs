using Tomlyn.Syntax;

namespace Ante.Client;

/// <summary>Gives a class to another partition in a venue file's text, and leaves its comments and its layout as they are.</summary>
internal static class VenueFileEditor
{
    /// <param name="text">A sound venue file, whose lines end with a line feed.</param>
    public static string WithClass(string text, string className, int place)
    {
        foreach (var pair in TablesIn(text).Select(table => PairIn(table, "classes")))
        {
            if (pair?.Value is StringValueSyntax only && Is(only, className))
                return WithClass(Replace(text, only, "[]"), className, place);
            if ((pair?.Value as ArraySyntax)?.Items.FirstOrDefault(item => Is(item.Value, className)) is { } item)
                return WithClass(Without(text, item), className, place);
        }

        var table = TablesIn(text)[place];
        return PairIn(table, "classes")?.Value switch
        {
            ArraySyntax list when list.Items.Any(item => Is(item.Value, VenueFile.AllOthers)) => text,
            ArraySyntax { Items.ChildrenCount: > 0 } list => text.Insert(EndOf(list.Items.Last().Value!), $", \"{className}\""),
            ArraySyntax list => text.Insert(EndOf(list.OpenBracket!), $"\"{className}\""),
            StringValueSyntax only => Is(only, VenueFile.AllOthers) ? text : Replace(text, only, $"[\"{only.Value}\", \"{className}\"]"),
            _ => text.Insert(text.IndexOf('\n', EndOf(PairIn(table, "name")!.Value!)) + 1, $"classes = [\"{className}\"]\n"),
        };
    }

    private static List<TableSyntaxBase> TablesIn(string text) => [.. TomlText.Parse(text).Tables];

    private static KeyValueSyntax? PairIn(TableSyntaxBase table, string key) =>
        table.Items.FirstOrDefault(pair => VenueFileReader.KeyOf(pair.Key) == key);

    private static bool Is(ValueSyntax? value, string word) =>
        word.Equals((value as StringValueSyntax)?.Value?.Trim(), StringComparison.OrdinalIgnoreCase);

    private static SyntaxNode TokenOf(SyntaxNode node) => (node as StringValueSyntax)?.Token ?? node;

    private static int EndOf(SyntaxNode node) => TokenOf(node).Span.End.Offset + 1;

    private static string Replace(string text, SyntaxNode node, string with) =>
        text[..TokenOf(node).Span.Start.Offset] + with + text[EndOf(node)..];

    /// <summary>A list may end with a comma, so the last item's neighbour keeps its own.</summary>
    private static string Without(string text, ArrayItemSyntax item) =>
        Replace(item.Comma is { } comma ? text[..comma.Span.Start.Offset] + text[EndOf(comma)..].TrimStart(' ') : text, item.Value!, "");
}
