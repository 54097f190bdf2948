using System.Text.RegularExpressions;

namespace Ante.Cli.Reports;

/// <summary>
/// Fits a table to a terminal without ever cutting a figure. Its heads are broken between words first, and then the columns that are
/// still left over follow as a table of their own, beside the first column again.
/// </summary>
internal static partial class TextTable
{
    private const string Gap = "  ";

    public static IEnumerable<string> Lines(ReportTable table, int width)
    {
        var rows = table.Rows.Select(row => Array.ConvertAll(row, InputException.Printable)).ToList();
        var columns = table.Heads.Select((head, place) => new Column([head], rows.ConvertAll(row => row[place]))).ToList();
        if (WidthOf(columns) > width)
            columns = columns.ConvertAll(Narrowed);
        return Parts(columns, width).SelectMany((part, place) => place == 0 ? LinesOf(part) : ["", .. LinesOf(part)]);
    }

    private static int WidthOf(List<Column> columns) => columns.Sum(column => Gap.Length + column.Width) - Gap.Length;

    private static Column Narrowed(Column column)
    {
        var words = AfterAWord().Split(column.Head[0]);
        var width = words.Concat(column.Cells).Max(text => text.TrimEnd().Length);
        List<string> head = [""];
        foreach (var word in words)
        {
            if ((head[^1] + word).TrimEnd().Length > width)
                head.Add("");
            head[^1] += word;
        }

        return column with { Head = head.ConvertAll(line => line.TrimEnd()) };
    }

    private static IEnumerable<List<Column>> Parts(List<Column> columns, int width)
    {
        List<Column> part = [columns[0]];
        foreach (var column in columns.Skip(1).Where(column => column.Width > 0))
        {
            if (part.Count > 1 && WidthOf([.. part, column]) > width)
            {
                yield return part;
                part = [columns[0]];
            }

            part.Add(column);
        }

        yield return part;
    }

    private static IEnumerable<string> LinesOf(List<Column> columns)
    {
        var headHeight = columns.Max(column => column.Head.Count);
        var texts = columns.Select((column, place) => column.Padded(headHeight, isWords: place == 0)).ToList();
        return texts[0].Select((_, line) => string.Join(Gap, texts.Select(text => text[line])).TrimEnd());
    }

    [GeneratedRegex("(?<=[ -])")]
    private static partial Regex AfterAWord();

    private sealed record Column(List<string> Head, List<string> Cells)
    {
        public int Width => Head.Concat(Cells).Max(text => text.Length);

        public List<string> Padded(int headHeight, bool isWords)
        {
            List<string> lines = [.. Enumerable.Repeat("", headHeight - Head.Count), .. Head, .. Cells];
            var width = Width;
            return lines.ConvertAll(line => isWords ? line.PadRight(width) : line.PadLeft(width));
        }
    }
}
