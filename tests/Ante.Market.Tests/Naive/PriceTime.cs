namespace Ante.Market.Tests.Naive;

/// <summary>Rulebook 10, and the self-trade rule of a price-time class.</summary>
internal static class PriceTime
{
    public static void HandleOrder(Series series, Interest order)
    {
        if (order.TimeInForce == TimeInForce.Fok && Available(series, order) < order.Size) series.Cancel(order, "fok");
        else if (!Sweep(series, order)) series.Cancel(order, "self-trade");
        else if (order.Size == 0) return;
        else if (order.Price is null || order.IsImmediate) series.Cancel(order, "ioc");
        else series.Book(order);
    }

    /// <summary>Returns whether anything is left to rest.</summary>
    public static bool HandleQuoteSide(Series series, Interest side)
    {
        if (Sweep(series, side)) return side.Size > 0;
        series.Emit($"revised {side.Sender} {series.Name} {side.Side.Noun()} -");
        return false;
    }

    /// <summary>10.5.</summary>
    public static void EndHalt(Series series)
    {
        Reject.Unless(series.Class.IsPriceTime, "not allowed");
        Reject.Unless(series.State == State.Halted, "state");
        series.Become(State.Open);
    }

    /// <summary>10.2. Returns false if the self-trade rule ends what came in.</summary>
    private static bool Sweep(Series series, Interest incoming)
    {
        var rule = series.Protections[incoming.Sender].SelfTrade;
        while (incoming.Size > 0 && InReach(series, incoming).FirstOrDefault() is { } resting)
        {
            if (resting.Sender != incoming.Sender || rule == "off")
            {
                Trade(series, incoming, resting);
                continue;
            }
            if (rule != "cancel-incoming") RemoveOwn(series, resting);
            if (rule != "cancel-resting") return false;
        }
        return true;
    }

    private static void Trade(Series series, Interest incoming, Interest resting)
    {
        var (size, price) = (Math.Min(incoming.Size, resting.Size), resting.Price!.Value);
        series.Print(size, price);
        series.Fill(incoming, size, price);
        series.Fill(resting, size, price);
    }

    private static void RemoveOwn(Series series, Interest resting)
    {
        if (resting.IsQuote) Pulls.Pull(resting.Sender, [series], "self-trade");
        else series.Cancel(resting, "self-trade");
    }

    private static long Available(Series series, Interest order)
    {
        var line = InReach(series, order);
        var counted = series.Protections[order.Sender].SelfTrade switch
        {
            "off" => line,
            "cancel-resting" => line.Where(resting => resting.Sender != order.Sender),
            _ => line.TakeWhile(resting => resting.Sender != order.Sender),
        };
        return counted.Sum(resting => resting.Size);
    }

    private static IEnumerable<Interest> InReach(Series series, Interest incoming) => series.Central
        .Where(resting => resting.Side != incoming.Side && incoming.Reaches(resting.Price))
        .OrderBy(resting => resting.Side == Side.Buy ? -resting.Price : resting.Price)
        .ThenBy(resting => resting.Time);
}
