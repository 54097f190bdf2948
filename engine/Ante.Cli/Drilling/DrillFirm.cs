using System.Globalization;
using Ante.Client;
using Ante.Load.Workloads;

namespace Ante.Cli.Drilling;

/// <summary>Reads the whole feed, and books customers' orders for the quotes to take, so that windows are open at every failover.</summary>
internal sealed class DrillFirm(ClientOptions options, Action<long, int> onAnswer, QuoteSource source)
    : DrillMember(options with { Session = SessionOptions.Feed }, onAnswer)
{
    private const int Ids = 1 << 14;

    private readonly OrderId[] ids = [.. Enumerable.Range(0, Ids).Select(id => new OrderId(id.ToString(CultureInfo.InvariantCulture)))];
    private readonly (Side Side, bool MayBeLive)[] orders = new (Side, bool)[Ids];
    private int next;

    /// <summary>Quotes that reach orders which the exchange has said are booked.</summary>
    public Queue<PlannedQuote> Takes { get; } = [];

    public long Trades { get; private set; }

    public void BookOne(long dueNs)
    {
        ref var order = ref orders[next = (next + 1) % Ids];
        if (order.MayBeLive)
            TryCancel(ids[next]);
        order.MayBeLive = TrySend(source.OrderToTake(ids[next], Client.Market[source.AnySeries()], out order.Side), dueNs);
    }

    protected override void OnOrderBooked(OrderBookedDecoder message)
    {
        if (Takes.Count < Ids)
            Takes.Enqueue(source.Taking(message.Series, OrderOf(message.OrderId).Side, message.Price!.Value));
    }

    protected override void OnOrderDisplayed(OrderDisplayedDecoder message) =>
        OrderOf(message.OrderId).MayBeLive = !TryCancel(message.OrderId);

    protected override void OnFill(FillDecoder message) =>
        (OrderOf(message.OrderId).MayBeLive, Trades) = (message.SizeLeft > 0, Trades + 1);

    private bool TryCancel(in OrderId id) =>
        TrySendNow(new CancelOrderEncoder(stackalloc byte[CancelOrderEncoder.EmptyLength]) { OrderId = id }.Encoded);

    private ref (Side Side, bool MayBeLive) OrderOf(in OrderId id) => ref orders[int.Parse(id.Bytes, CultureInfo.InvariantCulture)];
}
