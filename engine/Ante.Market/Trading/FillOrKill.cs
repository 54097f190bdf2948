namespace Ante.Market.Trading;

/// <summary>Looks ahead of a price-time sweep that must fill a whole order or nothing.</summary>
internal sealed class FillOrKill(Roster roster, OrderPool orders, CentralBook central)
{
    /// <summary>
    /// Whether a sweep would fill the whole order. Its member's own quote and orders count only as his self-trade rule lets them.
    /// An ECN might decline, so it counts for nothing, and nor does what lies beyond its price.
    /// </summary>
    public bool CanFill(Series series, in Order order)
    {
        ref var other = ref series.Facing(order.Side);
        var rule = roster[order.Owner].Protections.SelfTrade;
        var stopsAtOwn = rule is SelfTradeRule.CancelIncoming or SelfTradeRule.CancelBoth;
        var (end, size) = (new Priority(other.Side.RankOf(order.Limit), long.MaxValue), 0L);
        if (stopsAtOwn && order.Party.IsParticipant && Priority.Of(other.Quotes[order.Party]) is var own && own.IsAheadOf(end))
            end = own;
        if (series.IsMontage && new Priority(BestDeliveryRank(series, other), long.MaxValue) is var ecns && ecns.IsAheadOf(end))
            end = ecns;

        for (var queue = other.Orders.Top; queue != 0 && central.RankOf(queue) >= end.Rank; queue = central.After(queue))
        {
            size += rule == SelfTradeRule.Off ? central[queue].Size : SizeOfOthers(queue, order, stopsAtOwn, ref end);
            if (size >= order.Size)
                return true;
        }

        for (byte slot = 0; slot < other.Quotes.Width; slot++)
        {
            var counts = (rule == SelfTradeRule.Off || slot != order.Party.Slot) && !Makers.IsDelivery(series, other, new Party(slot));
            size += other.Quotes[new Party(slot)] is var quote && counts && Priority.Of(quote).IsAheadOf(end) ? quote.Size : 0;
        }

        return size >= order.Size;
    }

    /// <summary>What other members have in a queue ahead of the sweep's end, which the first own order may bring nearer.</summary>
    private long SizeOfOthers(int queue, in Order order, bool stopsAtOwn, ref Priority end)
    {
        var size = 0L;
        for (var next = central[queue].First; next != 0 && size < order.Size; next = orders[next].Next)
        {
            var place = new Priority(central.RankOf(queue), orders[next].Arrival);
            if (!place.IsAheadOf(end))
                break;

            if (orders[next].Owner != order.Owner)
                size += orders[next].Size;
            else if (stopsAtOwn)
                end = place;
        }

        return size;
    }

    private static int BestDeliveryRank(Series series, in BookSide side)
    {
        var best = 0;
        for (var party = new Party(0); party.Slot < side.Quotes.Width; party = new Party((byte)(party.Slot + 1)))
            best = Makers.IsDelivery(series, side, party) ? Math.Max(best, side.Quotes[party].Rank) : best;
        return best;
    }

    private readonly record struct Priority(int Rank, long Arrival)
    {
        public static Priority Of(in RestingQuote quote) => new(quote.Rank, quote.Arrival);

        public bool IsAheadOf(Priority other) => Rank > other.Rank || (Rank == other.Rank && Arrival < other.Arrival);
    }
}
