using Ante.Market.Listing;

namespace Ante.Load.Demo;

/// <summary>A firm's limit orders. It cancels the oldest, so that the book stays small however long the demo runs.</summary>
internal sealed class RestingOrders(int most)
{
    private readonly Queue<OrderId> resting = new(most + 1);

    /// <summary>A tick inside the market if there is room, else at it. It sends nothing if that side is empty.</summary>
    public void Add(AnteClient client, OrderId id, Side side, SeriesId series, int size, TickTable ticks)
    {
        var market = client.Market[series];
        var (own, other) = side == Side.Buy ? (market.Bid, market.Offer) : (market.Offer, market.Bid);
        if (own.IsEmpty)
            return;

        var price = ticks.Better(own.Price, side, 1) is { } inside && inside != other.Price ? inside : own.Price;
        if (client.TryOrder(id, side, series, size, price))
            resting.Enqueue(id);
        if (resting.Count > most)
            client.TryCancel(resting.Dequeue());
    }
}
