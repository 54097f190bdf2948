namespace Ante.Market.Linkage;

/// <summary>The specialist sends an order that a better away market holds up, and what comes of it comes back to that order.</summary>
internal sealed class LinkageOrders(
    Catalog catalog,
    Roster roster,
    OrderPool orders,
    OrderBooks books,
    LinkBook links,
    AwayOrders awayOrders,
    AwayMarket away,
    DisplayBook displayBook,
    FirmOrders firmOrders,
    Tape tape,
    Settlement settlement,
    LinkageEvents events,
    PublicFeed feed)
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

    public RejectReason? Answer(Member sender, long linkNumber, Price? price, int size)
    {
        if (sender.Kind != MemberKind.Exchange)
            return RejectReason.NotAllowed;
        if (links.Find(linkNumber) is not { } link || link.Exchange != sender.Id)
            return RejectReason.NothingPending;

        ref var order = ref orders[link.Order];
        if (size < 0 || size > link.Size || (size == 0) != (price is null) || price?.IsBetterThan(link.Price, order.Side) == true)
            return RejectReason.BadFill;
        if (price?.Value <= 0 || price > Price.Max)
            return RejectReason.BadPrice;

        Return(ref order, size, price ?? default);
        return null;
    }

    public void TimeOut(int index) => Return(ref orders[index], filled: null, default);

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
    private void Return(ref Order order, int? filled, Price price)
    {
        var series = catalog[order.Series];
        var link = awayOrders.Recall(series, ref order, filled);
        if (filled != link.Size)
            away.Reduce(roster[link.Exchange], series, order.Side.Opposite(), link.Price, Schema.MaxSize);
        if (filled > 0)
            Fill(series, ref order, link.Exchange, new Level(price, filled.Value));

        if (order.Size > 0 && link.Cancel is { } reason)
            books.Cancel(series, ref order, reason);
        else if (order.Size > 0 && series.IsOpen)
            firmOrders.Route(series, ref order);
        else if (order.Size > 0)
            books.Book(series, ref order);
        settlement.Finish(series);
    }

    /// <summary>
    /// It prints, so that it clears as any trade does. But it is another exchange's: it elects no stop, and is no volume here.
    /// </summary>
    private void Fill(Series series, ref Order order, MemberId exchange, Level fill)
    {
        var print = feed.Trade(series, fill.Price, fill.Size, TradeKind.Away, order.Side);
        tape.Fill(exchange, default, order.Side.Opposite(), (int)fill.Size, sizeLeft: 0, print);
        books.Fill(series, ref order, (int)fill.Size, print);
    }
}
