namespace Ante.Market.Books;

/// <summary>Stop orders, held out of sight: a queue for each stop price, the one that the market would reach first on top.</summary>
internal sealed class StopBook(OrderPool orders, MarketLimits limits)
{
    private readonly Ladders<OrderList> queues = new(limits.Orders);

    public void Add(ref BookSide side, ref Order order)
    {
        order.Queue = queues.FindOrAdd(ref side.Stops, side.Side.Opposite().RankOf(order.Stop));
        queues[order.Queue].Append(orders, ref order);
    }

    public void Reduce(in Order order, int size) => queues[order.Queue].Size -= size;

    public void Remove(ref BookSide side, in Order order)
    {
        queues[order.Queue].Remove(orders, order);
        if (queues[order.Queue].IsEmpty)
            queues.Remove(ref side.Stops, order.Queue);
    }

    public int FirstIn(int queue) => queues[queue].First;

    /// <summary>The queue behind this one, or 0. A side's first is <c>Stops.Top</c>.</summary>
    public int After(int queue) => queues.Below(queue);

    /// <summary>The earliest of <paramref name="earliest"/> (0 for none) and the side's stops that this price elects.</summary>
    public int EarliestElected(in BookSide side, Price price, int earliest)
    {
        for (var queue = side.Stops.Top; queue != 0 && price.Reaches(orders[FirstIn(queue)].Stop, side.Side); queue = After(queue))
        {
            if (earliest == 0 || orders[FirstIn(queue)].Arrival < orders[earliest].Arrival)
                earliest = FirstIn(queue);
        }

        return earliest;
    }
}
