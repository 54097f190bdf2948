namespace Ante.Market.Calendar;

/// <summary>The operator's word that a day is a holiday, closes early, or trades after all.</summary>
internal sealed class CalendarChanges(Catalog catalog, Indications indications, TradingHours hours, MarketClock clock, PublicFeed feed)
{
    public static ReadOnlySpan<byte> FaultIn(scoped in SetCalendarDayDecoder set) =>
        set.CloseNs is <= TradingDays.OpeningNs or > TradingDays.UsualCloseNs
            ? "a day's close must be after 09:30, and by 16:00"u8
            : default;

    public RejectReason? Set(in SetCalendarDayDecoder set)
    {
        var day = new SpecialDay(set.Day, set.CloseNs);
        if (!FaultIn(set).IsEmpty)
            return RejectReason.BadSetting;
        if (!IsToCome(day))
            return RejectReason.BadCalendarDay;
        if (!clock.Days.TrySet(day))
            return RejectReason.Full;

        clock.FollowCalendar();
        feed.CalendarDaySet(day);
        foreach (var optionClass in catalog.AllClasses)
        {
            indications.NoteNewCutoff(optionClass);
            hours.SetTimer(optionClass);
        }

        return null;
    }

    private bool IsToCome(SpecialDay day) => day.Day == clock.Today
        ? day.CloseNs is { } closeNs && clock.Now < clock.TodayAt(Math.Min(closeNs, clock.CloseNs))
        : day.Day.Value > clock.Today.Value && day.Day.Value < NewDay.LastDay.Value;
}
