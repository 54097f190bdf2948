using System.Text;

namespace Ante.Reports.Writing;

/// <summary>Columns are fitted to a page of rows at a time, and the heading is repeated if a later page widens one.</summary>
internal sealed class TableRows(Stream output, string[] columns) : IRowWriter
{
    public const int PageLength = 500;

    private readonly StreamWriter text = new(output, bufferSize: 1 << 16, leaveOpen: true) { NewLine = "\n" };
    private readonly List<Cell[]> page = [];
    private readonly int[] widths = new int[columns.Length];
    private readonly bool[] holdsNumbers = new bool[columns.Length];
    private readonly StringBuilder line = new();

    public void Write(ReadOnlySpan<Cell> row)
    {
        page.Add(row.ToArray());
        if (page.Count == PageLength)
            WritePage();
    }

    public void End(IReadOnlyList<string> notes) => WritePage();

    public void Dispose() => text.Dispose();

    private void WritePage()
    {
        if (Widen())
            WriteLine(column => columns[column]);
        foreach (var row in page)
            WriteLine(column => row[column].Kind == CellKind.Empty ? "-" : row[column].Words);
        page.Clear();
    }

    private bool Widen()
    {
        var before = widths.Sum();
        for (var column = 0; column < columns.Length; column++)
        {
            widths[column] = Math.Max(widths[column], columns[column].Length);
            foreach (var row in page)
            {
                widths[column] = Math.Max(widths[column], row[column].Words.Length);
                holdsNumbers[column] |= row[column].Kind == CellKind.Number;
            }
        }

        return widths.Sum() > before;
    }

    private void WriteLine(Func<int, string> wordsOf)
    {
        line.Clear();
        for (var column = 0; column < columns.Length; column++)
        {
            var (words, width) = (wordsOf(column), widths[column]);
            line.Append(holdsNumbers[column] ? words.PadLeft(width) : words.PadRight(width)).Append("  ");
        }

        text.WriteLine(line.ToString().TrimEnd());
    }
}
