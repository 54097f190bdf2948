namespace Ante.Market.Calendar;

/// <summary>The days on which New York's markets do not trade, or close early.</summary>
internal static class Holidays
{
    public static bool IsTradingDay(DateOnly date) =>
        date.DayOfWeek is not (DayOfWeek.Saturday or DayOfWeek.Sunday) && !IsHoliday(date) && !WasClosedSpecially(date);

    /// <summary>At 13:00, if it is a trading day: the eves of Independence Day and Christmas, and the day after Thanksgiving.</summary>
    public static bool ClosesEarly(DateOnly date) =>
        date is { Month: 7, Day: 3 } or { Month: 12, Day: 24 } or { Month: 11, Day: >= 23 and <= 29, DayOfWeek: DayOfWeek.Friday };

    /// <summary>For the attacks of 2001, Hurricane Sandy, and four presidents' funerals.</summary>
    private static bool WasClosedSpecially(DateOnly date) => (date.Year, date.Month, date.Day)
        is (2001, 9, >= 11 and <= 14) or (2004, 6, 11) or (2007, 1, 2) or (2012, 10, 29 or 30) or (2018, 12, 5) or (2025, 1, 9);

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
