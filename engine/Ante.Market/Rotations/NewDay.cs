namespace Ante.Market.Rotations;

/// <summary>The turn from one trading day to the next.</summary>
internal sealed class NewDay(
    Catalog catalog,
    Roster roster,
    Closing closing,
    Settlement settlement,
    Activity activity,
    AwayMarket away,
    AssistSupervision assist,
    AutoExControl autoEx,
    Wheels wheels,
    TradingHours hours,
    NoBidBook noBid,
    TimedOutLinks timedOut,
    Edition edition,
    MarketClock clock,
    PublicFeed feed)
{
    public static Day LastDay { get; } = Day.From(new DateOnly(2199, 12, 31));

    public RejectReason? Check(in StartDayDecoder start)
    {
        const long nanosecondsPerDay = TimeSpan.TicksPerDay * TimeSpan.NanosecondsPerTick;
        var (day, next) = (start.Day.Value, start.NextTradingDay.Value);
        var isSound = day > clock.Today.Value && next > day && next <= LastDay.Value && start.Midnight.Value / nanosecondsPerDay == day;
        return isSound ? null : RejectReason.BadDate;
    }

    /// <summary>Closes, with no rotation, whatever is not closed. This alone comes before the timers that are still pending.</summary>
    public void EndLastDay(ReadOnlySpan<byte> command)
    {
        if (command.Length > Schema.MaxMessageLength || !StartDayDecoder.TryWrap(command, out var start) || Check(start) is not null)
            return;

        var newDay = start.Day;
        foreach (var series in catalog.AllSeries)
        {
            // A closed series may still hold orders, if the new day is later than the one that it closed for.
            var mayHoldWhatExpires = series.State != SeriesState.Closed || series.ExpiresBefore(newDay) || series.IsMontage;
            if (series.State != SeriesState.Delisted && mayHoldWhatExpires)
                closing.End(series, newDay);
        }
    }

    public RejectReason? Start(in StartDayDecoder start)
    {
        if (Check(start) is { } reason)
            return reason;

        clock.StartDay(start.Day, start.NextTradingDay, start.Midnight, mayCloseEarly: edition.HasFloor);
        feed.DayStarted();
        activity.StartDay();
        StartTheFloorsDay();
        foreach (var series in catalog.AllSeries)
        {
            if (series.State == SeriesState.Delisted)
                continue;

            var hasExpired = series.ExpiresBefore(start.Day);
            if (hasExpired)
                catalog.FreeNamesOf(series);
            away.Forget(series);
            series.HasOpenedToday = series.IsDisengaged = false;
            if (hasExpired)
                settlement.ChangeState(series, SeriesState.Delisted);
            else
                hours.Start(series);
        }

        return null;
    }

    private void StartTheFloorsDay()
    {
        noBid.StartDay();
        timedOut.StartDay();
        foreach (var broker in roster.AllOf(MemberKind.Broker))
            broker.Working!.Clear();
        foreach (var optionClass in catalog.AllClasses)
        {
            optionClass.Settings.StartDay(clock.Today);
            optionClass.UnderlyingIsOpen = false;
            assist.SwitchOn(optionClass);
            autoEx.StartDay(optionClass);
            wheels.StartDay(optionClass);
            hours.SetTimer(optionClass);
        }
    }
}
