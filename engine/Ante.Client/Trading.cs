namespace Ante.Client;

/// <summary>
/// The common commands. Each gives false, with nothing sent, if too much is already waiting. For any other, encode it and call
/// <see cref="AnteClient.TrySend"/>.
/// </summary>
public static class Trading
{
    /// <summary>An absent side is a null price and a size of 0.</summary>
    public static bool TryQuote(this AnteClient client, SeriesId series, int bidSize, Price? bid, int offerSize, Price? offer) =>
        client.TrySend(new QuoteEncoder(stackalloc byte[QuoteEncoder.EmptyLength])
        {
            Series = series,
            BidPrice = bid,
            BidSize = bidSize,
            OfferPrice = offer,
            OfferSize = offerSize,
        }.Encoded);

    /// <summary>Joins the specialist's quote, with this size.</summary>
    public static bool TryJoin(this AnteClient client, SeriesId series, int size) =>
        client.TrySend(new JoinEncoder(stackalloc byte[JoinEncoder.EmptyLength]) { Series = series, Size = size }.Encoded);

    /// <summary>A null price makes a market order. A firm's order is a customer's unless it gives an origin.</summary>
    public static bool TryOrder(
        this AnteClient client,
        in OrderId id,
        Side side,
        SeriesId series,
        int size,
        Price? price,
        TimeInForce timeInForce = TimeInForce.Day,
        Origin? origin = null,
        Price? stopPrice = null) =>
        client.TrySend(new NewOrderEncoder(stackalloc byte[NewOrderEncoder.EmptyLength])
        {
            OrderId = id,
            Series = series,
            Price = price,
            Size = size,
            StopPrice = stopPrice,
            Side = side,
            TimeInForce = timeInForce,
            Origin = origin,
        }.Encoded);

    /// <summary>Gives a live order a new size and price.</summary>
    public static bool TryReplace(this AnteClient client, in OrderId id, int size, Price? price) =>
        client.TrySend(
            new ReplaceOrderEncoder(stackalloc byte[ReplaceOrderEncoder.EmptyLength]) { OrderId = id, Price = price, Size = size }.Encoded);

    /// <summary>Cancels what is left of a live order.</summary>
    public static bool TryCancel(this AnteClient client, in OrderId id) =>
        client.TrySend(new CancelOrderEncoder(stackalloc byte[CancelOrderEncoder.EmptyLength]) { OrderId = id }.Encoded);
}
