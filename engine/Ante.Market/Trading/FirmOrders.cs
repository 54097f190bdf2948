namespace Ante.Market.Trading;

/// <summary>Routes a firm's order in an open series: to an automatic match, to the Central Book, or to the specialist.</summary>
internal sealed class FirmOrders(OrderBooks books, Matcher matcher, AutoExecution autoEx, SelfTrades selfTrades)
{
    public static bool IsMarketable(Series series, in Order order) =>
        series.Facing(order.Side).NationalBest is { } price && order.Limit.Reaches(price, order.Side);

    /// <summary>Whether it reaches the ABBO, and the away market is no better for it.</summary>
    public static bool HasPrice(Series series, in Order order) =>
        order.Limit.Reaches(series.Facing(order.Side).Best, order.Side) && !series.Facing(order.Side).AwayIsBetter;

    public DisplayReason? ReasonToWait(Series series, in Order order) =>
        series.IsAutoEx ? autoEx.ReasonToWait(series, order) : AutoMatch.ReasonToWait(series, order);

    public void Route(Series series, ref Order order)
    {
        if (!SurvivesSelfTradePrevention(series, ref order))
            return;

        if (!IsMarketable(series, order))
            RouteUnmarketable(series, ref order);
        else if (ReasonToWait(series, order) is { } reason)
            Wait(series, ref order, reason);
        else
            Match(series, ref order);
    }

    /// <summary>Cancels what its firm's rule says, for as long as the order would match one of the firm's own.</summary>
    public bool SurvivesSelfTradePrevention(Series series, ref Order order)
    {
        while (selfTrades.ArePreventedFor(order) && WouldMatch(series, order) && selfTrades.Prevent(series, ref order))
        {
            if (order.Size == 0)
                return false;
        }

        return true;
    }

    /// <summary>Matches a marketable order that has no reason to wait.</summary>
    public void Match(Series series, ref Order order)
    {
        if (series.IsAutoEx)
            autoEx.Execute(series, ref order);
        else if (IsEnoughShown(series, order) && AutoMatch.PriceFor(series, order) is var (price, kind))
            matcher.Trade(series, ref order, price, kind);
        if (order.Size > 0)
            Wait(series, ref order, DisplayReason.Remainder);
    }

    /// <summary>
    /// Another exchange's order matches even when the market is inverted. It never waits, so one that is too large gets a part.
    /// </summary>
    public void MatchLinkageOrder(Series series, ref Order order)
    {
        var most = Math.Max(series.Settings.AutoMatchSize(order.Origin), series.Settings.MinQuote);
        if (HasPrice(series, order) && IsEnoughShown(series, order) && (order.TimeInForce != TimeInForce.Fok || order.Size <= most))
            matcher.Trade(series, ref order, series.Facing(order.Side).Best.Price, TradeKind.Linkage, most: most);
        if (order.Size > 0)
            Wait(series, ref order, DisplayReason.Remainder);
    }

    private static bool WouldMatch(Series series, in Order order) =>
        !series.IsAutoEx && IsMarketable(series, order) && AutoMatch.ReasonToWait(series, order) is null && IsEnoughShown(series, order);

    private static bool IsEnoughShown(Series series, in Order order) =>
        order.TimeInForce != TimeInForce.Fok || order.Size <= series.Facing(order.Side).Best.Size;

    private void RouteUnmarketable(Series series, ref Order order)
    {
        var own = series[order.Side].Best;
        if (order.IsMarket || order.IsImmediate)
            Wait(series, ref order, DisplayReason.NoMarket);
        else if (own.IsEmpty || order.Limit.IsBetterThan(own.Price, order.Side))
            Wait(series, ref order, DisplayReason.Betters);
        else
            books.Book(series, ref order);
    }

    /// <summary>Immediate orders never wait: what would is cancelled.</summary>
    private void Wait(Series series, ref Order order, DisplayReason reason)
    {
        if (order.IsImmediate)
            books.Cancel(series, ref order, order.TimeInForce == TimeInForce.Fok ? CancelReason.Fok : CancelReason.Ioc);
        else
            books.Display(series, ref order, reason);
    }
}
