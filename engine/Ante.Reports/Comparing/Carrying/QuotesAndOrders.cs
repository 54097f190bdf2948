using Ante.Market.Trading;

namespace Ante.Reports.Comparing.Carrying;

/// <summary>Rewrites quotes and orders where a variant needs it: in its units, and without the marks of another model.</summary>
internal sealed class QuotesAndOrders(VariantMarket market, Register recorded, OptionsAsLots lots)
{
    /// <returns>Null if the command can go as it is.</returns>
    public Fate? Carry(FlowStep step) =>
        Rewrite(step) is { IsEmpty: false } rewritten ? new Fate(market.Send(step.Sender!.Name, rewritten)) : null;

    private Span<byte> Rewrite(FlowStep step) => step.Type switch
    {
        MessageType.Quote when QuoteDecoder.TryWrap(step.Command, out var quote) =>
            IsInAnotherModel(quote.Series) ? Quote(quote) : step.Marked ?? step.Command,
        MessageType.NewOrder when NewOrderDecoder.TryWrap(step.Command, out var order) =>
            IsInAnotherModel(order.Series) ? Order(order, HasImmediateMark(step)) : step.Marked ?? step.Command,
        MessageType.MassQuote when lots.AreInUse && MassQuoteDecoder.TryWrap(step.Command, out var massQuote) => MassQuote(massQuote),
        MessageType.ReplaceOrder when lots.AreInUse && ReplaceOrderDecoder.TryWrap(step.Command, out var replace) => Replace(replace),
        MessageType.ReduceOrder when lots.AreInUse && ReduceOrderDecoder.TryWrap(step.Command, out var reduce) => Reduce(reduce),
        MessageType.ClaimForCustomer when ClaimForCustomerDecoder.TryWrap(step.Command, out var claim)
            && step.Sender!.Role == Role.Broker && LostItsWindows(claim.Series) => Order(claim),
        _ => default,
    };

    private static bool HasImmediateMark(FlowStep step) =>
        NewDirectedOrderDecoder.TryWrap(step.Marked, out _)
        || (NewMarkedOrderDecoder.TryWrap(step.Marked, out var order) && SentMarks.Of(order) is { MakeItImmediate: true });

    private bool IsInAnotherModel(SeriesId id) => market.Find(id)?.Settings.Model != recorded.FindSeries(id)?.Class.Model;

    private bool LostItsWindows(SeriesId id) => IsInAnotherModel(id) && market.Find(id) is { Settings.HasMakers: true };

    private Span<byte> Quote(scoped in QuoteDecoder sent) => new QuoteEncoder(market.Buffer)
    {
        Series = lots.Listed(sent.Series),
        BidPrice = sent.BidPrice,
        BidSize = lots.Sized(sent.BidSize),
        OfferPrice = sent.OfferPrice,
        OfferSize = lots.Sized(sent.OfferSize),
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

    private Span<byte> Replace(scoped in ReplaceOrderDecoder sent) =>
        new ReplaceOrderEncoder(market.Buffer) { OrderId = sent.OrderId, Price = sent.Price, Size = lots.Sized(sent.Size) }.Encoded;

    private Span<byte> Reduce(scoped in ReduceOrderDecoder sent) =>
        new ReduceOrderEncoder(market.Buffer) { OrderId = sent.OrderId, Size = lots.Sized(sent.Size) }.Encoded;

    private Span<byte> Order(scoped in NewOrderDecoder sent, bool isImmediate) => new NewOrderEncoder(market.Buffer)
    {
        OrderId = sent.OrderId,
        Series = lots.Listed(sent.Series),
        Side = sent.Side,
        Price = sent.Price,
        Size = lots.Sized(sent.Size),
        TimeInForce = isImmediate ? TimeInForce.Ioc : sent.TimeInForce,
        StopPrice = sent.StopPrice,
        Origin = sent.Origin,
    }.Encoded;

    private Span<byte> Order(scoped in ClaimForCustomerDecoder claim) => new NewOrderEncoder(market.Buffer)
    {
        OrderId = claim.OrderId,
        Series = lots.Listed(claim.Series),
        Side = claim.Side,
        Price = claim.Price,
        Size = lots.Sized(claim.Size),
        TimeInForce = TimeInForce.Ioc,
    }.Encoded;
}
