namespace Ante.Reports;

/// <summary>A calendar quarter.</summary>
internal readonly record struct Quarter(DateOnly FirstDay)
{
    public Quarter Next => new(FirstDay.AddMonths(3));

    public DateOnly LastDay => Next.FirstDay.AddDays(-1);

    public static Quarter Of(DateOnly day) => new(new DateOnly(day.Year, day.Month - ((day.Month - 1) % 3), 1));

    /// <summary>Null unless it is spelled as <c>2029Q1</c>.</summary>
    public static Quarter? Parse(string text) =>
        text is ['2', '0', >= '0' and <= '9', >= '0' and <= '9', 'Q' or 'q', >= '1' and <= '4' and var number]
            ? Of(new DateOnly(2000 + (10 * (text[2] - '0')) + (text[3] - '0'), 3 * (number - '0'), 1))
            : null;

    public override string ToString() => $"{FirstDay.Year}Q{(FirstDay.Month + 2) / 3}";
}
