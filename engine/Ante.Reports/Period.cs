using Ante.Scripts.Parsing;

namespace Ante.Reports;

/// <summary>From one New York time to just before another. A time with no date holds on each day.</summary>
internal sealed record Period(WaitUntil? From = null, WaitUntil? To = null)
{
    public bool Includes(Timestamp time) => Overlaps(time, time);

    public bool Overlaps(Timestamp first, Timestamp last)
    {
        if (From is null && To is null)
            return true;

        var (start, end) = (TradingCalendar.InNewYork(first), TradingCalendar.InNewYork(last));
        return (From is null || end >= On(start, From)) && (To is null || start < On(start, To));
    }

    private static DateTime On(DateTime day, WaitUntil moment) => (moment.Date ?? DateOnly.FromDateTime(day)).ToDateTime(moment.Time);
}
