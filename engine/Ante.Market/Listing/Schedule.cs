namespace Ante.Market.Listing;

/// <summary>With this many others or more, up to the next row's number, the specialist gets this percentage.</summary>
internal readonly record struct ScheduleRow(int Others, int Percent);

/// <summary>The specialist's participation schedule.</summary>
internal sealed class Schedule(params ScheduleRow[] firstRows)
{
    public const int MaxRows = 32;

    // With room for any, since the Committee can change an auto-ex class's.
    private readonly ScheduleRow[] rows = [.. firstRows, .. new ScheduleRow[MaxRows - firstRows.Length]];
    private int count = firstRows.Length;

    public static Schedule Equity { get; } = new(new(1, 60), new(2, 40), new(3, 30));

    public static Schedule OtherKinds { get; } = new(new(1, 60), new(2, 40), new(5, 30), new(8, 25), new(16, 20));

    public ReadOnlySpan<ScheduleRow> Rows => rows.AsSpan(0, count);

    /// <summary>His percentage of a quantity, rounded half up.</summary>
    public long ShareOf(long quantity, int others) => (quantity * PercentFor(others) + 50) / 100;

    /// <summary>All of it when he is alone.</summary>
    public int PercentFor(int others)
    {
        var percent = 100;
        foreach (var row in Rows)
        {
            if (others >= row.Others)
                percent = row.Percent;
        }

        return percent;
    }

    public void Take(ListClassScheduleEntryEnumerator given)
    {
        count = 0;
        foreach (var row in given)
            rows[count++] = new ScheduleRow(row.Others, row.Percent);
    }
}
