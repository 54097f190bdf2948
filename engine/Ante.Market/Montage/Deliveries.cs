namespace Ante.Market.Montage;

/// <summary>Delivers an order that has met an ECN's quote. What is delivered leaves the quote, and the rest of the order waits.</summary>
internal sealed class Deliveries(OrderBooks books, LinkBook links, AwayOrders awayOrders, ModelEvents events)
{
    public void Deliver(Series series, ref Order order, Resting quote)
    {
        if (links.IsFull)
        {
            books.Cancel(series, ref order, CancelReason.Ioc);
            return;
        }

        var ecn = series.Class.MemberAt(quote.Party).Id;
        var link =
            awayOrders.Send(series, ref order, ecn, new Level(quote.Price, quote.Size), series.Settings.DeliveryNs, out var expiresAt);
        series.Facing(order.Side).Quotes.Decrement(quote.Party, link.Size);
        series.Bids.IsUnsettled = true;
        events.Delivered(link, order, expiresAt);
    }
}
