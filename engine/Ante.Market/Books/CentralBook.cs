using System.Runtime.CompilerServices;

namespace Ante.Market.Books;

/// <summary>
/// The orders that rest in every series' Central Book. Each party has its own queue at each price, so an allocation looks at one
/// total for each party, however many orders rest there. Queues sort by price, and within it customers come first.
/// </summary>
internal sealed class CentralBook(OrderPool orders, MarketLimits limits)
{
    private readonly PriceLadders prices = new(limits.Orders);
    private readonly Pool<Queue> queues = new(limits.Orders);

    public ref readonly OrderList this[int queue] => ref queues[queue].Orders;

    public int RankOf(int queue) => queues[queue].Rank;

    public Party PartyOf(int queue) => queues[queue].Party;

    /// <summary>The queue behind this one, or 0. A side's first is <c>Orders.Top</c>.</summary>
    public int After(int queue) =>
        queues[queue].Next is not 0 and var next ? next : prices.Below(queues[queue].Page, RankOf(queue), queues[queue].Shift);

    /// <summary>A party's queue at a rank that no order on the side betters, or 0.</summary>
    public int QueueAtTop(in BookSide side, int rank, Party party)
    {
        var queue = side.BestOrderRank == rank ? side.Orders.Top : 0;
        while (queue != 0 && PartyOf(queue) != party)
            queue = queues[queue].Next;
        return queue;
    }

    /// <param name="party">Whose queue it joins.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(ref BookSide side, ref Order order, Party party)
    {
        var rank = side.Side.RankOf(order.Limit);
        ref var first = ref prices.Occupy(ref side.Orders, rank, out var page);
        ref var link = ref first;
        while (link != 0 && PartyOf(link).Slot > party.Slot)
            link = ref queues[link].Next;
        if (link == 0 || PartyOf(link) != party)
            link = queues.Add(new Queue { Rank = rank, Page = page, Next = link, Party = party, Shift = (byte)side.Orders.Shift });

        queues[order.Queue = link].Orders.Append(orders, ref order);
        if (rank < side.BestOrderRank)
            return;

        side.BestOrderSize = (rank == side.BestOrderRank ? side.BestOrderSize : 0) + order.Size;
        (side.BestOrderRank, side.Orders.Top) = (rank, first);
    }

    /// <summary>Takes size that is leaving an order out of the totals. Some must be left.</summary>
    public void Reduce(ref BookSide side, in Order order, int size)
    {
        queues[order.Queue].Orders.Size -= size;
        if (RankOf(order.Queue) == side.BestOrderRank)
            side.BestOrderSize -= size;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Remove(ref BookSide side, in Order order)
    {
        ref var queue = ref queues[order.Queue];
        queue.Orders.Remove(orders, order);
        if (queue.Orders.IsEmpty)
        {
            ref var first = ref prices.ItemAt(side.Orders, queue.Page, queue.Rank);
            ref var link = ref first;
            while (link != order.Queue)
                link = ref queues[link].Next;
            link = queue.Next;
            if (first == 0)
                prices.Vacate(ref side.Orders, queue.Page, queue.Rank);
            queues.Return(order.Queue);
        }

        if (queue.Rank == side.BestOrderRank)
            NoteBest(ref side, side.BestOrderSize - order.Size);
    }

    private void NoteBest(ref BookSide side, long sizeLeft)
    {
        (side.Orders.Top, side.BestOrderSize) = (prices.Highest(side.Orders), sizeLeft);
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
        public int Page;

        /// <summary>The next party's at the same price.</summary>
        public int Next;
        public Party Party;
        public byte Shift;
    }
}
