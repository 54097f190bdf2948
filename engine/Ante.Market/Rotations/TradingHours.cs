using static Ante.Market.Calendar.Nanoseconds;

namespace Ante.Market.Rotations;

/// <summary>
/// When each model takes orders, and the state in which its series start. A specialist's class opens and closes by his rotations, a
/// price-time class is always open, and a montage class goes by the clock.
/// </summary>
internal sealed class TradingHours(
    Catalog catalog,
    OrderPool orders,
    OrderBooks books,
    PriceTime priceTime,
    Closing closing,
    RiskLimits risk,
    Settlement settlement,
    TimerQueue timers,
    MarketClock clock)
{
    private const long EntryNs = (7 * Hour) + (30 * Minute);
    private const long LastGtcEntryNs = (18 * Hour) + (30 * Minute);

    private Timestamp OpensAt => clock.TodayAt(TradingDays.OpeningNs);

    private Timestamp ClosesAt => clock.TodayAt(clock.CloseNs);

    public RejectReason? CheckOrders(Series series, TimeInForce timeInForce)
    {
        if (!series.IsMontage)
            return series.CheckAcceptsChanges() ?? (clock.IsPastCutoff(series) ? RejectReason.PastCutoff : null);
        if (series.Class.Stage != MoveStage.Settled)
            return RejectReason.Moving;

        var ends = timeInForce == TimeInForce.Gtc ? clock.TodayAt(LastGtcEntryNs) : ClosesAt;
        return clock.Now >= clock.TodayAt(EntryNs) && clock.Now < ends ? null : RejectReason.OutsideHours;
    }

    /// <summary>As it is listed, and on each new day.</summary>
    public void Start(Series series)
    {
        if (series.Class.Stage != MoveStage.Settled)
            settlement.ChangeState(series, SeriesState.Closed);
        else if (!series.IsPriceTime || (series.IsMontage && clock.Now < OpensAt))
            settlement.ChangeState(series, SeriesState.PreOpen);
        else if (!series.IsMontage || clock.Now < ClosesAt)
            Open(series);
        else
            settlement.ChangeState(series, SeriesState.Closed);
    }

    /// <summary>For a series with makers. The orders that were held until now come in, in the order of their entry.</summary>
    public void Open(Series series)
    {
        settlement.Announce(series, SeriesState.Open);
        while (series.AtTheClose.First is not 0 and var held)
        {
            books.Withdraw(series, ref orders[held]);
            priceTime.SweepThenRest(series, ref orders[held]);
            risk.PullThoseAtALimit();
        }

        settlement.Finish(series);
    }

    /// <summary>For a montage class's next opening or close: as it is listed, on each new day, and when the calendar changes.</summary>
    public void SetTimer(OptionClass optionClass)
    {
        if (optionClass.HoursTimer != 0)
            timers.Cancel(optionClass.HoursTimer);
        optionClass.HoursTimer = optionClass.Settings.Model == MarketModel.Montage && clock.Now < ClosesAt && ClosesAt != Timestamp.Never
            ? timers.Schedule(clock.Now < OpensAt ? OpensAt : ClosesAt, TimerKind.MontageHours, optionClass.Id.Value)
            : 0;
    }

    /// <summary>A new day closes everything before the timers of the last one fire, so theirs then finds nothing to do.</summary>
    public void Strike(ClassId id)
    {
        catalog[id].HoursTimer = 0;
        foreach (var series in catalog[id].Series)
        {
            if (clock.Now >= ClosesAt && !series.HasEnded)
                closing.End(series, clock.NextTradingDay);
            else if (series.State == SeriesState.PreOpen)
                Open(series);
        }

        SetTimer(catalog[id]);
    }
}
