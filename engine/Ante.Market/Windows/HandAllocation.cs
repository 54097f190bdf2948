namespace Ante.Market.Windows;

/// <summary>
/// What the specialist allocates by hand: the windows of a series that he has disengaged, and crowd trades. If he does not in time, the
/// rules do, so that no contract stays without an owner.
/// </summary>
internal sealed class HandAllocation(
    Catalog catalog, Roster roster, ClaimBook book, PostTradeAllocation allocation, TimerQueue timers, MarketClock clock,
    WindowEvents events)
{
    private const long Unnamed = -1;

    // What is given to each claimant of the window in hand, by his id.
    private readonly long[] shares = new long[MarketLimits.MaxMembers];

    public void CloseWindow(int index)
    {
        var series = catalog[book[index].Series];
        var window = book.Close(series, index);
        if (series.IsDisengaged)
            LeaveToSpecialist(series, window);
        else
            allocation.Allocate(series, window);
    }

    public void LeaveToSpecialist(Series series, in TakeWindow window)
    {
        var (index, dueAt) = (book.AddWaiting(series, window), clock.Now.AddNanoseconds(series.Settings.HandTimeNs));
        book[index].Timer = timers.Schedule(dueAt, TimerKind.HandAllocation, index);
        for (var next = window.FirstClaim; next != 0 && book.ClaimAt(next) is var claim; next = claim.Next)
            events.AllocationDue(series.Class.Specialist!.Id, window, claim, dueAt);
    }

    public void TimeOut(int index)
    {
        var series = catalog[book[index].Series];
        allocation.Allocate(series, book.TakeWaiting(series, index));
    }

    public RejectReason? Allocate(Member sender, Series series, in AllocateByHandDecoder sent)
    {
        if (!series.Class.IsSpecialist(sender))
            return RejectReason.NotAllowed;

        var index = series.Unallocated.Top;
        while (index != 0 && (book[index].Side != sent.Side || book[index].Price != sent.Price))
            index = book.After(index);
        if ((index == 0 ? RejectReason.NothingPending : ReadShares(book[index], sent)) is { } reason)
            return reason;

        var named = book[index];
        Give(series, index, named.Lot);
        if (named.Leg != 0)
            GiveOtherLegs(series.Class, named);
        return null;
    }

    /// <summary>Each member answered for the whole of a complex trade, so he gets the same part of every leg.</summary>
    private void GiveOtherLegs(OptionClass optionClass, in TakeWindow named)
    {
        foreach (var series in optionClass.Series)
        {
            var index = series.Unallocated.Top;
            while (index != 0 && (book[index].Leg == 0 || book[index].Number - book[index].Leg != named.Number - named.Leg))
                index = book.After(index);
            if (index != 0)
                Give(series, index, named.Lot);
        }
    }

    /// <param name="lot">Of the window that the shares were given for.</param>
    private void Give(Series series, int index, int lot)
    {
        timers.Cancel(book[index].Timer);
        var window = book.TakeWaiting(series, index);
        for (var next = window.FirstClaim; next != 0 && book.ClaimAt(next) is var claim; next = claim.Next)
            allocation.Tell(window, claim, new Basis(ByHand: Math.Max(0, shares[claim.Member.Value]) / lot * window.Lot));
        allocation.Finish(window);
    }

    /// <summary>They must add up to the pool, and each be within a claim.</summary>
    private RejectReason? ReadShares(in TakeWindow window, in AllocateByHandDecoder sent)
    {
        Array.Clear(shares);
        for (var next = window.FirstClaim; next != 0 && book.ClaimAt(next) is var claim; next = claim.Next)
            shares[claim.Member.Value] = Unnamed;

        foreach (var share in sent.Shares)
        {
            if (roster.Find(share.Member) is not { } member || shares[member.Id.Value] != Unnamed || share.Size < 0)
                return RejectReason.BeyondClaim;
            shares[member.Id.Value] = share.Size;
        }

        var (total, keepsRatio) = (0L, true);
        for (var next = window.FirstClaim; next != 0 && book.ClaimAt(next) is var claim; next = claim.Next)
        {
            var share = Math.Max(0, shares[claim.Member.Value]);
            if (share > claim.Size)
                return RejectReason.BeyondClaim;
            (total, keepsRatio) = (total + share, keepsRatio && share % window.Lot == 0);
        }

        return total == window.Pool && keepsRatio ? null : RejectReason.DoesNotAddUp;
    }
}
