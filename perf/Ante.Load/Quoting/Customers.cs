using System.Globalization;
using Ante.Load.Measuring;
using Ante.Load.Workloads;

namespace Ante.Load.Quoting;

/// <summary>
/// A firm that books orders for the quotes to take. One that is not taken is cancelled in the end, so the book never grows.
/// </summary>
internal sealed class Customers : MessageHandler
{
    private const int Ids = 1 << 14;

    private readonly QuoteSource source;
    private readonly OrderId[] ids = [.. Enumerable.Range(0, Ids).Select(id => new OrderId(id.ToString(CultureInfo.InvariantCulture)))];
    private readonly (Side Side, bool MayBeLive)[] orders = new (Side, bool)[Ids];
    private readonly Queue<PlannedQuote> takes = new(Ids);
    private int next;

    public Customers(QuoteSource source, TestVenue venue, MemberName name) => (this.source, Client) = (source, venue.Connect(name, this));

    public AnteClient Client { get; }

    /// <summary>A quote that reaches an order which the exchange has said is booked.</summary>
    public bool TryNextTake(out PlannedQuote take) => takes.TryDequeue(out take);

    public void BookOne(MarketView market)
    {
        ref var order = ref orders[next = (next + 1) % Ids];
        if (order.MayBeLive)
            Client.TryCancel(ids[next]);
        order.MayBeLive = Client.TrySend(source.OrderToTake(ids[next], market[source.AnySeries()], out order.Side));
    }

    protected override void OnOrderBooked(OrderBookedDecoder message)
    {
        if (takes.Count < Ids)
            takes.Enqueue(source.Taking(message.Series, OrderOf(message.OrderId).Side, message.Price!.Value));
    }

    /// <summary>The market had moved away by the time that it came, so it waits for a specialist who is not looking.</summary>
    protected override void OnOrderDisplayed(OrderDisplayedDecoder message) =>
        OrderOf(message.OrderId).MayBeLive = !Client.TryCancel(message.OrderId);

    protected override void OnFill(FillDecoder message) => OrderOf(message.OrderId).MayBeLive = message.SizeLeft > 0;

    private ref (Side Side, bool MayBeLive) OrderOf(in OrderId id) => ref orders[int.Parse(id.Bytes, CultureInfo.InvariantCulture)];
}
