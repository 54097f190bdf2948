using System.Text.RegularExpressions;
using Ante.Scripts.Chains.Cells;
using Ante.Scripts.Chains.Tables;

namespace Ante.Scripts.Chains;

/// <summary>Chooses the trading day on which a chain is listed.</summary>
internal static partial class ChainDay
{
    public static DateOnly Choose(List<Entry> entries, List<Record> titles, EntryReader reader, Report report) =>
        (entries.Max(entry => entry.Date) ?? FromTitles(titles, reader, report)) is { } date
            ? TradingCalendar.TradingDayFrom(date)
            : BeforeAnyExpiry(entries, report);

    /// <summary>
    /// A title that speaks of expiry gives the contracts' date, not the file's. Among the others, a vendor's stamp counts for
    /// more than a line that someone added on export.
    /// </summary>
    private static DateOnly? FromTitles(List<Record> titles, EntryReader reader, Report report)
    {
        var dated = titles
            .Where(title => !title.Text.Contains("expir", StringComparison.OrdinalIgnoreCase))
            .Where(title => Dates.Find(title.Text) is not null)
            .OrderByDescending(title => VendorsStamp().IsMatch(title.Text))
            .ToList();
        if (dated is not [var chosen, .. var others])
            return null;

        var date = report.At(chosen.Line, () => reader.Date(Dates.Find(chosen.Text)!));
        foreach (var other in others.Where(other => Dates.Find(other.Text) != Dates.Find(chosen.Text)))
            report.Note(other.Line, $"passed over the date here for {date:O}, on line {chosen.Line}");
        return date;
    }

    private static DateOnly BeforeAnyExpiry(List<Entry> entries, Report report)
    {
        var first = entries.MinBy(entry => entry.Contract.Terms.Expiry)!;
        var day = first.Contract.Terms.Expiry;
        while (!TradingCalendar.IsTradingDay(day) && TradingCalendar.IsInRange(day.AddDays(-1)))
            day = day.AddDays(-1);

        day = TradingCalendar.TradingDayFrom(day);
        report.Note(first.Line, $"the file gives no date, so the trading day is {day:O}, the last on which nothing has expired");
        return day;
    }

    [GeneratedRegex(@"^\W*Date:|\bE[DS]?T\b|\bas of\b", RegexOptions.IgnoreCase)]
    private static partial Regex VendorsStamp();
}
