namespace Ante.Market.Books;

/// <summary>
/// The orders that rest in every series' Central Book. Each party has its own queue at each price, so an allocation looks at one
/// total for each party, however many orders rest there. Queues sort by price, and within it customers come first.
/// </summary>
internal sealed class CentralBook(OrderPool orders, MarketLimits limits)
{
    private const int PartyBits = 8;

    private readonly Ladders<OrderList> queues = new(limits.Orders);

    public ref readonly OrderList this[int queue] => ref queues[queue];

    public int RankOf(int queue) => (int)(queues.KeyOf(queue) >> PartyBits);

    public Party PartyOf(int queue) => new((byte)queues.KeyOf(queue));

    /// <summary>The queue behind this one, or 0. A side's first is <c>Orders.Top</c>.</summary>
    public int After(int queue) => queues.Below(queue);

    /// <summary>A party's queue at a rank that no order on the side betters, or 0.</summary>
    public int QueueAtTop(in BookSide side, int rank, Party party)
    {
        for (var queue = side.Orders.Top; queue != 0 && RankOf(queue) == rank; queue = After(queue))
        {
            if (PartyOf(queue) == party)
                return queue;
        }

        return 0;
    }

    public void Add(ref BookSide side, ref Order order)
    {
        var rank = side.Side.RankOf(order.Limit);
        order.Queue = queues.FindOrAdd(ref side.Orders, (long)rank << PartyBits | order.Party.Slot);
        queues[order.Queue].Append(orders, ref order);
        if (rank > side.BestOrderRank)
            (side.BestOrderRank, side.BestOrderSize) = (rank, 0);
        if (rank == side.BestOrderRank)
            side.BestOrderSize += order.Size;
    }

    /// <summary>Takes size that is leaving an order out of the totals.</summary>
    public void Reduce(ref BookSide side, in Order order, int size)
    {
        queues[order.Queue].Size -= size;
        ReduceBest(ref side, order, size);
    }

    public void Remove(ref BookSide side, in Order order)
    {
        queues[order.Queue].Remove(orders, order);
        if (queues[order.Queue].IsEmpty)
            queues.Remove(ref side.Orders, order.Queue);
        ReduceBest(ref side, order, order.Size);
    }

    private void ReduceBest(ref BookSide side, in Order order, int size)
    {
        if (side.Side.RankOf(order.Limit) != side.BestOrderRank || (side.BestOrderSize -= size) > 0)
            return;

        side.BestOrderRank = side.Orders.IsEmpty ? 0 : RankOf(side.Orders.Top);
        for (var queue = side.Orders.Top; queue != 0 && RankOf(queue) == side.BestOrderRank; queue = After(queue))
            side.BestOrderSize += queues[queue].Size;
    }
}
