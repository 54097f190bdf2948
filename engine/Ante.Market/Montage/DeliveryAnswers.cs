namespace Ante.Market.Montage;

/// <summary>An ECN accepts all or part of what was delivered to it, declines, or lets the time run out. The order then goes on.</summary>
internal sealed class DeliveryAnswers(
    Catalog catalog,
    Roster roster,
    OrderPool orders,
    OrderBooks books,
    LinkBook links,
    AwayOrders awayOrders,
    PriceTime priceTime,
    RiskLimits risk,
    KillSwitch killSwitch,
    Tape tape,
    Settlement settlement,
    MemberEvents events,
    ModelEvents modelEvents)
{
    /// <summary>One answer for an order that is elsewhere and one that does not exist, so that nobody can probe for others' ids.</summary>
    public RejectReason? Answer(Member sender, in AnswerDeliveryDecoder answer)
    {
        ref var order = ref orders[roster.Find(answer.Owner) is { } owner ? orders.Find(owner.Id, answer.OrderId) : 0];
        if (order.Place != OrderPlace.Away || links.Of(order).Exchange != sender.Id || !catalog[order.Series].IsMontage)
            return RejectReason.NothingPending;
        if (answer.Size < 0 || answer.Size > links.Of(order).Size)
            return RejectReason.BadFill;
        if (answer.Size != 0 && !catalog[order.Series].IsOpen)
            return RejectReason.NotOpen;

        // A directed order comes to him with no quote of his that could have been pulled.
        if (answer.Size != 0 && order.Has(OrderMarks.Directed)
            && killSwitch.CheckMayQuote(catalog[order.Series].Class.SeatOf(sender)!) is { } reason)
        {
            return reason;
        }

        Return(ref order, answer.Size ?? links.Of(order).Size);
        return null;
    }

    public void TimeOut(int index) => Return(ref orders[index], accepted: null);

    private void Return(ref Order order, int? accepted)
    {
        var series = catalog[order.Series];
        var link = awayOrders.Recall(series, ref order, accepted);
        var ecn = series.Class.SeatOf(roster[link.Exchange])!;
        if (accepted != link.Size && !order.Has(OrderMarks.Directed))
            DropQuote(series, ecn, order.Side.Opposite(), link.Price);
        if (accepted > 0)
            Trade(series, ref order, ecn, link.Price, accepted.Value);

        risk.PullThoseAtALimit();
        if (order.Size > 0 && link.Cancel is { } reason)
            books.Cancel(series, ref order, reason);
        else if (order.Size > 0 && (order.Has(OrderMarks.Directed) || (!series.IsOpen && (order.IsImmediate || order.IsMarket))))
            books.Cancel(series, ref order, CancelReason.Ioc);
        else if (order.Size > 0)
            priceTime.Route(series, ref order);
        settlement.Finish(series);
    }

    /// <summary>A quote that did not stand goes, or the order would only be delivered to it again.</summary>
    private void DropQuote(Series series, Seat ecn, Side side, Price price)
    {
        if (series[side].Quotes[ecn.Party].Rank != side.RankOf(price))
            return;
        series[side].Quotes.Pull(ecn.Party);
        events.Revised(ecn.Member.Id, series, side, price: null);
    }

    private void Trade(Series series, ref Order order, Seat ecn, Price price, int size)
    {
        // A maker sets his own quote, so he and a friend could print anywhere outside the market.
        var print = order.Has(OrderMarks.Directed) && !DirectedOrders.IsWithinAbbo(series, price)
            ? tape.PrintElectingNoStop(series, price, size, TradeKind.Delivery, order.Side)
            : tape.Print(series, price, size, TradeKind.Delivery, order.Side);
        var owners = TradeSide.Of(order);
        if (order.Party.IsParticipant)
            risk.CountFill(series.Class.SeatOf(order.Party), size, print);
        risk.CountFill(ecn, size, print);
        books.Fill(series, ref order, size, print);
        tape.Fill(ecn.Member.Id, default, order.Side.Opposite(), size, series.Facing(order.Side).Quotes[ecn.Party].Size, print);
        modelEvents.Counterparties(owners, new TradeSide(ecn.Member.Id), print);
    }
}
