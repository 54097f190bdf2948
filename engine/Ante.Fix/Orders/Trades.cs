namespace Ante.Fix.Orders;

/// <summary>Keeps each order's CumQty and AvgPx, through fills and nullifications. A drop copy also gets trades made another way.</summary>
internal sealed class Trades(OrderStore orders, Reporter reporter, ExchangeLink link)
{
    // An allocation names its window, which may hold several trades.
    private const long NoTrade = 0;

    /// <param name="order">Null if the gateway has not heard of it before.</param>
    public Order Fill(Order? order, in FillDecoder fill)
    {
        order ??= Foreign(fill.OrderId, fill.Series, fill.Side);

        // Each fill of a quote stands alone, since nothing tells when the quote was changed.
        Add(order, fill.Size, fill.Price, open: fill.OrderId.IsEmpty ? 0 : fill.SizeLeft);
        var execId = reporter.Report(order, ExecutionReports.Of(order, Happening.Trade).Trading(fill.TradeNumber, fill.Size, fill.Price));
        orders.AddFill(order, fill.TradeNumber, execId, fill.Price, fill.Size);
        return order;
    }

    /// <summary>What a participant or a floor broker won in a window or a crowd trade.</summary>
    public void Allocate(in AllocatedDecoder won)
    {
        if (won.Size == 0)
            return;
        var order = Foreign(default, won.Series, won.Side);
        Add(order, int.CreateSaturating(won.Size), won.Price, open: 0);
        var report = ExecutionReports.Of(order, Happening.Trade, $"window {won.WindowNumber}").Trading(NoTrade, won.Size, won.Price);
        orders.AddFill(order, NoTrade, reporter.Report(order, report), won.Price, order.Filled);
    }

    /// <summary>The exchange gives no size back. So a live order's OrderQty falls with its CumQty, and a filled one is cancelled.</summary>
    public void Nullify(in NullificationChangedDecoder ruling)
    {
        var left = ruling.Size;
        foreach (var fill in FillsUnder(ruling).TakeWhile(_ => left > 0))
        {
            var (order, struck) = (orders[fill.OrderKey], (int)Math.Min(left, fill.Size));
            (order.Filled, order.Value, left) = (order.Filled - struck, order.Value - (struck * ruling.Price.Dollars), left - struck);
            if (order.IsLive)
                order.Terms = order.Terms with { Quantity = order.Terms.Quantity - struck };
            else if (order.Ending == OrderStatus.Filled)
                order.Ending = OrderStatus.Cancelled;

            var stands = fill.Size - struck;
            var happening = stands == 0 ? Happening.TradeCancel : Happening.TradeCorrect;
            var report = ExecutionReports.Of(order, happening, $"nullified by {ruling.Official}")
                .Trading(ruling.TradeNumber, stands == 0 ? struck : stands, ruling.Price)
                .Put(Tags.ExecRefID, fill.ExecId);
            orders.Save(fill with { ExecId = reporter.Report(order, report), Size = stands });
        }
    }

    private static OrderId IdOf(OrderId id) => id.IsEmpty ? new OrderId("NONE") : id;

    /// <summary>OrderQty follows the exchange where the gateway does not know it, or where the order has outgrown it.</summary>
    private static void Add(Order order, int size, Price price, int open)
    {
        (order.Filled, order.Value, order.Open, order.IsHeld) = (order.Filled + size, order.Value + (size * price.Dollars), open, false);
        if (order.Session is null || order.Leaves < Math.Min(open, 1))
            order.Restate();
        if (order.Leaves == 0)
            order.Ending = OrderStatus.Filled;
    }

    /// <summary>A purchase in a window is known only by its series and price, so the latest such are taken for it.</summary>
    private IEnumerable<StoredFill> FillsUnder(in NullificationChangedDecoder ruling)
    {
        var (id, symbol) = (IdOf(ruling.OrderId), link.SymbolOf(ruling.Series));
        var fills = orders.FillsOf(id, ruling.TradeNumber, ruling.Price);
        if (fills.Count > 0 || ruling.Side == Side.Sell)
            return fills;
        return orders.FillsOf(id, NoTrade, ruling.Price)
            .Where(fill => orders[fill.OrderKey].Terms is { Side: '1' } won && won.Series == symbol);
    }

    private Order Foreign(OrderId id, SeriesId series, Side side) => orders.New(
        new Terms { Symbol = link.SymbolOf(series), Series = link.SymbolOf(series), Side = side == Side.Buy ? '1' : '2' },
        IdOf(id).ToString());
}
