namespace Ante.Market.Snapshots;

/// <summary>
/// One series' part of a snapshot. Each list is written in its order, with <c>true</c> before each item and <c>false</c> last.
/// </summary>
internal sealed class SeriesSnapshot(Rulebook rules)
{
    public void Save(StateWriter state, Series series)
    {
        state.Write(series.State).Write(series.HasOpenedToday).Write(series.IsInClosingRotation);
        state.Write(series.Emergency.Ticks).Write(series.Emergency.Size);
        foreach (var joiner in series.Joiners.InOrder)
            state.Write(true).Write(joiner.Slot);
        state.Write(false);

        foreach (var side in Sides.Both)
        {
            rules.Away.Save(state, series, side);
            state.Write(series.Board.SpecialistIsInEmergency(side));
            SaveQuotes(state, series, series[side]);
            rules.Claims.Save(state, series[side].Windows);
        }

        foreach (var side in Sides.Both)
        {
            for (var queue = series[side].Orders.Top; queue != 0; queue = rules.Central.After(queue))
                SaveOrders(state, rules.Central[queue].First);
            for (var queue = series[side].Stops.Top; queue != 0; queue = rules.Stops.After(queue))
                SaveOrders(state, rules.Stops.FirstIn(queue));
        }

        SaveOrders(state, series.DisplayBook.First);
        SaveOrders(state, series.AtTheClose.First);
        SaveOrders(state, series.SentAway.First);
        state.Write(false).Write(series.AwaitsClose).Write(series.IsDisengaged);

        var (price, volume, imbalance, needsPrice) = series.Indication;
        rules.Claims.Save(state.Write(price).Write(volume).Write(imbalance).Write(needsPrice), series.Unallocated);
        if (series.IsAutoEx)
            series.ClosingQuotes!.Save(state);
    }

    public void Load(StateReader state, Series series)
    {
        (series.State, series.HasOpenedToday, series.IsInClosingRotation) =
            (state.Read<SeriesState>(), state.Read<bool>(), state.Read<bool>());
        series.Emergency = new TicksAndSize(state.Read<int>(), state.Read<int>());
        while (state.Read<bool>())
            series.Joiners.Add(new Party(state.Read<byte>()));

        foreach (var side in Sides.Both)
        {
            rules.Away.Load(state, series, side);
            series.Board.SpecialistIsInEmergency(side) = state.Read<bool>();
            LoadQuotes(state, series, series[side]);
            rules.Claims.Load(state, series, side);
        }

        while (state.Read<bool>())
            LoadOrder(state, series);
        if (state.HasFloor)
        {
            (series.AwaitsClose, series.IsDisengaged) = (state.Read<bool>(), state.Read<bool>());
            series.Indication = new Indication(state.Read<Price>(), state.Read<long>(), state.Read<long>(), state.Read<bool>());
            rules.Claims.Load(state, series, openSide: null);
            series.ClosingQuotes?.Load(state);
        }

        series.NoteAbbo(rules.RoundLots);
    }

    private static void SaveQuotes(StateWriter state, Series series, in BookSide side)
    {
        for (byte slot = 0; slot < side.Quotes.Width; slot++)
        {
            if (side.Quotes[new Party(slot)] is not { Size: > 0 } quote)
                continue;
            state.Write(true).Write(slot).WriteOptional<Price>(quote.Rank == 0 ? null : side.Side.PriceAt(quote.Rank));
            state.Write(quote.Size).Write(quote.Arrival).Write(series.QuotedSizes.Of(side, new Party(slot)));
        }

        state.Write(false);
    }

    private static void LoadQuotes(StateReader state, Series series, in BookSide side)
    {
        while (state.Read<bool>())
        {
            var (party, rank) = (new Party(state.Read<byte>()), state.ReadOptional<Price>() is { } price ? side.Side.RankOf(price) : 0);
            side.Quotes[party] = new RestingQuote(rank, state.Read<int>(), state.Read<long>());
            series.QuotedSizes.Keep(side, party, state.Read<int>());
        }
    }

    private void SaveOrders(StateWriter state, int first)
    {
        for (var index = first; index != 0; index = rules.Orders[index].Next)
        {
            ref var order = ref rules.Orders[index];
            state.Write(true).Write(order.Owner).Write(order.Id).Write(order.Side).WriteOptional(order.Price).Write(order.Stop);
            state.Write(order.Size).Write(order.Arrival).Write(order.Party.Slot).Write(order.Origin).Write(order.TimeInForce);
            rules.Timers.SaveOptional(state.Write(order.Place), order.Timer);
            if (order.Place == OrderPlace.Away)
                rules.Links.Save(state, order);
            rules.Notes.Save(state, order);
        }
    }

    private void LoadOrder(StateReader state, Series series)
    {
        var owner = state.Read<MemberId>();
        if (!rules.Orders.HasSpaceFor(owner))
            throw new SnapshotException("its orders do not fit the pool");

        ref var order = ref rules.Orders.Add(owner, state.Read<OrderId>(), series.Class.Id);
        (order.Series, order.Side) = (series.Id, state.Read<Side>());
        (order.Limit, order.Stop) = (state.ReadOptional<Price>() ?? order.Side.MarketPrice(), state.Read<Price>());
        (order.Size, order.Arrival, order.Party) = (state.Read<int>(), state.Read<long>(), new Party(state.Read<byte>()));
        (order.Origin, order.TimeInForce) = (state.Read<Origin>(), state.Read<TimeInForce>());
        rules.Books.Put(series, ref order, state.Read<OrderPlace>());
        var isAway = order.Place == OrderPlace.Away;
        order.Timer = rules.Timers.LoadOptional(state, isAway ? TimerKind.LinkTimeout : TimerKind.QuoteAssist, order.Index);
        if (isAway)
            rules.Links.Load(state, ref order);
        if (state.HasFloor)
            rules.Notes.Load(state, ref order);
    }
}
