namespace Ante.Market.Trading;

/// <summary>
/// The price-time model: orders and quotes sweep the other side, best price and then time, each trade at the resting price.
/// </summary>
internal sealed class PriceTime(
    Roster roster,
    OrderPool orders,
    CentralBook central,
    OrderBooks books,
    Allocator allocator,
    QuotePurge purge,
    RiskLimits risk,
    Tape tape,
    MemberEvents events)
{
    /// <summary>For the order that a command brings, when the published ABBO is still true of the other side.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Route(Series series, ref Order order)
    {
        if (order.IsImmediate || series.Board.Abbo.IsReachedBy(order.Side, order.Limit))
            SweepThenRest(series, ref order);
        else
            books.BookFromHand(series, ref order);
    }

    /// <summary>Leaves the taker with the size that may rest.</summary>
    public void SweepWithQuote(Series series, ref Taker taker)
    {
        var sender = series.Class.MemberAt(taker.Party);
        if (TrySweep(series, sender, ref taker))
            return;

        events.Revised(sender.Id, series, taker.Side, price: null);
        taker.Size = 0;
    }

    /// <summary>A limit order rests with what is left of it.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void SweepThenRest(Series series, ref Order order)
    {
        if (order.TimeInForce == TimeInForce.Fok && !CanFill(series, order))
        {
            books.Cancel(series, ref order, CancelReason.Fok);
            return;
        }

        var taker = new Taker(order.Party, order.Side, order.Limit, order.Size, order.Id);
        var mayRest = TrySweep(series, roster[order.Owner], ref taker);
        books.Reduce(series, ref order, order.Size - taker.Size);
        if (order.Size == 0)
            return;

        if (!mayRest)
            books.Cancel(series, ref order, CancelReason.SelfTrade);
        else if (order.IsMarket || order.IsImmediate)
            books.Cancel(series, ref order, CancelReason.Ioc);
        else
            books.Book(series, ref order);
    }

    /// <returns>False if his self-trade rule stopped him.</returns>
    private bool TrySweep(Series series, Member sender, ref Taker taker)
    {
        ref var other = ref series.Facing(taker.Side);
        var rule = sender.Protections.SelfTrade;
        while (taker.Size > 0 && other.IsReachedBy(taker.Limit))
        {
            var first = FirstAtBest(other);
            if (rule == SelfTradeRule.Off || OwnerOf(series, first) != sender.Id)
            {
                Trade(series, sender, ref taker, first);
                continue;
            }

            if (rule != SelfTradeRule.CancelIncoming)
                RemoveOwn(series, first);
            if (rule != SelfTradeRule.CancelResting)
                return false;
        }

        return true;
    }

    private Resting FirstAtBest(in BookSide side)
    {
        var rank = side.BestRank;
        var order = side.BestOrderRank == rank ? central[side.Orders.Top].First : 0;
        var (quoter, earliest) = ((Party?)null, order == 0 ? long.MaxValue : orders[order].Arrival);
        for (var party = new Party(0); party.Slot < side.Quotes.Width; party = new Party((byte)(party.Slot + 1)))
        {
            if (side.Quotes[party] is var quote && quote.Rank == rank && quote.Arrival < earliest)
                (quoter, earliest) = (party, quote.Arrival);
        }

        return quoter is { } maker
            ? new Resting(0, maker, side.Side.PriceAt(rank), side.Quotes[maker].Size)
            : new Resting(order, orders[order].Party, orders[order].Limit, orders[order].Size);
    }

    private MemberId OwnerOf(Series series, Resting resting) =>
        resting.IsQuote ? series.Class.MemberAt(resting.Party).Id : orders[resting.Order].Owner;

    private void RemoveOwn(Series series, Resting resting)
    {
        if (resting.IsQuote)
            purge.Pull(series, resting.Party, PullReason.SelfTrade);
        else
            books.Cancel(series, ref orders[resting.Order], CancelReason.SelfTrade);
    }

    private void Trade(Series series, Member sender, ref Taker taker, Resting resting)
    {
        var size = Math.Min(taker.Size, resting.Size);
        var print = tape.Print(series, resting.Price, size, TradeKind.AutoMatch, taker.Side);
        events.Fill(sender.Id, taker.OrderId, taker.Side, size, taker.Size -= size, print);
        if (taker.Party.IsParticipant)
            risk.CountFill(series.Class.SeatOf(taker.Party), size, print);
        if (taker.OrderId.IsEmpty)
            risk.CountPartOfQuote(series.Class.SeatOf(taker.Party), size, taker.SizeSent);

        if (resting.Party.IsParticipant)
            risk.CountFill(series.Class.SeatOf(resting.Party), size, print);
        if (resting.IsQuote)
            allocator.FillQuote(series, series.Facing(taker.Side), resting.Party, size, print);
        else
            books.Fill(series, ref orders[resting.Order], size, print);
    }

    /// <summary>
    /// Whether a sweep would fill the whole order. Its member's own quote and orders count only as his self-trade rule lets them.
    /// </summary>
    private bool CanFill(Series series, in Order order)
    {
        ref var other = ref series.Facing(order.Side);
        var rule = roster[order.Owner].Protections.SelfTrade;
        var stopsAtOwn = rule is SelfTradeRule.CancelIncoming or SelfTradeRule.CancelBoth;
        var (end, size) = (new Priority(other.Side.RankOf(order.Limit), long.MaxValue), 0L);
        if (stopsAtOwn && order.Party.IsParticipant && Priority.Of(other.Quotes[order.Party]) is var own && own.IsAheadOf(end))
            end = own;

        for (var queue = other.Orders.Top; queue != 0 && central.RankOf(queue) >= end.Rank; queue = central.After(queue))
        {
            size += rule == SelfTradeRule.Off ? central[queue].Size : SizeOfOthers(queue, order, stopsAtOwn, ref end);
            if (size >= order.Size)
                return true;
        }

        for (byte slot = 0; slot < other.Quotes.Width; slot++)
        {
            var counts = rule == SelfTradeRule.Off || slot != order.Party.Slot;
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

    /// <summary>An order by its index, or with none a side of that party's quote.</summary>
    private readonly record struct Resting(int Order, Party Party, Price Price, int Size)
    {
        public bool IsQuote => Order == 0;
    }

    private readonly record struct Priority(int Rank, long Arrival)
    {
        public static Priority Of(in RestingQuote quote) => new(quote.Rank, quote.Arrival);

        public bool IsAheadOf(Priority other) => Rank > other.Rank || (Rank == other.Rank && Arrival < other.Arrival);
    }
}
