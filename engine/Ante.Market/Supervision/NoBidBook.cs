namespace Ante.Market.Supervision;

/// <summary>
/// The no-bid trades that are kept, by number. A trade cannot be refused for want of room here, so the oldest is forgotten instead,
/// unless a buyer is waiting for a ruling on it.
/// </summary>
internal sealed class NoBidBook(MarketLimits limits)
{
    private readonly Ladders<NoBidTrade> trades = new(limits.FloorRecords);
    private readonly Pool<NoBidPart> parts = new(limits.FloorRecords);

    // The oldest is on top of each.
    private Ladder unasked;
    private Ladder asked;

    public ref NoBidTrade this[int trade] => ref trades[trade];

    public ref NoBidPart PartAt(int part) => ref parts[part];

    /// <summary>0 unless it is kept.</summary>
    public int Find(long number) => number <= 0 ? 0 : Math.Max(trades.Find(unasked, KeyOf(number)), trades.Find(asked, KeyOf(number)));

    /// <summary>The first of those from a number on, for which nobody has asked yet, or 0.</summary>
    public int From(long number) => Find(number) is not 0 and var trade ? trade : unasked.Top;

    public int After(int trade) => trades.Below(trade);

    public bool TryAdd(in NoBidTrade trade)
    {
        if (trades.Free == 0 && !TryForgetOldest())
            return false;
        trades[trades.FindOrAdd(ref unasked, KeyOf(trade.Number))] = trade;
        return true;
    }

    /// <returns>The trade's index, or 0 if it is not kept, as it may no longer be once room has been made.</returns>
    public int AddPart(long number, in NoBidPart part)
    {
        while (parts.Free == 0 && Find(number) != 0 && TryForgetOldest())
            continue;
        if (parts.Free == 0 || Find(number) is not (not 0 and var index))
            return 0;

        var added = parts.Take();
        parts[added] = part;
        (trades[index].FirstPart == 0 ? ref trades[index].FirstPart : ref parts[trades[index].LastPart].Next) = added;
        trades[index].LastPart = added;
        return index;
    }

    public void DropParts(ref NoBidTrade trade)
    {
        for (var part = trade.FirstPart; part != 0; part = parts[part].Next)
            parts.Return(part);
        (trade.FirstPart, trade.LastPart) = (0, 0);
    }

    /// <summary>After one of its buyers' statuses has changed. Its index is then no longer good.</summary>
    public void Refile(int index)
    {
        var (trade, isAsked) = (trades[index], false);
        for (var part = trade.FirstPart; part != 0; part = parts[part].Next)
            isAsked |= parts[part].Status == NullificationStatus.Requested;
        trades.Remove(ref trades.Find(asked, KeyOf(trade.Number)) == index ? ref asked : ref unasked, index);
        trades[trades.FindOrAdd(ref isAsked ? ref asked : ref unasked, KeyOf(trade.Number))] = trade;
    }

    public void StartDay()
    {
        while (TryForgetOldest())
            continue;
    }

    public void Save(StateWriter state)
    {
        Save(state, asked);
        Save(state, unasked);
        state.Write(false);
    }

    public void Load(StateReader state)
    {
        while (state.Read<bool>())
        {
            var trade = new NoBidTrade { Number = state.Read<long>(), Time = state.Read<Timestamp>(), Size = state.Read<long>() };
            (trade.PoolBefore, trade.EarlierInWindow) = (state.Read<long>(), state.Read<long>());
            (trade.Series, trade.Price, trade.Fault) = (state.Read<SeriesId>(), state.Read<Price>(), state.ReadOptional<RejectReason>());
            if (state.HasLateFills)
                (trade.NumberAway, trade.Exchange) = (state.Read<long>(), state.Read<MemberId>());
            RequireRoom(trades.Free);
            TryAdd(trade);
            while (state.Read<bool>())
                LoadPart(state, trade.Number);
            Refile(Find(trade.Number));
        }
    }

    private static long KeyOf(long number) => long.MaxValue - number;

    private static void RequireRoom(int free)
    {
        if (free == 0)
            throw new SnapshotException("its no-bid trades do not fit the pool");
    }

    private bool TryForgetOldest()
    {
        if (unasked.IsEmpty)
            return false;
        DropParts(ref trades[unasked.Top]);
        trades.Remove(ref unasked, unasked.Top);
        return true;
    }

    private void Save(StateWriter state, Ladder ladder)
    {
        for (var index = ladder.Top; index != 0 && trades[index] is var trade; index = After(index))
        {
            state.Write(true).Write(trade.Number).Write(trade.Time).Write(trade.Size).Write(trade.PoolBefore).Write(trade.EarlierInWindow);
            state.Write(trade.Series).Write(trade.Price).WriteOptional(trade.Fault).Write(trade.NumberAway).Write(trade.Exchange);
            for (var next = trade.FirstPart; next != 0 && parts[next] is var part; next = part.Next)
                state.Write(true).Write(part.OrderId).Write(part.Size).Write(part.Member).Write(part.Side).Write(part.Status);
            state.Write(false);
        }
    }

    private void LoadPart(StateReader state, long number)
    {
        RequireRoom(parts.Free);
        var part = new NoBidPart { OrderId = state.Read<OrderId>(), Size = state.Read<int>(), Member = state.Read<MemberId>() };
        (part.Side, part.Status) = (state.Read<Side>(), state.Read<NullificationStatus>());
        AddPart(number, part);
    }
}
