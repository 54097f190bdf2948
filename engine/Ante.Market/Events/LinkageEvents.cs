namespace Ante.Market.Events;

/// <summary>Encodes the private events of the Linkage.</summary>
internal sealed class LinkageEvents(EventStream stream, Roster roster, MarketClock clock) : PrivateEventWriter(stream, roster, clock)
{
    public void LinkageOrder(in Link link, in Order order, Timestamp expiresAt) =>
        _ = new LinkageOrderEncoder(For(link.Exchange, LinkageOrderEncoder.EmptyLength))
        {
            Header = Next(link.Exchange),
            LinkNumber = link.Number,
            ExpiresAt = expiresAt,
            Series = order.Series,
            Price = link.Price,
            Size = link.Size,
            Side = order.Side,
            Origin = order.Origin,
        };

    public void SentAway(in Link link, in Order order) =>
        _ = new OrderSentAwayEncoder(For(order.Owner, OrderSentAwayEncoder.EmptyLength))
        {
            Header = Next(order.Owner),
            OrderId = order.Id,
            Exchange = Roster[link.Exchange].Name,
            LinkNumber = link.Number,
            Series = order.Series,
            Price = link.Price,
            Size = link.Size,
        };

    public void Ended(MemberId to, in OrderId orderId, in Link link, Series series, LinkageOutcome outcome) =>
        _ = new LinkageEndedEncoder(For(to, LinkageEndedEncoder.EmptyLength))
        {
            Header = Next(to),
            OrderId = orderId,
            LinkNumber = link.Number,
            Series = series.Id,
            Outcome = outcome,
        };

    public void FilledLate(MemberId to, in TimedOutLink link, AwayFill fill, int specialistsSize) =>
        _ = new LinkageFilledLateEncoder(For(to, LinkageFilledLateEncoder.EmptyLength))
        {
            Header = Next(to),
            LinkNumber = link.Number,
            Series = link.Series,
            Price = fill.Price.GetValueOrDefault(),
            Size = fill.Size,
            SpecialistsSize = specialistsSize,
            Side = link.Side,
        };

    public void CancelPending(in Order order) =>
        _ = new CancelPendingEncoder(For(order.Owner, CancelPendingEncoder.EmptyLength))
        {
            Header = Next(order.Owner),
            OrderId = order.Id,
            Series = order.Series,
        };

    public void AwayEntry(MemberId to, Member exchange, Series series, Side side, AwayQuote quote) =>
        _ = new AwayEntryEncoder(For(to, AwayEntryEncoder.EmptyLength))
        {
            Header = Next(to),
            Exchange = exchange.Name,
            Series = series.Id,
            Price = quote.Price,
            Size = quote.Size,
            Side = side,
        };
}
