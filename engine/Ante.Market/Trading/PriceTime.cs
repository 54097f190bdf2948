namespace Ante.Market.Trading;

/// <summary>
/// The price-time model: orders and quotes sweep the other side, best price and then time, each trade at the resting price. Montage is
/// the same, but for which <see cref="Makers"/> a sweep may trade with, and for its stopping at an ECN.
/// </summary>
internal sealed class PriceTime(
    Roster roster,
    OrderPool orders,
    OrderNotes notes,
    OrderBooks books,
    TimePriority priority,
    FillOrKill fillOrKill,
    RoundLots roundLots,
    Deliveries deliveries,
    Allocator allocator,
    QuotePurge purge,
    RiskLimits risk,
    Tape tape,
    MemberEvents events,
    ModelEvents modelEvents)
{
    private enum SweepEnd
    {
        Done,
        SelfTrade,
        Ecn,
    }

    /// <summary>For the order that a command brings, when the published ABBO is still true of the other side.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Route(Series series, ref Order order)
    {
        if (series.IsMontage && !series.IsOpen)
            books.HoldUntilTheClose(series, ref order);
        else if (order.IsImmediate | series.IsMontage || series.Board.Abbo.IsReachedBy(order.Side, order.Limit))
            SweepThenRest(series, ref order);
        else
            books.BookFromHand(series, ref order);
    }

    /// <summary>Leaves the taker with the size that may rest.</summary>
    public void SweepWithQuote(Series series, ref Taker taker)
    {
        var sender = series.Class.MemberAt(taker.Party);
        if (Sweep(series, sender, sale: null, ref taker, series.IsMontage ? Makers.Automatic : default, out _) == SweepEnd.Done)
            return;
        events.Revised(sender.Id, series, taker.Side, price: null);
        taker.Size = 0;
    }

    /// <summary>A limit order rests with what is left of it.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void SweepThenRest(Series series, ref Order order)
    {
        if (order.TimeInForce == TimeInForce.Fok && !fillOrKill.CanFill(series, order))
        {
            books.Cancel(series, ref order, CancelReason.Fok);
            return;
        }

        var taker = new Taker(order.Party, order.Side, order.Limit, order.Size, order.Id);
        var (makers, sale) = series.IsMontage ? (Makers.For(series, order, notes, roundLots), order.Sale) : default;
        var end = Sweep(series, roster[order.Owner], sale, ref taker, makers, out var last);
        books.Reduce(series, ref order, order.Size - taker.Size);
        if (order.Size == 0)
            return;

        if (end == SweepEnd.Ecn)
            deliveries.Deliver(series, ref order, last);
        else if (end == SweepEnd.SelfTrade)
            books.Cancel(series, ref order, CancelReason.SelfTrade);
        else if (order.IsMarket || order.IsImmediate)
            books.Cancel(series, ref order, CancelReason.Ioc);
        else
            books.Book(series, ref order);
    }

    /// <param name="met">The last that it met.</param>
    private SweepEnd Sweep(Series series, Member sender, SaleMark? sale, ref Taker taker, in Makers makers, out Resting met)
    {
        ref var other = ref series.Facing(taker.Side);
        var rule = sender.Protections.SelfTrade;
        for (met = default; taker.Size > 0 && other.IsReachedBy(taker.Limit);)
        {
            met = priority.First(series, other, makers);
            if (met.Size == 0 || !taker.Limit.Reaches(met.Price, taker.Side))
                break;

            if (rule != SelfTradeRule.Off && SideOf(series, met).Member == sender.Id)
            {
                if (rule != SelfTradeRule.CancelIncoming)
                    RemoveOwn(series, met);
                if (rule != SelfTradeRule.CancelResting)
                    return SweepEnd.SelfTrade;
            }
            else if (!series.IsMontage)
            {
                Trade(series, sender, ref taker, met);
            }
            else if (met.IsQuote && Makers.IsDelivery(series, other, met.Party))
            {
                return SweepEnd.Ecn;
            }
            else
            {
                TradeByName(series, sender, sale, ref taker, met);
            }
        }

        return SweepEnd.Done;
    }

    private TradeSide SideOf(Series series, Resting resting) =>
        resting.IsQuote ? new TradeSide(series.Class.MemberAt(resting.Party).Id) : TradeSide.Of(orders[resting.Order]);

    private void RemoveOwn(Series series, Resting resting)
    {
        if (resting.IsQuote)
            purge.Pull(series, resting.Party, PullReason.SelfTrade);
        else
            books.Cancel(series, ref orders[resting.Order], CancelReason.SelfTrade);
    }

    /// <summary>In montage each side is told who the other was.</summary>
    private void TradeByName(Series series, Member sender, SaleMark? sale, ref Taker taker, Resting resting)
    {
        var other = SideOf(series, resting);
        modelEvents.Counterparties(new TradeSide(sender.Id, taker.OrderId, sale), other, Trade(series, sender, ref taker, resting));
    }

    private Print Trade(Series series, Member sender, ref Taker taker, Resting resting)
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
        return print;
    }
}
