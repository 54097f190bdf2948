namespace Ante.Market.Windows;

/// <summary>The taking of booked orders, and the window in which the others may claim a part.</summary>
internal sealed class TakeWindows(
    ClaimBook windows,
    CentralBook central,
    Allocator allocator,
    SelfTrades selfTrades,
    RiskLimits risk,
    Tape tape,
    NoBidTrades noBid,
    TimerQueue timers,
    MarketClock clock,
    WindowEvents events)
{
    /// <summary>A claim is for at least one contract, so this is enough to show that there is room.</summary>
    public bool HasRoomFor(int size) => windows.HasRoomFor(size);

    public RejectReason? CheckRoom(Series series, Side side, Price limit, int size) =>
        HasRoomFor(size) || HasRoomFor(MostClaims(series, side, limit, size)) ? null : RejectReason.Full;

    /// <summary>No fewer than the new claims that a taker could make: one for each queue and each window that he reaches.</summary>
    public int MostClaims(Series series, Side side, Price limit, int size)
    {
        var (count, other) = (0, side.Opposite());
        for (var queue = series[other].Orders.Top; count < size && queue != 0; queue = central.After(queue), count++)
        {
            if (!limit.Reaches(other.PriceAt(central.RankOf(queue)), side))
                break;
        }

        for (var window = series[side].Windows.Top; count < size && Reaches(limit, window); window = windows.After(window))
            count++;
        return count;
    }

    /// <summary>Takes what he can, then joins the open windows that he reaches. What he claims is taken out of his size.</summary>
    public void Take(Series series, ref Taker taker)
    {
        var arrival = clock.NextArrival();
        ref var other = ref series.Facing(taker.Side);
        while (taker.Size > 0 && taker.Limit.Reaches(other.Best, taker.Side) && !other.AwayIsBetter)
        {
            if (!taker.Party.IsParticipant && selfTrades.Prevent(series, ref taker))
                continue;

            // A level that keeps a quote or a participant's order stays the best with nothing booked, which ends the sweep.
            var size = (int)Math.Min(taker.Size, allocator.BookedAtBest(other));
            if (size == 0)
                break;

            var print = tape.Print(series, other.Best.Price, size, TradeKind.Take, taker.Side);
            allocator.FillBooked(series, other.Side, size, print);
            ref var window = ref FindOrOpen(series, taker.Side, print.Price);
            window.LastNoBidTrade = noBid.NoteWindow(print, window);
            window.Pool += size;
            Grow(series, ref window, ref taker, size, arrival);
        }

        JoinAll(series, ref taker, arrival);
    }

    public void JoinAll(Series series, ref Taker taker, long arrival)
    {
        for (var open = series[taker.Side].Windows.Top; taker.Size > 0 && Reaches(taker.Limit, open); open = windows.After(open))
            Join(series, ref windows[open], ref taker, arrival);
    }

    private bool Reaches(Price limit, int window) => window != 0 && limit.Reaches(windows[window].Price, windows[window].Side);

    private ref TakeWindow FindOrOpen(Series series, Side side, Price price)
    {
        var index = windows.FindOrAddOpen(series, side, price);
        ref var window = ref windows[index];
        if (window.Number == 0)
        {
            (window.Number, window.ClosesAt) = (++windows.Opened, clock.Now.AddNanoseconds(series.Settings.WindowNs));
            window.Timer = timers.Schedule(window.ClosesAt, TimerKind.TakeWindow, index);
        }

        return ref window;
    }

    /// <summary>He joins unless he had a claim before this message, and not beyond the pool, all of which an opener has already.</summary>
    private void Join(Series series, ref TakeWindow window, ref Taker taker, long arrival)
    {
        var claim = windows.ClaimOf(window, taker.Party, MemberOf(series, taker));
        if (claim != 0 && windows.ClaimAt(claim).MadeBy != arrival)
            return;

        var size = (int)Math.Min(taker.Size, window.Pool - (claim == 0 ? 0 : windows.ClaimAt(claim).Size));
        if (size > 0)
            Grow(series, ref window, ref taker, size, arrival);
    }

    private void Grow(Series series, ref TakeWindow window, ref Taker taker, int size, long arrival)
    {
        var member = MemberOf(series, taker);
        var claim = windows.ClaimOf(window, taker.Party, member);
        (claim != 0 ? ref windows.ClaimAt(claim) : ref windows.AddClaim(ref window, taker.Party, member, arrival)).Size += size;
        taker.Size -= size;
        events.Claimed(member, taker.OrderId, window, size);
        if (!taker.Party.IsParticipant)
            return;

        var seat = series.Class.SeatOf(taker.Party);
        risk.CountClaim(seat, size);
        if (taker.OrderId.IsEmpty)
            risk.CountPartOfQuote(seat, size, taker.SizeSent);
    }

    private static MemberId MemberOf(Series series, in Taker taker) =>
        taker.Party.IsParticipant ? series.Class.MemberAt(taker.Party).Id : taker.Broker;
}
