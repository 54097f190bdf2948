namespace Ante.Market.Listing;

/// <summary>With this many others or more, up to the next row's number, the specialist gets this percentage.</summary>
internal readonly record struct ScheduleRow(int Others, int Percent);

/// <summary>The specialist's participation schedule.</summary>
internal sealed class Schedule(params ScheduleRow[] rows)
{
    public const int MaxRows = 32;

    public static Schedule Equity { get; } = new(new(1, 60), new(2, 40), new(3, 30));

    public static Schedule OtherKinds { get; } = new(new(1, 60), new(2, 40), new(5, 30), new(8, 25), new(16, 20));

    public ReadOnlySpan<ScheduleRow> Rows => rows;

    /// <summary>His percentage of a quantity, rounded half up; all of it when he is alone.</summary>
    public long ShareOf(long quantity, int others)
    {
        var percent = 100;
        foreach (var row in rows)
        {
            if (others >= row.Others)
                percent = row.Percent;
        }

        return (quantity * percent + 50) / 100;
    }
}
