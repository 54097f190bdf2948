using NodaTime;
using NodaTime.Extensions;

namespace Ante.Scripts;

/// <summary>New York's clock, and the days on which its markets trade.</summary>
internal static class TradingCalendar
{
    // NodaTime carries its own time zone data, which small containers lack.
    private static readonly DateTimeZone NewYork = DateTimeZoneProviders.Tzdb["America/New_York"];

    public static TimeOnly OpeningTime => new(9, 30);

    /// <summary>OCC symbols have two digits for the year, which sets the range of dates.</summary>
    public static bool IsInRange(DateOnly date) => date.Year is >= 2000 and <= 2099;

    public static Timestamp At(DateOnly date, TimeOnly time) =>
        Timestamp.From(NewYork.AtLeniently(date.ToDateTime(time).ToLocalDateTime()).ToDateTimeOffset());

    public static DateTime InNewYork(Timestamp time) => time.ToDateTimeOffset().ToInstant().InZone(NewYork).ToDateTimeUnspecified();

    public static bool IsTradingDay(DateOnly date) => date.DayOfWeek is not (DayOfWeek.Saturday or DayOfWeek.Sunday) && !IsHoliday(date);

    public static DateOnly TradingDayFrom(DateOnly date) => IsTradingDay(date) ? date : TradingDayAfter(date);

    public static DateOnly TradingDayAfter(DateOnly date) => TradingDayFrom(date.AddDays(1));

    /// <summary>The holidays that recur by rule. One that falls on a weekend moves to the nearest weekday of its own year.</summary>
    private static bool IsHoliday(DateOnly date)
    {
        var week = (date.Day + 6) / 7;
        return IsFixedHoliday(date) || date.DayOfWeek switch
        {
            DayOfWeek.Monday =>
                IsFixedHoliday(date.AddDays(-1)) || (date.Month, week) is (1, 3) or (2, 3) or (9, 1) || date is { Month: 5, Day: >= 25 },
            DayOfWeek.Thursday => (date.Month, week) is (11, 4),
            DayOfWeek.Friday => (date.Day != 31 && IsFixedHoliday(date.AddDays(1))) || date.AddDays(2) == Easter(date.Year),
            _ => false,
        };
    }

    private static bool IsFixedHoliday(DateOnly date) =>
        (date.Month, date.Day) is (1, 1) or (7, 4) or (12, 25) || date is { Year: >= 2022, Month: 6, Day: 19 };

    /// <summary>The first Sunday after the paschal full moon, as the Gregorian tables give it from 1900 to 2199.</summary>
    private static DateOnly Easter(int year)
    {
        var afterEquinox = (19 * (year % 19) + 24) % 30;
        var fullMoon = new DateOnly(year, 3, 21).AddDays(afterEquinox >= 28 ? afterEquinox - 1 : afterEquinox);
        return fullMoon.AddDays(7 - (int)fullMoon.DayOfWeek);
    }
}
