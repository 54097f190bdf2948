using Ante.Market.Calendar;

namespace Ante.Scripts.Tests;

public class TradingCalendarTests
{
    [TestCase(2021, "01-01 01-18 02-15 04-02 05-31 07-05 09-06 11-25 12-24")]
    [TestCase(2022, "01-17 02-21 04-15 05-30 06-20 07-04 09-05 11-24 12-26")]
    [TestCase(2025, "01-01 01-09 01-20 02-17 04-18 05-26 06-19 07-04 09-01 11-27 12-25")]
    [TestCase(2026, "01-01 01-19 02-16 04-03 05-25 06-19 07-03 09-07 11-26 12-25")]
    public void The_weekdays_without_trading_are_the_holidays(int year, string holidays) => Assert.That(
        string.Join(' ', Enumerable.Range(0, 365).Select(new DateOnly(year, 1, 1).AddDays)
            .Where(day => day.DayOfWeek is not (DayOfWeek.Saturday or DayOfWeek.Sunday) && !TradingCalendar.IsTradingDay(day))
            .Select(day => $"{day:MM-dd}")),
        Is.EqualTo(holidays));

    [TestCase(2024, "07-03 11-29 12-24")]
    [TestCase(2026, "11-27 12-24")]
    [TestCase(2027, "11-26")]
    public void The_short_days_are_the_eves_of_two_holidays_and_the_day_after_Thanksgiving(int year, string days) => Assert.That(
        string.Join(' ', Enumerable.Range(0, 365).Select(new DateOnly(year, 1, 1).AddDays)
            .Where(day => new TradingDays().CloseNsOn(day) == 13 * Nanoseconds.Hour)
            .Select(day => $"{day:MM-dd}")),
        Is.EqualTo(days));

    [TestCase("2008-03-21")]
    [TestCase("2038-04-23")]
    [TestCase("2049-04-16")]
    [TestCase("2076-04-17")]
    public void Good_Friday_is_found_in_the_years_when_it_is_hardest(string day) =>
        Assert.That(TradingCalendar.IsTradingDay(DateOnly.ParseExact(day, "O", null)), Is.False);

    [TestCase(8, "2030-03-08T14:30:00.0000000+00:00")]
    [TestCase(11, "2030-03-11T13:30:00.0000000+00:00")]
    public void The_opening_follows_New_Yorks_clock(int dayInMarch, string utc) =>
        Assert.That(TradingCalendar.At(new DateOnly(2030, 3, dayInMarch), TradingCalendar.OpeningTime).ToString(), Is.EqualTo(utc));
}
