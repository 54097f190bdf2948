namespace Ante.Reports.Comparing.Carrying;

/// <summary>Rewrites quotes and orders where a variant needs it: in its units, and without the marks of another model.</summary>
internal sealed class QuotesAndOrders(VariantMarket market, Register recorded, OptionsAsLots lots)
{
    /// <returns>Null if the command needs no change.</returns>
    public Fate? Carry(KnownMember sender, ReadOnlySpan<byte> command) =>
        Rewrite(sender, command) is { IsEmpty: false } rewritten ? new Fate(market.Send(sender.Name, rewritten)) : null;

    private Span<byte> Rewrite(KnownMember sender, ReadOnlySpan<byte> command) => lots.AreInUse switch
    {
        _ when ClosingQuoteDecoder.TryWrap(command, out var quote) && IsInAnotherModel(quote.Series) =>
            Quote(quote.Series, quote.BidPrice, quote.BidSize, quote.OfferPrice, quote.OfferSize),
        _ when NewMarkedOrderDecoder.TryWrap(command, out var order) && IsInAnotherModel(order.Series) => Order(
            order.OrderId, order.Series, order.Side, order.Price, order.Size, order.AutoEx == 1 ? TimeInForce.Ioc : order.TimeInForce,
            order.StopPrice, order.Origin),
        _ when ClaimForCustomerDecoder.TryWrap(command, out var claim) && sender.Role == Role.Broker && LostItsWindows(claim.Series) =>
            Order(claim.OrderId, claim.Series, claim.Side, claim.Price, claim.Size, TimeInForce.Ioc, stop: null, Origin.Customer),
        true when QuoteDecoder.TryWrap(command, out var quote) =>
            Quote(quote.Series, quote.BidPrice, quote.BidSize, quote.OfferPrice, quote.OfferSize),
        true when MassQuoteDecoder.TryWrap(command, out var massQuote) => MassQuote(massQuote),
        true when NewOrderDecoder.TryWrap(command, out var order) =>
            Order(order.OrderId, order.Series, order.Side, order.Price, order.Size, order.TimeInForce, order.StopPrice, order.Origin),
        true when ReplaceOrderDecoder.TryWrap(command, out var replace) => Replace(replace.OrderId, replace.Price, replace.Size),
        _ => default,
    };

    private bool IsInAnotherModel(SeriesId id) => market.Find(id)?.Settings.Model != recorded.FindSeries(id)?.Class.Model;

    private bool LostItsWindows(SeriesId id) => IsInAnotherModel(id) && market.Find(id) is { Settings.HasMakers: true };

    private Span<byte> Quote(SeriesId series, Price? bid, int bidSize, Price? offer, int offerSize) => new QuoteEncoder(market.Buffer)
    {
        Series = lots.Listed(series),
        BidPrice = bid,
        BidSize = lots.Sized(bidSize),
        OfferPrice = offer,
        OfferSize = lots.Sized(offerSize),
    }.Encoded;

    private Span<byte> MassQuote(scoped in MassQuoteDecoder sent)
    {
        var massQuote = new MassQuoteEncoder(market.Buffer);
        foreach (var quote in sent.Quotes)
        {
            var entry = massQuote.AddToQuotes();
            (entry.Series, entry.BidPrice, entry.OfferPrice) = (lots.Listed(quote.Series), quote.BidPrice, quote.OfferPrice);
            (entry.BidSize, entry.OfferSize) = (lots.Sized(quote.BidSize), lots.Sized(quote.OfferSize));
        }

        return massQuote.Encoded;
    }

    private Span<byte> Replace(OrderId id, Price? price, int size) =>
        new ReplaceOrderEncoder(market.Buffer) { OrderId = id, Price = price, Size = lots.Sized(size) }.Encoded;

    private Span<byte> Order(
        OrderId id, SeriesId series, Side side, Price? price, int size, TimeInForce time, Price? stop, Origin? origin) =>
        new NewOrderEncoder(market.Buffer)
        {
            OrderId = id,
            Series = lots.Listed(series),
            Side = side,
            Price = price,
            Size = lots.Sized(size),
            TimeInForce = time,
            StopPrice = stop,
            Origin = origin,
        }.Encoded;
}
