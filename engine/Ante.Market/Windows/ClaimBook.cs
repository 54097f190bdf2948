namespace Ante.Market.Windows;

/// <summary>Every window that is not yet allocated, with its claims: those that are open, and those that wait for a specialist.</summary>
internal sealed class ClaimBook(MarketLimits limits, TimerQueue timers)
{
    // Every window holds a claim, so there is room for a window whenever there is for a claim.
    private readonly Ladders<TakeWindow> windows = new(limits.Claims);
    private readonly Pool<Claim> claims = new(limits.Claims);

    /// <summary>How many windows there have been, which numbers the next.</summary>
    public long Opened { get; set; }

    public ref TakeWindow this[int window] => ref windows[window];

    public ref Claim ClaimAt(int claim) => ref claims[claim];

    /// <summary>The next window of the same side, or the next that waits in the same series, or 0.</summary>
    public int After(int window) => windows.Below(window);

    public bool HasRoomFor(int newClaims) => claims.Free >= newClaims;

    /// <summary>True only if the quote reaches no window but those in which he has a claim already, and so can join none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool HasClaimedAllReachedBy(QuoteBoard board, Party party, TwoSides quote) =>
        HasClaimsFrom(board.Windows.Bids, quote.Bid.Rank, party) && HasClaimsFrom(board.Windows.Offers, quote.Offer.Rank, party);

    /// <summary>The open window at a price. A new one has no number yet.</summary>
    public int FindOrAddOpen(Series series, Side side, Price price)
    {
        // Ranked as the booked orders were, so a buyer meets the lowest price first and a seller the highest.
        var index = windows.FindOrAdd(ref series[side].Windows, side.Opposite().RankOf(price));
        if (windows[index].Number != 0)
            return index;

        windows[index] = new TakeWindow { Series = series.Id, Price = price, Side = side, Lot = 1 };
        NoteNearestWindows(series);
        return index;
    }

    /// <summary>Takes a window out of those that are open. Its claims stay, until they are released.</summary>
    public TakeWindow Close(Series series, int index)
    {
        var window = windows[index];
        windows.Remove(ref series[window.Side].Windows, index);
        NoteNearestWindows(series);
        return window;
    }

    public int AddWaiting(Series series, in TakeWindow window)
    {
        var index = windows.FindOrAdd(ref series.Unallocated, long.MaxValue - window.Number);
        windows[index] = window;
        return index;
    }

    public TakeWindow TakeWaiting(Series series, int index)
    {
        var window = windows[index];
        windows.Remove(ref series.Unallocated, index);
        return window;
    }

    /// <summary>0 if he has none.</summary>
    public int ClaimOf(in TakeWindow window, Party party, MemberId member)
    {
        var claim = window.ClaimsBySlot[party.Slot % 16];
        while (claim != 0 && claims[claim].Member != member)
            claim = claims[claim].Next;
        return claim;
    }

    public ref Claim AddClaim(ref TakeWindow window, Party party, MemberId member, long madeBy)
    {
        var claim = claims.Take();
        claims[claim] = new Claim { Party = party, Member = member, MadeBy = madeBy };
        (window.FirstClaim == 0 ? ref window.FirstClaim : ref claims[window.LastClaim].Next) = claim;
        if (window.ClaimsBySlot[party.Slot % 16] == 0)
            window.ClaimsBySlot[party.Slot % 16] = claim;
        window.Claimants |= party.Slot < 64 ? 1UL << party.Slot : 0;
        return ref claims[window.LastClaim = claim];
    }

    public void ReleaseClaims(in TakeWindow window)
    {
        for (var claim = window.FirstClaim; claim != 0; claim = claims[claim].Next)
            claims.Return(claim);
    }

    public void Save(StateWriter state, Ladder ladder)
    {
        for (var index = ladder.Top; index != 0; index = After(index))
        {
            ref var window = ref windows[index];
            state.Write(true).Write(window.Price).Write(window.Number).Write(window.Pool).Write(window.ClosesAt);
            timers.Save(
                state.Write(window.Side).Write(window.Kind).Write(window.Lot).Write(window.Leg).Write(window.LastNoBidTrade), window.Timer);
            for (var next = window.FirstClaim; next != 0 && claims[next] is var claim; next = claim.Next)
                state.Write(true).Write(claim.Party.Slot).Write(claim.Size).Write(claim.MadeBy).Write(claim.Member).Write(claim.IsOnParity);
            state.Write(false);
        }

        state.Write(false);
    }

    /// <param name="openSide">Null for the windows that wait.</param>
    public void Load(StateReader state, Series series, Side? openSide)
    {
        while (HasAnother(state))
        {
            var window = new TakeWindow { Series = series.Id, Price = state.Read<Price>(), Side = openSide ?? default, Lot = 1 };
            (window.Number, window.Pool, window.ClosesAt) = (state.Read<long>(), state.Read<long>(), state.Read<Timestamp>());
            if (state.HasFloor)
            {
                (window.Side, window.Kind) = (state.Read<Side>(), state.Read<WindowKind>());
                (window.Lot, window.Leg, window.LastNoBidTrade) = (state.Read<int>(), state.Read<byte>(), state.Read<long>());
            }

            var index = openSide is null ? AddWaiting(series, window) : FindOrAddOpen(series, window.Side, window.Price);
            window.Timer = timers.Load(state, openSide is null ? TimerKind.HandAllocation : TimerKind.TakeWindow, index);
            LoadClaims(state, series, ref window);
            windows[index] = window;
        }
    }

    private void LoadClaims(StateReader state, Series series, ref TakeWindow window)
    {
        while (HasAnother(state))
        {
            var (party, size, madeBy) = (new Party(state.Read<byte>()), state.Read<long>(), state.Read<long>());
            ref var claim =
                ref AddClaim(ref window, party, state.HasFloor ? state.Read<MemberId>() : series.Class.MemberAt(party).Id, madeBy);
            (claim.Size, claim.IsOnParity) = (size, state.HasFloor && state.Read<bool>());
        }
    }

    /// <summary>Whether a snapshot holds one more window, or claim. Either needs room for a claim.</summary>
    private bool HasAnother(StateReader state) =>
        state.Read<bool>() && (HasRoomFor(1) ? true : throw new SnapshotException("its claims do not fit the pool"));

    private void NoteNearestWindows(Series series) => series.Board.NoteWindows(NearestTo(series.Bids), NearestTo(series.Offers));

    private NearestWindow NearestTo(in BookSide side) =>
        side.Windows.IsEmpty ? NearestWindow.None : new(side.Side.RankOf(windows[side.Windows.Top].Price), side.Windows.Top);

    /// <summary>An open window's key is its price's rank on the other side.</summary>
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
}
