namespace Ante.Market.Linkage;

/// <summary>The specialist sends an order that a better away market holds up, and what comes of it comes back to that order.</summary>
internal sealed class LinkageOrders(
    Catalog catalog,
    Roster roster,
    OrderPool orders,
    OrderBooks books,
    LinkBook links,
    TimedOutLinks timedOut,
    AwayOrders awayOrders,
    AwayMarket away,
    DisplayBook displayBook,
    FirmOrders firmOrders,
    AwayFills fills,
    Settlement settlement,
    LinkageEvents events)
{
    /// <summary>As much as the exchange shows goes, at its price, and no longer counts in its quote. The rest waits with it.</summary>
    public RejectReason? Send(Member sender, in SendAwayDecoder sent)
    {
        if (displayBook.Find(sender, sent.Owner, sent.OrderId, out var index) is { } reason)
            return reason;

        ref var order = ref orders[index];
        var (series, side) = (catalog[order.Series], order.Side.Opposite());
        if (Choose(series, order, sent.Exchange) is not { } exchange)
            return RejectReason.NoAwayQuote;
        if (links.IsFull)
            return RejectReason.Full;

        var (price, shown) = away.QuoteOf(exchange, series, side);
        var link =
            awayOrders.Send(series, ref order, exchange.Id, new Level(price, shown), series.Settings.LinkTimeoutNs, out var expiresAt);
        away.Reduce(exchange, series, side, price, link.Size);
        events.LinkageOrder(link, order, expiresAt);
        settlement.Finish(series);
        return null;
    }

    public RejectReason? Answer(Member sender, long linkNumber, AwayFill fill)
    {
        if (sender.Kind != MemberKind.Exchange)
            return RejectReason.NotAllowed;
        if (links.Find(linkNumber) is not { } link || link.Exchange != sender.Id)
            return RejectReason.NothingPending;

        ref var order = ref orders[link.Order];
        if (fill.Check(order.Side, link.Price, link.Size) is { } reason)
            return reason;

        Return(ref order, fill);
        return null;
    }

    public void TimeOut(int index)
    {
        timedOut.Add(links.Of(orders[index]), ref orders[index]);
        Return(ref orders[index], answer: null);
    }

    /// <summary>Of the exchanges that have the best price of all, the one that he names, or the one with the most size.</summary>
    private Member? Choose(Series series, in Order order, in MemberName name)
    {
        ref var other = ref series.Facing(order.Side);
        if (!other.AwayIsBetter || !order.Limit.Reaches(other.Away!.Value, order.Side))
            return null;

        var (chosen, most) = ((Member?)null, 0);
        foreach (var exchange in roster.AllOf(MemberKind.Exchange))
        {
            var (price, size) = away.QuoteOf(exchange, series, other.Side);
            if (price == other.Away && size > most && (name.IsEmpty || roster.Find(name) == exchange))
                (chosen, most) = (exchange, size);
        }

        return chosen;
    }

    /// <summary>A quote that did not stand holds nothing up any longer. What is left of the order is handled as a new one.</summary>
    private void Return(ref Order order, AwayFill? answer)
    {
        var series = catalog[order.Series];
        var link = awayOrders.Recall(series, ref order, answer?.Size);
        if (answer?.Size != link.Size)
            away.Reduce(roster[link.Exchange], series, order.Side.Opposite(), link.Price, Schema.MaxSize);
        if (answer is { Size: > 0 } fill)
            fills.GiveOrder(series, ref order, fill.Size, fills.Print(series, link.Exchange, order.Side, fill));

        if (order.Size > 0 && link.Cancel is { } reason)
            books.Cancel(series, ref order, reason);
        else if (order.Size > 0 && series.IsOpen)
            firmOrders.Route(series, ref order);
        else if (order.Size > 0)
            books.Book(series, ref order);
        settlement.Finish(series);
    }
}
