namespace Ante.Market.Trading;

/// <summary>
/// The short way for most of a price-time book's traffic: a sound replace that moves a resting order from one price behind the best to
/// another. It can reach nothing and changes no ABBO, so the order just goes to the back of its new queue. Any other is left to
/// <see cref="OrderEntry"/>, which would give the same bytes for these too.
/// </summary>
internal sealed class QuietMoving(
    Catalog catalog, OrderPool orders, CentralBook central, RateLimits rateLimits, EventStream stream, MarketClock clock)
{
    private const int EventsLength =
        OrderReplacedEncoder.EmptyLength + OrderBookedEncoder.EmptyLength + AcceptedEncoder.EmptyLength + (2 * MessageBlock.PrefixLength);

    /// <param name="guess">An index that may be the order's.</param>
    /// <returns>False, with nothing changed or answered, if the replace is not such a one.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryMove(Member sender, in ReplaceOrderDecoder replace, int guess)
    {
        ref var order = ref orders[guess];
        if (!order.IsNamed(sender.Id, replace.PaddedOrderId))
            order = ref orders[orders.Index.Find(sender.Id, replace.PaddedOrderId)];
        if (order.Place != OrderPlace.CentralBook || sender.LimitsOrders)
            return false;

        var (series, price) = (catalog[order.Series], replace.Price.GetValueOrDefault());
        if (!series.IsPriceTime | series.IsMontage | !series.IsOpen)
            return false;
        if ((uint)(replace.Size - 1) >= Schema.MaxSize || !series.Settings.Ticks.Has(price))
            return false;

        ref var side = ref series[order.Side];
        var (from, to) = (order.Side.RankOf(order.Limit), order.Side.RankOf(price));
        if (from == to || from >= side.BestOrderRank || to >= side.BestOrderRank)
            return false;
        if (!stream.HasRoomFor(EventsLength, out var block) || !rateLimits.TryCount(sender))
            return false;

        // The events are written while the new queue is on its way from memory.
        var queue = central.QueueAt(ref side, to, Party.Everyone);
        order.Limit = price;
        order.Arrival = clock.NextArrival();
        Tell(block, sender, order, replace.Size, replace.CommandNumber);
        central.MoveBehindBest(ref side, ref order, queue, replace.Size);
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Tell(MessageBlock block, Member sender, in Order order, int size, long commandNumber)
    {
        sender.Hear(commandNumber);
        var (member, now, number) = (sender.Id, clock.Now, sender.NextEventNumber(count: 3));
        var room = block.Reserve(EventsLength);
        _ = new OrderReplacedEncoder(room.Next(member, OrderReplacedEncoder.EmptyLength))
        { Header = new(number, now, member), OrderId = order.Id, Series = order.Series, Price = order.Limit, Size = size };
        _ = new OrderBookedEncoder(room.Next(member, OrderBookedEncoder.EmptyLength))
        { Header = new(number + 1, now, member), OrderId = order.Id, Series = order.Series, Price = order.Limit, Size = size };
        _ = new AcceptedEncoder(room.Next(member, AcceptedEncoder.EmptyLength))
        { Header = new(number + 2, now, member), CommandNumber = commandNumber };
    }
}
