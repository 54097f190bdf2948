namespace Ante.Market.Tests.Naive;

/// <summary>Rulebook 7.</summary>
internal static class Stops
{
    public static void Elect(Series series)
    {
        while (series.IsOpen && series.HeldStops.Find(stop => IsElected(series, stop)) is { } order)
        {
            series.Remove(order);
            order.Stop = null;
            series.Emit($"elected {order.Name}");
            Orders.HandleAsNew(series, order);
            series.Protections.PullThoseAtALimit();
        }
    }

    private static bool IsElected(Series series, Interest order) => order.Side == Side.Buy
        ? series.Prints.Any(price => price >= order.Stop) || series.Best(Side.Buy) >= order.Stop
        : series.Prints.Any(price => price <= order.Stop) || series.Best(Side.Sell) <= order.Stop;
}
