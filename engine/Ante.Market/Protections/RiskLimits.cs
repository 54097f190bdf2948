namespace Ante.Market.Protections;

/// <summary>Counts participants' fills and claims, and pulls the quotes of those who reach a limit.</summary>
internal sealed class RiskLimits(QuotePurge purge, MarketClock clock, MemberEvents events)
{
    // An order or a quote trades in one series, so in one class.
    private OptionClass? reachedIn;

    public void CountFill(Seat seat, long size, in Print print)
    {
        if (seat.Risk.IsCounting)
            Count(seat, new Tally(seat.Risk.IsNewTrade(print) ? 1 : 0, size, 0));
    }

    /// <summary>A claim counts in full when it is made, whatever it wins.</summary>
    public void CountClaim(Seat seat, int size)
    {
        if (seat.Risk.IsCounting)
            Count(seat, new Tally(1, size, 0));
    }

    /// <summary>Rounded up, so that the parts of a side that is used up make 100 percent.</summary>
    public void CountPartOfQuote(Seat seat, int size, int quoted)
    {
        if (seat.Risk.IsCounting)
            Count(seat, new Tally(0, 0, (size * 1_000_000L + quoted - 1) / quoted));
    }

    /// <summary>Comes after each order or quote has been handled, and before the next can trade.</summary>
    public void PullThoseAtALimit()
    {
        if (reachedIn is null)
            return;

        foreach (var seat in reachedIn.Seats)
        {
            if (seat?.Risk.TakeNewlyReached() is not { } measure)
                continue;
            events.RiskLimitReached(seat, measure);
            purge.Pull(seat, PullReason.Risk);
        }

        reachedIn = null;
    }

    private void Count(Seat seat, Tally traded)
    {
        seat.Risk.Count(traded, clock.Now);
        if (seat.Risk.IsTripped)
            reachedIn = seat.Class;
    }
}
