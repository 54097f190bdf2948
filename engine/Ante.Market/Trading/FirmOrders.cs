namespace Ante.Market.Trading;

/// <summary>Routes a firm's order in an open series: to an automatic match, to the Central Book, or to the specialist.</summary>
internal sealed class FirmOrders(OrderBooks books, Matcher matcher, SelfTrades selfTrades)
{
    public static bool IsMarketable(Series series, in Order order) =>
        series.Facing(order.Side).NationalBest is { } price && order.Limit.Reaches(price, order.Side);

    /// <summary>Whether it reaches the ABBO, and the away market is no better for it.</summary>
    public static bool HasPrice(Series series, in Order order) =>
        order.Limit.Reaches(series.Facing(order.Side).Best, order.Side) && !series.Facing(order.Side).AwayIsBetter;

    /// <summary>Why a marketable order must wait for the specialist, or null if it can match now.</summary>
    public static DisplayReason? ReasonToWait(Series series, in Order order)
    {
        if (order.Size > series.Settings.AutoMatchSize(order.Origin))
            return DisplayReason.Size;
        if (LocksOrCrossesAway(series, Side.Buy) || LocksOrCrossesAway(series, Side.Sell))
            return DisplayReason.Inverted;
        if (series.Facing(order.Side).AwayIsBetter && !CanPriceMatch(series, order))
            return DisplayReason.Away;
        return null;
    }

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
        ref var other = ref series.Facing(order.Side);
        if (IsEnoughShown(series, order))
        {
            var (price, kind) = other.AwayIsBetter ? (other.Away!.Value, TradeKind.PriceMatch)
                : ImprovedPrice(series, order) is { } improved ? (improved, TradeKind.PriceImprovement)
                : (other.Best.Price, TradeKind.AutoMatch);
            matcher.Trade(series, ref order, price, kind);
        }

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
        IsMarketable(series, order) && ReasonToWait(series, order) is null && IsEnoughShown(series, order);

    private static bool IsEnoughShown(Series series, in Order order) =>
        order.TimeInForce != TimeInForce.Fok || order.Size <= series.Facing(order.Side).Best.Size;

    private static bool LocksOrCrossesAway(Series series, Side side) =>
        series[side].Away?.Reaches(series.Facing(side).Best, side) == true;

    private static bool CanPriceMatch(Series series, in Order order)
    {
        ref var other = ref series.Facing(order.Side);
        var (ticks, size) = series.Settings.PriceMatch;
        if (!order.IsCustomers || order.Size > size || !other.BestHoldsQuotesOnly)
            return false;

        // With no price that far away, every price is within reach.
        var furthest = series.Settings.Ticks.Better(other.Best.Price, other.Side, ticks);
        return furthest is not { } limit || !other.Away!.Value.IsBetterThan(limit, other.Side);
    }

    private static Price? ImprovedPrice(Series series, in Order order)
    {
        ref var other = ref series.Facing(order.Side);
        var (ticks, size) = series.Settings.PriceImprovement;
        if (ticks == 0 || !order.IsCustomers || order.Size > size || !other.BestHoldsQuotesOnly || order.Size > other.Best.Size)
            return null;

        var improved = series.Settings.Ticks.Better(other.Best.Price, other.Side, ticks);
        var isInsideNbbo = series[order.Side].NationalBest is not { } own || improved?.IsBetterThan(own, order.Side) == true;
        return isInsideNbbo ? improved : null;
    }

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
