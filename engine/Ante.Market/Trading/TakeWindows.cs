namespace Ante.Market.Trading;

/// <summary>Participants' taking of booked orders, and the window in which the others may claim a part.</summary>
internal sealed class TakeWindows(
    MarketLimits limits,
    Catalog catalog,
    CentralBook central,
    Allocator allocator,
    RiskLimits risk,
    Tape tape,
    TimerQueue timers,
    MarketClock clock,
    MemberEvents events)
{
    // Every window holds a claim, so there is room for a window whenever there is for a claim.
    private readonly Ladders<TakeWindow> windows = new(limits.Claims);
    private readonly Pool<Claim> claims = new(limits.Claims);
    private readonly Crowd crowd = new();

    /// <summary>How many windows have opened, which numbers the next.</summary>
    public long Opened { get; set; }

    /// <summary>A claim is for at least one contract, so this is enough to show that there is room.</summary>
    public bool HasRoomFor(int size) => claims.Free >= size;

    /// <summary>No fewer than the new claims that a taker could make: one for each queue and each window that he reaches.</summary>
    public int MostClaims(Series series, Side side, Price limit, int size)
    {
        var (count, other) = (0, side.Opposite());
        for (var queue = series[other].Orders.Top; count < size && queue != 0; queue = central.After(queue), count++)
        {
            if (!limit.Reaches(other.PriceAt(central.RankOf(queue)), side))
                break;
        }

        for (var window = series[side].Windows.Top; count < size && Reaches(limit, window); window = windows.Below(window))
            count++;
        return count;
    }

    /// <summary>True only if the quote reaches no window but those in which he has a claim already, and so can join none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool HasClaimedAllReachedBy(QuoteBoard board, Party party, TwoSides quote) =>
        HasClaimsFrom(board.Windows.Bids, quote.Bid.Rank, party) && HasClaimsFrom(board.Windows.Offers, quote.Offer.Rank, party);

    /// <summary>Takes what he can, then joins the open windows that he reaches. What he claims is taken out of his size.</summary>
    public void Take(Series series, ref Taker taker)
    {
        var arrival = clock.NextArrival();
        ref var other = ref series.Facing(taker.Side);
        while (taker.Size > 0 && taker.Limit.Reaches(other.Best, taker.Side) && !other.AwayIsBetter)
        {
            // A level that keeps a quote or a participant's order stays the best with nothing booked, which ends the sweep.
            var size = (int)Math.Min(taker.Size, allocator.BookedAtBest(other));
            if (size == 0)
                break;

            var print = tape.Print(series, other.Best.Price, size, TradeKind.Take, taker.Side);
            allocator.FillBooked(series, other.Side, size, print);
            ref var window = ref FindOrOpen(series, taker.Side, print.Price);
            window.Pool += size;
            Grow(series, ref window, ref taker, size, arrival);
        }

        for (var open = series[taker.Side].Windows.Top; taker.Size > 0 && Reaches(taker.Limit, open); open = windows.Below(open))
            Join(series, ref windows[open], ref taker, arrival);
    }

    /// <summary>The first claimant gets the Take Size, the others divide the rest, and what they cannot absorb goes back to him.</summary>
    public void Close(int index)
    {
        ref var window = ref windows[index];
        var series = catalog[window.Series];
        var first = claims[window.FirstClaim];
        var others = GatherLaterClaims(window);

        var takeSize = (long)series.Settings.TakeSize;
        if (first.Party.IsSpecialist)
            takeSize = Math.Max(takeSize, series.Settings.Schedule.ShareOf(window.Pool, others));
        var firstsShare = window.Pool - crowd.Allocate(window.Pool - Math.Min(takeSize, first.Size), series.Settings);
        Invariant.Require(firstsShare <= first.Size, "no one is allocated more than he claimed");

        Tell(series, window, (first.Party, first.Size, firstsShare));
        if (crowd.SpecialistsSize > 0)
            Tell(series, window, (Party.Specialist, crowd.SpecialistsSize, crowd.SpecialistsShare));
        for (var place = 0; place < crowd.OtherCount; place++)
            Tell(series, window, crowd.Other(place));

        for (var claim = window.FirstClaim; claim != 0; claim = claims[claim].Next)
            claims.Return(claim);
        windows.Remove(ref series[window.Side].Windows, index);
        NoteNearestWindows(series);
    }

    public void Save(StateWriter state, in BookSide side)
    {
        for (var open = side.Windows.Top; open != 0; open = windows.Below(open))
        {
            ref var window = ref windows[open];
            timers.Save(state.Write(true).Write(window.Price).Write(window.Number).Write(window.Pool).Write(window.ClosesAt), window.Timer);
            for (var claim = window.FirstClaim; claim != 0; claim = claims[claim].Next)
                state.Write(true).Write(claims[claim].Party.Slot).Write(claims[claim].Size).Write(claims[claim].MadeBy);
            state.Write(false);
        }

        state.Write(false);
    }

    public void Load(StateReader state, Series series, Side side)
    {
        while (HasAnother(state))
        {
            var price = state.Read<Price>();
            var index = windows.FindOrAdd(ref series[side].Windows, side.Opposite().RankOf(price));
            ref var window = ref windows[index];
            (window.Series, window.Side, window.Price) = (series.Id, side, price);
            (window.Number, window.Pool, window.ClosesAt) = (state.Read<long>(), state.Read<long>(), state.Read<Timestamp>());
            window.Timer = timers.Load(state, TimerKind.TakeWindow, index);
            while (HasAnother(state))
            {
                var (party, size, madeBy) = (new Party(state.Read<byte>()), state.Read<long>(), state.Read<long>());
                claims[AddClaim(ref window, party, madeBy)].Size = size;
            }
        }

        NoteNearestWindows(series);
    }

    /// <summary>Whether a snapshot holds one more window, or claim. Either needs room for a claim.</summary>
    private bool HasAnother(StateReader state) =>
        state.Read<bool>() && (HasRoomFor(1) ? true : throw new SnapshotException("its claims do not fit the pool"));

    private void NoteNearestWindows(Series series) => series.Board.NoteWindows(NearestTo(series.Bids), NearestTo(series.Offers));

    private NearestWindow NearestTo(in BookSide side) =>
        side.Windows.IsEmpty ? NearestWindow.None : new(side.Side.RankOf(windows[side.Windows.Top].Price), side.Windows.Top);

    /// <summary>A window's key is its price's rank on the other side.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool HasClaimsFrom(NearestWindow nearest, int rank, Party party)
    {
        var open = rank >= nearest.Rank ? nearest.Index : 0;
        for (; open != 0 && rank + windows.KeyOf(open) >= Sides.TopRank; open = windows.Below(open))
        {
            if (party.Slot >= 64 || (windows[open].Claimants >> party.Slot & 1) == 0)
                return false;
        }

        return true;
    }

    private bool Reaches(Price limit, int window) => window != 0 && limit.Reaches(windows[window].Price, windows[window].Side);

    private ref TakeWindow FindOrOpen(Series series, Side side, Price price)
    {
        // Ranked as the booked orders were, so a buyer meets the lowest price first and a seller the highest.
        var index = windows.FindOrAdd(ref series[side].Windows, side.Opposite().RankOf(price));
        ref var window = ref windows[index];
        if (window.Number == 0)
        {
            var closesAt = clock.Now.AddNanoseconds(series.Settings.WindowNs);
            window = new TakeWindow { Number = ++Opened, ClosesAt = closesAt, Series = series.Id, Price = price, Side = side };
            window.Timer = timers.Schedule(closesAt, TimerKind.TakeWindow, index);
            NoteNearestWindows(series);
        }

        return ref window;
    }

    /// <summary>He joins unless he had a claim before this message, and not beyond the pool, all of which an opener has already.</summary>
    private void Join(Series series, ref TakeWindow window, ref Taker taker, long arrival)
    {
        var claim = ClaimOf(window, taker.Party);
        if (claim != 0 && claims[claim].MadeBy != arrival)
            return;

        var size = (int)Math.Min(taker.Size, window.Pool - (claim == 0 ? 0 : claims[claim].Size));
        if (size > 0)
            Grow(series, ref window, ref taker, size, arrival);
    }

    private void Grow(Series series, ref TakeWindow window, ref Taker taker, int size, long arrival)
    {
        var claim = ClaimOf(window, taker.Party);
        claims[claim != 0 ? claim : AddClaim(ref window, taker.Party, arrival)].Size += size;
        taker.Size -= size;

        var seat = series.Class.SeatOf(taker.Party);
        events.Claimed(seat.Member.Id, taker.OrderId, window, size);
        risk.CountClaim(seat, size);
        if (taker.OrderId.IsEmpty)
            risk.CountPartOfQuote(seat, size, taker.SizeSent);
    }

    /// <summary>0 if he has none.</summary>
    private int ClaimOf(in TakeWindow window, Party party)
    {
        var claim = window.ClaimsBySlot[party.Slot % 16];
        while (claim != 0 && claims[claim].Party != party)
            claim = claims[claim].Next;
        return claim;
    }

    private int AddClaim(ref TakeWindow window, Party party, long madeBy)
    {
        var claim = claims.Take();
        claims[claim] = new Claim { Party = party, MadeBy = madeBy };
        (window.FirstClaim == 0 ? ref window.FirstClaim : ref claims[window.LastClaim].Next) = claim;
        if (window.ClaimsBySlot[party.Slot % 16] == 0)
            window.ClaimsBySlot[party.Slot % 16] = claim;
        window.Claimants |= party.Slot < 64 ? 1UL << party.Slot : 0;
        return window.LastClaim = claim;
    }

    /// <returns>How many there are.</returns>
    private int GatherLaterClaims(in TakeWindow window)
    {
        var count = 0;
        crowd.Clear();
        for (var claim = claims[window.FirstClaim].Next; claim != 0; claim = claims[claim].Next, count++)
            crowd.Add(claims[claim].Party, claims[claim].Size, claims[claim].MadeBy);
        return count;
    }

    private void Tell(Series series, in TakeWindow window, (Party Party, long Size, long Share) claimant) =>
        events.Allocated(series.Class.MemberAt(claimant.Party).Id, window, claimant.Share, claimant.Size);
}
