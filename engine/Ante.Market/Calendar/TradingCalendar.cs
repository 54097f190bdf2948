using NodaTime;
using NodaTime.Extensions;

namespace Ante.Market.Calendar;

/// <summary>New York's clock, and the usual days on which its markets trade.</summary>
internal static class TradingCalendar
{
    // NodaTime carries its own time zone data, which small containers lack.
    private static readonly DateTimeZone NewYork = DateTimeZoneProviders.Tzdb["America/New_York"];

    public static TimeOnly OpeningTime => new(9, 30);

    /// <summary>OCC symbols have two digits for the year, which sets the range of dates.</summary>
    public static bool IsInRange(DateOnly date) => date.Year is >= 2000 and <= 2099;

    public static Timestamp At(DateOnly date, TimeOnly time) =>
        Timestamp.From(NewYork.AtLeniently(date.ToDateTime(time).ToLocalDateTime()).ToDateTimeOffset());

    /// <summary>
    /// The command that starts a day. Its midnight is counted back from noon, so that times of day are right even as the clocks change.
    /// </summary>
    public static Span<byte> StartOf(DateOnly day, TradingDays days, Span<byte> buffer) => new StartDayEncoder(buffer)
    {
        Midnight = At(day, new TimeOnly(12, 0)) + TimeSpan.FromHours(-12),
        Day = Day.From(day),
        NextTradingDay = Day.From(days.After(day)),
    }.Encoded;

    public static DateTime InNewYork(Timestamp time) => time.ToDateTimeOffset().ToInstant().InZone(NewYork).ToDateTimeUnspecified();

    public static bool IsTradingDay(DateOnly date) => Holidays.IsTradingDay(date);

    public static DateOnly TradingDayFrom(DateOnly date) => IsTradingDay(date) ? date : TradingDayAfter(date);

    public static DateOnly TradingDayAfter(DateOnly date) => TradingDayFrom(date.AddDays(1));
}
