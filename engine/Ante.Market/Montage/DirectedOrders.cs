namespace Ante.Market.Montage;

/// <summary>
/// A directed order passes the book by. It is delivered whole to the one maker that it names, of any sort and at the inside or not, who
/// answers as an ECN does. It binds no quote of his.
/// </summary>
internal sealed class DirectedOrders(
    Roster roster,
    OrderEntry entry,
    OrderChecks checks,
    OrderMarking marking,
    LinkBook links,
    AwayOrders awayOrders,
    ModelEvents events)
{
    /// <param name="plain">The same order, as a plain one.</param>
    public RejectReason? Enter(Member sender, Series series, in NewDirectedOrderDecoder sent, in NewOrderDecoder plain)
    {
        if (!series.IsMontage)
            return RejectReason.WrongModel;
        if (roster.Find(sent.Maker) is not { } maker || series.Class.PartyOf(maker) is not { } makers)
            return RejectReason.UnknownMember;
        if (sent is not { Price: { } limit, StopPrice: null, TimeInForce: TimeInForce.Day or TimeInForce.Ioc } || maker == sender)
            return RejectReason.BadDirected;

        var marks = new SentMarks(sent.Sale, IsClosing: false, IsAutoEx: false, Preferred: sent.Maker, Account: default);
        if ((checks.CheckNew(sender, series, plain, out var party) ?? marking.Check(series, party, plain, marks)) is { } reason)
            return reason;
        if (CheckDelivery(sender, series, makers, sent.Side, limit) is { } refusal)
            return refusal;

        ref var order = ref entry.Add(sender, series, party, plain);
        marking.Apply(series, ref order, marks);
        order.Marks |= OrderMarks.Directed;
        var whole = new Level(limit, order.Size);
        var link = awayOrders.Send(series, ref order, maker.Id, whole, series.Settings.DeliveryNs, out var expiresAt);
        events.Delivered(link, order, expiresAt);
        return null;
    }

    public static bool IsWithinAbbo(Series series, Price price) =>
        series.Board.Published.Bid.Rank <= Side.Buy.RankOf(price) && series.Board.Published.Offer.Rank <= Side.Sell.RankOf(price);

    /// <summary>Its price must be one that the market or the maker shows. Another exchange cannot wait.</summary>
    private RejectReason? CheckDelivery(Member sender, Series series, Party maker, Side side, Price price)
    {
        if (sender.Kind == MemberKind.Exchange)
            return RejectReason.NotAllowed;
        if (!series.IsOpen)
            return RejectReason.NotOpen;
        if (!IsWithinAbbo(series, price) && series.Facing(side).Quotes[maker].Rank != side.Opposite().RankOf(price))
            return RejectReason.OutsideAbbo;
        return links.IsFull ? RejectReason.Full : null;
    }
}
