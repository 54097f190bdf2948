namespace Ante.Reports.Tests;

/// <summary>Keeps nothing of a report's rows, but checks that each has a cell for every column.</summary>
internal sealed class RowCounter(ReportKind kind) : IRowWriter
{
    private readonly int columns = kind.Columns.Split(' ').Length;

    public ReportKind Kind => kind;

    public int Count { get; private set; }

    public void Write(ReadOnlySpan<Cell> row)
    {
        Count++;
        if (row.Length != columns)
            Assert.Fail($"a row of {kind.Name} has {row.Length} cells");
    }

    public void End(IReadOnlyList<string> notes)
    {
    }

    public void Dispose()
    {
    }
}
