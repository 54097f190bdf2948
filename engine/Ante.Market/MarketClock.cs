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

    /// <summary>A place in time priority. Many things share one stamp, so priority is a count and not a time.</summary>
    public long NextArrival() => ++arrivals;

    public void AdvanceTo(Timestamp time)
    {
        if (time > Now)
            Now = time;
    }

    public void StartDay(Day day, Day nextTradingDay, Timestamp midnightInNewYork) =>
        (Today, NextTradingDay, midnight) = (day, nextTradingDay, midnightInNewYork);

    public void Save(StateWriter state) => state.Write(Now).Write(Today).Write(NextTradingDay).WriteOptional(midnight).Write(arrivals);

    public void Load(StateReader state) => (Now, Today, NextTradingDay, midnight, arrivals) =
        (state.Read<Timestamp>(), state.Read<Day>(), state.Read<Day>(), state.ReadOptional<Timestamp>(), state.Read<long>());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsPastCutoff(Series series) => !series.IsPriceTime && Now >= midnight?.AddNanoseconds(series.Settings.CutoffNs);
}
