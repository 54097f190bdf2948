using Ante.Market;

namespace Ante.Reports.Comparing.Measures;

/// <summary>Follows the customers' orders that the flow's own market accepted, so that every variant answers for the same ones.</summary>
internal sealed class CustomerOrders(VariantMarket market, OptionsAsLots lots) : Follower(market.Register)
{
    private readonly Dictionary<OrderKey, Followed> live = [];
    private readonly CustomerFigures figures = new();
    private Followed? arriving;

    /// <summary>Before the variant has the command, since the NBBO that counts is the one that the order finds.</summary>
    public void Expect(FlowStep step)
    {
        arriving = null;
        if (step is not { WasRefused: false, Sender.Role: Role.Firm or Role.Broker }
            || !NewOrderDecoder.TryWrap(step.Command, out var order) || order.Origin is not (null or Origin.Customer))
        {
            return;
        }

        var isHeld = order.StopPrice is not null || order.TimeInForce == TimeInForce.Close;
        var best = isHeld ? null : market.NationalBest(order.Series, order.Side.Opposite());
        var isMarketable = best is { } price && (order.Price ?? order.Side.MarketPrice()).Reaches(price, order.Side);
        arriving = new Followed(market.Now, order.Size, isMarketable ? best : null);
        figures.Orders++;
        figures.Ordered += order.Size;
    }

    public CustomerFigures Figures()
    {
        foreach (var key in live.Keys.ToList())
            Close(key);
        return figures;
    }

    protected override void OnNewOrder(NewOrderDecoder message)
    {
        if (arriving is not null)
            live[new OrderKey(Register.Sender!.Name, message.OrderId)] = arriving;
    }

    protected override void OnFill(FillDecoder message)
    {
        var key = new OrderKey(Register[message.Header].Name, message.OrderId);
        if (!live.TryGetValue(key, out var order))
            return;

        var size = Math.Min(message.Size / lots.Scale, order.Size - order.Filled);
        order.Filled += size;
        figures.Filled += size;
        if (order.Benchmark is { } benchmark)
        {
            order.DollarsSaved += size * (benchmark.Dollars - message.Price.Dollars) * (int)message.Side;
            figures.SecondsWaited += size * (decimal)(message.Header.Time - order.Arrival).Ticks / TimeSpan.TicksPerSecond;
        }

        if (message.SizeLeft == 0)
            Close(key);
    }

    protected override void OnOrderCancelled(OrderCancelledDecoder message) =>
        Close(new OrderKey(Register[message.Header].Name, message.OrderId));

    private void Close(OrderKey key)
    {
        if (!live.Remove(key, out var order) || order is not { Benchmark: not null, Filled: > 0 })
            return;

        figures.Marketable++;
        figures.MarketableFilled += order.Filled;
        figures.DollarsSaved += order.DollarsSaved;
        figures.Improved += order.DollarsSaved > 0 ? 1 : 0;
        figures.Worsened += order.DollarsSaved < 0 ? 1 : 0;
    }

    /// <param name="Benchmark">The NBBO's other side at its arrival, if it reached that.</param>
    private sealed record Followed(Timestamp Arrival, int Size, Price? Benchmark)
    {
        public int Filled { get; set; }

        public decimal DollarsSaved { get; set; }
    }
}
