using System.Globalization;
using System.Text.RegularExpressions;

namespace Ante.Scripts.Chains.Cells;

/// <summary>Dates as vendors and spreadsheets write them. A weekday before one, and a time after it, are passed over.</summary>
internal static partial class Dates
{
    private const string MonthName = "(?<name>jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}";
    private const string DayNumber = "(?<day>[0-9]{1,2})(st|nd|rd|th)?";
    private const string Year = "(?<year>[0-9]{4}|[0-9]{2})";
    private const string Gap = @"[-/.,'\s]";

    private static readonly DateOnly SpreadsheetEpoch = new(1899, 12, 30);

    public static Convention<DateOnly> Convention() => new(
        cell => Read(cell, isDayFirst: false),
        cell => Read(cell, isDayFirst: true),
        (first, second) => $"{first:O} or {second:O}: write it as the one that is meant");

    /// <summary>The first date in a line of prose, or null.</summary>
    public static string? Find(string text) => Written().Matches(text).Select(match => match.Value)
        .FirstOrDefault(date => (Read(date, isDayFirst: false) ?? Read(date, isDayFirst: true)) is not null);

    /// <summary>A date with nothing else, and with its century, since no other cell shows which part is the year.</summary>
    public static bool IsWhole(string word) =>
        Written().Match(word) is { Success: true } match && match.Length == word.Length && match.Groups["year"].Length == 4;

    public static bool IsTimeAlone(string cell) => TimeAlone().IsMatch(cell);

    private static DateOnly? Read(string cell, bool isDayFirst)
    {
        var date = Written().Match(cell) is { Success: true } match ? FromParts(match.Groups, isDayFirst) : FromDigits(cell);
        return date is { } found && TradingCalendar.IsInRange(found) ? found : null;
    }

    private static DateOnly? FromParts(GroupCollection parts, bool isDayFirst)
    {
        var (month, day) = (parts["month"].Value, parts["day"].Value);
        if (parts["either"].Success && isDayFirst)
            (month, day) = (day, month);

        var year = parts["year"].Length == 2 ? $"20{parts["year"]}" : parts["year"].Value;
        return parts["name"].Success
            ? Exact($"{year} {parts["name"]} {day}", "yyyy MMM d")
            : Exact($"{year} {month} {day}", "yyyy M d");
    }

    /// <summary>The length tells them apart: a spreadsheet's serial, digits run together, or Unix time.</summary>
    private static DateOnly? FromDigits(string cell) => Digits().Match(cell).Value switch
    {
        { Length: 5 } days => SpreadsheetEpoch.AddDays(int.Parse(days, CultureInfo.InvariantCulture)),
        { Length: 6 } digits => Exact($"20{digits}", "yyyyMMdd"),
        { Length: 8 or 14 } digits => Exact(digits[..8], "yyyyMMdd"),
        { Length: 10 or 13 or 16 or 19 } time =>
            DateOnly.FromDateTime(DateTime.UnixEpoch.AddSeconds(long.Parse(time[..10], CultureInfo.InvariantCulture))),
        _ => null,
    };

    private static DateOnly? Exact(string text, string format) =>
        DateOnly.TryParseExact(text, format, CultureInfo.InvariantCulture, DateTimeStyles.None, out var date) ? date : null;

    // Only slashes and hyphens leave the order open: no country writes the month first with full stops.
    [GeneratedRegex(
        "(?<![0-9a-z])("
            + $"(?<year>[0-9]{{4}})[-/.]((?<month>[0-9]{{1,2}})|{MonthName})[-/.]{DayNumber}"
            + $"|(?<month>[0-9]{{1,2}})(?<either>[-/]){DayNumber}[-/]{Year}"
            + $@"|{DayNumber}\. ?(?<month>[0-9]{{1,2}})\. ?{Year}"
            + $"|{MonthName}{Gap}{{0,2}}{DayNumber}{Gap}{{1,3}}{Year}"
            + $"|{DayNumber}{Gap}{{0,2}}{MonthName}{Gap}{{0,3}}{Year}"
            + ")(?![0-9]|:[0-9])",
        RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture)]
    private static partial Regex Written();

    [GeneratedRegex(@"^[0-9]+(?=[.,][0-9]+$|[T ][0-9:]+|$)")]
    private static partial Regex Digits();

    [GeneratedRegex("^[0-9]{1,2}:[0-9:.]+[a-z ]*$", RegexOptions.IgnoreCase)]
    private static partial Regex TimeAlone();
}
