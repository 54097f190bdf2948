namespace Ante.Market.Books;

/// <summary>
/// The orders that rest in every series' Central Book. Each party has its own queue at each price, so an allocation looks at one
/// total for each party, however many orders rest there. Queues sort by price, and within it customers come first.
/// </summary>
internal sealed class CentralBook(OrderPool orders, MarketLimits limits)
{
    // A price's only queue stays there as a spare when it empties. In a busy book, whether an order is the first or the last at its
    // price is a toss-up, and this way nothing depends on it.
    private const int MostSpares = 1 << 16;

    private readonly PriceLadders prices = new(limits.Orders);
    private readonly Pool<Queue> queues = new(limits.Orders + MostSpares);
    private int spares;

    public ref readonly OrderList this[int queue] => ref queues[queue].Orders;

    public int RankOf(int queue) => queues[queue].Rank;

    public Party PartyOf(int queue) => queues[queue].Party;

    /// <summary>The queue behind this one, or 0. A side's first is <c>Orders.Top</c>.</summary>
    public int After(int queue) =>
        queues[queue].Next is not 0 and var next ? next : prices.Below(queues[queue].Place);

    /// <summary>A party's queue at a rank that no order on the side betters, or 0.</summary>
    public int QueueAtTop(in BookSide side, int rank, Party party)
    {
        var queue = side.BestOrderRank == rank ? side.Orders.Top : 0;
        while (queue != 0 && PartyOf(queue) != party)
            queue = queues[queue].Next;
        return queue;
    }

    /// <param name="party">Whose queue it joins.</param>
    public void Add(ref BookSide side, ref Order order, Party party)
    {
        var rank = side.Side.RankOf(order.Limit);
        Enqueue(ref order, QueueAt(ref side, rank, party));
        if (rank < side.BestOrderRank)
            return;

        side.BestOrderSize = (rank == side.BestOrderRank ? side.BestOrderSize : 0) + order.Size;
        (side.BestOrderRank, side.Orders.Top, side.IsUnsettled) = (rank, prices.ItemAt(queues[order.Queue].Place), true);
    }

    /// <summary>A party's queue at a rank, made if it has none. The caller must put an order there.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int QueueAt(ref BookSide side, int rank, Party party)
    {
        var first = prices.Occupy(ref side.Orders, rank, out var place);
        return first != 0 && PartyOf(first).Slot == party.Slot ? first : QueueFor(party, rank, place);
    }

    /// <summary>Asks for the order behind which one at this price would go. Any price will do.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void PrefetchBackOfQueue(in BookSide side, Price price) =>
        Prefetch.Line(ref orders[this[prices.Glance(side.Orders, side.Side.RankOf(price))].Last].Next);

    /// <summary>To the back of a queue at another price, with a new size. Both prices must be behind the side's best.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void MoveBehindBest(ref BookSide side, ref Order order, int queue, int size)
    {
        Dequeue(ref side, order);
        order.Size = size;
        Enqueue(ref order, queue);
    }

    /// <summary>Takes size that is leaving an order out of the totals. Some must be left.</summary>
    public void Reduce(ref BookSide side, in Order order, int size)
    {
        queues[order.Queue].Orders.Size -= size;
        if (RankOf(order.Queue) == side.BestOrderRank)
            (side.BestOrderSize, side.IsUnsettled) = (side.BestOrderSize - size, true);
    }

    public void Remove(ref BookSide side, in Order order)
    {
        Dequeue(ref side, order);
        if (side.Side.RankOf(order.Limit) == side.BestOrderRank)
            NoteBest(ref side, side.BestOrderSize - order.Size);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Enqueue(ref Order order, int index)
    {
        ref var queue = ref queues[order.Queue = index].Orders;
        spares -= Branchless.OneIf(queue.IsEmpty);
        queue.Append(orders, ref order);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Dequeue(ref BookSide side, in Order order)
    {
        ref var queue = ref queues[order.Queue];
        queue.Orders.Remove(orders, order);
        var isVacant = queue.Orders.IsEmpty;
        if (!queue.SharesPrice && spares < MostSpares)
            spares += Branchless.OneIf(isVacant);
        else
            isVacant = isVacant && Unlink(order.Queue);

        if (prices.VacateIf(isVacant, queue.Place))
            DropPage(ref side.Orders, queue.Place.Page);
    }

    /// <summary>The party's queue at a price. If it has none, it gets a spare.</summary>
    private int QueueFor(Party party, int rank, PricePlace place)
    {
        ref var link = ref prices.ItemAt(place);
        var first = link;
        if (first != 0 && this[first].IsEmpty)
            queues[first].Party = party;
        while (link != 0 && PartyOf(link).Slot > party.Slot)
            link = ref queues[link].Next;
        if (link != 0 && PartyOf(link) == party)
            return link;

        var added = queues.Take();
        queues[added] = new Queue { Rank = rank, Place = place, Next = link, Party = party, SharesPrice = first != 0 };
        queues[first].SharesPrice = true;
        spares++;
        return link = added;
    }

    /// <returns>True if no queue is left at that price.</returns>
    private bool Unlink(int queue)
    {
        ref var first = ref prices.ItemAt(queues[queue].Place);
        ref var link = ref first;
        while (link != queue)
            link = ref queues[link].Next;
        link = queues[queue].Next;
        queues.Return(queue);
        queues[first].SharesPrice = queues[first].Next != 0;
        return first == 0;
    }

    private void DropPage(ref PriceLadder ladder, int page)
    {
        for (var kept = prices.Drop(ref ladder, page); kept.IndexOfAnyExcept(0) is >= 0 and var place; kept = kept[(place + 1)..])
        {
            queues.Return(kept[place]);
            spares--;
        }
    }

    private void NoteBest(ref BookSide side, long sizeLeft)
    {
        (side.Orders.Top, side.BestOrderSize, side.IsUnsettled) = (prices.Highest(side.Orders), sizeLeft, true);
        if (sizeLeft > 0)
            return;

        side.BestOrderRank = side.Orders.IsEmpty ? 0 : RankOf(side.Orders.Top);
        for (var queue = side.Orders.Top; queue != 0; queue = queues[queue].Next)
            side.BestOrderSize += this[queue].Size;
    }

    private struct Queue
    {
        public OrderList Orders;
        public int Rank;
        public PricePlace Place;

        /// <summary>The next party's at the same price.</summary>
        public int Next;
        public Party Party;
        public bool SharesPrice;
    }
}
