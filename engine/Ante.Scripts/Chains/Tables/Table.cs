using Ante.Scripts.Chains.Cells;
using Ante.Scripts.Parsing;

namespace Ante.Scripts.Chains.Tables;

/// <summary>A chain file cut into the titles above its header and a row for each contract below it.</summary>
internal sealed record Table(List<Record> Titles, Header Header, List<Row> Rows)
{
    public const int MaxContracts = 1_000_000;
    public const int MaxTitles = 100;

    // Some programs on Windows write a blank line after each row.
    private static readonly TextLimit Limit = new("a chain", Lines: 2_500_000);

    public static Table Read(TextSource source, Report report)
    {
        using var records = Record.Read(source.Within(Limit)).Where(record => !record.IsBlank).GetEnumerator();
        var titles = new List<Record>();
        var table = new Table(titles, FindHeader(records, titles, report), []);
        if (table.Header.Contracts.Select(columns => columns.Repeated).FirstOrDefault(name => name is not null) is { } repeated)
            throw report.Error(table.Header.Line, $"two columns are named {repeated}: rename or remove one");

        while (records.MoveNext())
            table.Add(records.Current, report);
        return table.Rows.Count > 0 ? table : throw report.Error(table.Header.Line, "no contracts follow the header");
    }

    private static Header FindHeader(IEnumerator<Record> records, List<Record> titles, Report report)
    {
        int? nearMiss = null;
        while (titles.Count <= MaxTitles && records.MoveNext())
        {
            var header = Header.Parse(records.Current);
            if (header is { IsComplete: true })
                return header;
            nearMiss = header?.Line ?? nearMiss;
            titles.Add(records.Current);
        }

        throw titles.Count == 0
            ? report.Error("the file is empty")
            : report.Error(nearMiss ?? titles[0].Line, $"found no header: looked for columns named {Header.Wanted}");
    }

    private void Add(Record record, Report report)
    {
        var cells = record.Split(Header.Separator);
        if (Header.IsRepeatedBy(cells))
            return;
        if (IsRemark(cells) || IsUnits(cells))
        {
            report.Note(record.Line, $"passed over {Values.Quoted(record.Text)}: it is not a contract");
            return;
        }

        // A cell too many or too few moves the prices into the wrong columns.
        var width = Header.Names.Length;
        if (cells.Length < width || cells.Skip(width).Any(cell => cell != ""))
            throw report.Error(record.Line, $"expected {width} cells, like the header on line {Header.Line}, not {cells.Length}");

        Rows.AddRange(Header.Contracts.Select(columns => columns.Read(record.Line, cells)).OfType<Row>());
        if (Rows.Count > MaxContracts)
            throw report.Error(record.Line, $"a chain has at most {MaxContracts:N0} contracts");
    }

    private bool IsUnits(string[] cells) =>
        Rows.Count == 0 && cells.Length >= Header.Names.Length && !cells.Any(cell => cell.Any(char.IsAsciiDigit));

    /// <summary>A comment, a total, or a lone cell of prose such as a section's heading or the vendor's footer.</summary>
    private static bool IsRemark(string[] cells) => Array.FindAll(cells, cell => cell != "") switch
    {
        [] or [['#', ' ', ..], ..] => true,
        [var only] => IsProse(only),
        [var first, ..] => first.TrimEnd(':').ToLowerInvariant() is "total" or "totals" or "subtotal" or "grand total",
    };

    /// <summary>Not the start of a row that was cut short, nor a row with another separator.</summary>
    private static bool IsProse(string cell) =>
        (cell.Count(mark => mark == ' ') > 1 || !cell.Any(char.IsAsciiDigit))
        && cell.Count(Record.Separators.Contains) < 2
        && Symbols.Parse(cell) is null;
}
