using System.Text.RegularExpressions;
using nietras.SeparatedValues;

namespace Ante.Reports.Writing;

internal sealed partial class CsvRows(Stream output, string[] columns) : IRowWriter
{
    private SepWriter? csv;

    private SepWriter Csv => csv ??= Begin();

    public void Write(ReadOnlySpan<Cell> row)
    {
        using var line = Csv.NewRow();
        for (var column = 0; column < columns.Length; column++)
            line[column].Set(row[column].Kind == CellKind.Text ? StartOfFormula().Replace(row[column].Words, "'") : row[column].Words);
    }

    public void End(IReadOnlyList<string> notes) => Csv.Flush();

    public void Dispose() => csv?.Dispose();

    /// <summary>In many countries a spreadsheet starts a new cell at a semicolon, whatever the file's own separator.</summary>
    [GeneratedRegex("""(?<=^|;)(?=[\s"]*[-+=@])""")]
    private static partial Regex StartOfFormula();

    private SepWriter Begin()
    {
        var text = new StreamWriter(output, bufferSize: 1 << 16, leaveOpen: true) { NewLine = "\n" };
        var writer = Sep.New(',').Writer(options => options with { Escape = true }).To(text, leaveOpen: false);
        writer.Header.Add(columns);
        writer.Header.Write();
        return writer;
    }
}
