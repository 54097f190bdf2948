namespace Ante.Market.Trading;

/// <summary>An order by its index, or with none a side of that party's quote. The default is nothing.</summary>
internal readonly record struct Resting(int Order, Party Party, Price Price, int Size)
{
    public bool IsQuote => Order == 0;
}

/// <summary>Finds what a sweep meets next: the earliest order or quote at the best price, of those that it may trade with.</summary>
internal sealed class TimePriority(OrderPool orders, CentralBook central)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Resting First(Series series, in BookSide side, in Makers makers)
    {
        var rank = makers.Rank ?? side.BestRank;
        var order = makers.AreAll
            ? (side.BestOrderRank == rank ? central[side.Orders.Top].First : 0)
            : FirstOrder(series, side, rank, makers);
        var (quoter, earliest) = ((Party?)null, order == 0 ? long.MaxValue : orders[order].Arrival);
        for (var party = new Party(0); party.Slot < side.Quotes.Width; party = new Party((byte)(party.Slot + 1)))
        {
            if (side.Quotes[party] is var quote && quote.Rank == rank && quote.Arrival < earliest && makers.Include(series, party))
                (quoter, earliest) = (party, quote.Arrival);
        }

        return quoter is { } maker ? new Resting(0, maker, side.Side.PriceAt(rank), side.Quotes[maker].Size)
            : order != 0 ? new Resting(order, orders[order].Party, orders[order].Limit, orders[order].Size)
            : default;
    }

    private int FirstOrder(Series series, in BookSide side, int rank, in Makers makers)
    {
        var queue = side.Orders.Top;
        while (queue != 0 && central.RankOf(queue) > rank)
            queue = central.After(queue);

        var order = queue != 0 && central.RankOf(queue) == rank ? central[queue].First : 0;
        while (order != 0 && !makers.Include(series, orders[order].Party))
            order = orders[order].Next;
        return order;
    }
}
