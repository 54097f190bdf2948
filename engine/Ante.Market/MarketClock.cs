namespace Ante.Market;

/// <summary>The market's time, as its inputs tell it.</summary>
internal sealed class MarketClock
{
    private long arrivals;
    private Timestamp? midnight;

    /// <summary>The stamp of the input, or the due time of the timer, that is being handled.</summary>
    public Timestamp Now { get; private set; }

    public Day Today { get; private set; }

    public Day NextTradingDay { get; private set; }

    /// <summary>When the stock markets close today, after midnight.</summary>
    public long CloseNs { get; private set; } = TradingDays.UsualCloseNs;

    public TradingDays Days { get; } = new();

    /// <summary>A place in time priority. Many things share one stamp, so priority is a count and not a time.</summary>
    public long NextArrival() => ++arrivals;

    public void AdvanceTo(Timestamp time)
    {
        if (time > Now)
            Now = time;
    }

    public void StartDay(Day day, Day nextTradingDay, Timestamp midnightInNewYork, bool mayCloseEarly)
    {
        (Today, NextTradingDay, midnight) = (day, nextTradingDay, midnightInNewYork);
        CloseNs = mayCloseEarly ? CloseNsByCalendar() : TradingDays.UsualCloseNs;
        Days.ForgetBefore(day);
    }

    public void FollowCalendar() => (CloseNs, NextTradingDay) = (CloseNsByCalendar(), Day.From(Days.After(Today.ToDateOnly())));

    public void Save(StateWriter state) =>
        Days.Save(state.Write(Now).Write(Today).Write(NextTradingDay).WriteOptional(midnight).Write(arrivals).Write(CloseNs));

    public void Load(StateReader state)
    {
        (Now, Today, NextTradingDay, midnight, arrivals) =
            (state.Read<Timestamp>(), state.Read<Day>(), state.Read<Day>(), state.ReadOptional<Timestamp>(), state.Read<long>());
        if (!state.HasFloor)
            return;
        CloseNs = state.Read<long>();
        Days.Load(state);
    }

    /// <summary>Never, before the first day.</summary>
    public Timestamp TodayAt(long afterMidnightNs) => midnight?.AddNanoseconds(afterMidnightNs) ?? Timestamp.Never;

    /// <summary>On a short day, orders stop as long after the close as on any other.</summary>
    public Timestamp CutoffOf(ClassSettings settings) =>
        TodayAt(Math.Min(settings.CutoffNs, CloseNs + Math.Max(0, settings.CutoffNs - TradingDays.UsualCloseNs)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsPastCutoff(Series series) => !series.IsPriceTime && Now >= CutoffOf(series.Settings);

    /// <summary>Why nothing can be traded in the series now, or null if it can.</summary>
    public RejectReason? CheckTrading(Series series) =>
        !series.IsOpen ? RejectReason.NotOpen : IsPastCutoff(series) ? RejectReason.PastCutoff : null;

    private long CloseNsByCalendar() => Days.CloseNsOn(Today.ToDateOnly()) ?? TradingDays.UsualCloseNs;
}
