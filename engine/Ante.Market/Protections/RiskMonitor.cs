namespace Ante.Market.Protections;

/// <summary>What one participant has lately traded in one class, against his limits there.</summary>
internal sealed class RiskMonitor
{
    private readonly RollingTally tally = new();
    private RiskSettings limits;
    private long lastTradeNumber;
    private bool isNewlyTripped;

    /// <summary>From reaching a limit until he resets.</summary>
    public bool IsTripped { get; set; }

    public RiskSettings Limits => limits;

    public bool IsCounting => !limits.AreOff && (!IsTripped || isNewlyTripped);

    public void Set(RiskSettings settings, Timestamp now)
    {
        limits = settings;
        tally.Restart(limits.IntervalNs, now);
    }

    public void Reset(Timestamp now)
    {
        IsTripped = false;
        tally.Restart(limits.IntervalNs, now);
    }

    /// <summary>One print is one trade, however many of his fills it holds.</summary>
    public bool IsNewTrade(in Print print)
    {
        var isNew = print.Number != lastTradeNumber;
        lastTradeNumber = print.Number;
        return isNew;
    }

    public void Count(Tally traded, Timestamp now)
    {
        tally.Add(traded, now);
        IsTripped = isNewlyTripped = limits.FirstReachedBy(tally.Total) is not null;
    }

    /// <summary>The limit that he has just reached, if any. It is given only once.</summary>
    public RiskMeasure? TakeNewlyReached()
    {
        var reached = isNewlyTripped ? limits.FirstReachedBy(tally.Total) : null;
        isNewlyTripped = false;
        return reached;
    }

    public void Save(StateWriter state)
    {
        limits.Save(state.Write(IsTripped));
        if (!limits.AreOff)
            tally.Save(state);
    }

    public void Load(StateReader state)
    {
        (IsTripped, limits) = (state.Read<bool>(), RiskSettings.Load(state));
        if (!limits.AreOff)
            tally.Load(state);
    }
}
