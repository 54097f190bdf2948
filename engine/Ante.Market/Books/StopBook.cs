namespace Ante.Market.Books;

/// <summary>Stop orders, held out of sight: a queue for each stop price, the one that the market would reach first on top.</summary>
internal sealed class StopBook(OrderPool orders, MarketLimits limits)
{
    private readonly Ladders<OrderList> queues = new(limits.Orders);

    public void Add(ref BookSide side, ref Order order)
    {
        side.IsUnsettled = true;
        order.Queue = queues.FindOrAdd(ref side.Stops, KeyOf(side.Side, order.Stop));
        queues[order.Queue].Append(orders, ref order);
        queues.Rerank(side.Stops, KeyOf(side.Side, order.Stop), new ByArrival(orders));
    }

    public void Reduce(in Order order, int size) => queues[order.Queue].Size -= size;

    public void Remove(ref BookSide side, in Order order)
    {
        side.IsUnsettled = true;
        queues[order.Queue].Remove(orders, order);
        if (queues[order.Queue].IsEmpty)
            queues.Remove(ref side.Stops, order.Queue);
        queues.Rerank(side.Stops, KeyOf(side.Side, order.Stop), new ByArrival(orders));
    }

    public int FirstIn(int queue) => queues[queue].First;

    /// <summary>The queue behind this one, or 0. A side's first is <c>Stops.Top</c>.</summary>
    public int After(int queue) => queues.Below(queue);

    /// <summary>The earliest of <paramref name="earliest"/> (0 for none) and the side's stops that this price elects.</summary>
    public int EarliestElected(in BookSide side, Price price, int earliest)
    {
        var queue = queues.FirstFrom(side.Stops, KeyOf(side.Side, price), new ByArrival(orders));
        return queue != 0 && (earliest == 0 || orders[FirstIn(queue)].Arrival < orders[earliest].Arrival) ? FirstIn(queue) : earliest;
    }

    /// <summary>A price elects the stops whose key is at least its own.</summary>
    private static long KeyOf(Side side, Price price) => side.Opposite().RankOf(price);

    private readonly struct ByArrival(OrderPool orders) : IRanking<OrderList>
    {
        public long Of(in OrderList value) => orders[value.First].Arrival;
    }
}
