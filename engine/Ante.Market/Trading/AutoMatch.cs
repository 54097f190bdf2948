namespace Ante.Market.Trading;

/// <summary>Which marketable orders in options are executed automatically, and at what price.</summary>
internal static class AutoMatch
{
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

    /// <summary>For an order that has no reason to wait.</summary>
    public static (Price Price, TradeKind Kind) PriceFor(Series series, in Order order)
    {
        ref var other = ref series.Facing(order.Side);
        return other.AwayIsBetter ? (other.Away!.Value, TradeKind.PriceMatch)
            : ImprovedPrice(series, order) is { } improved ? (improved, TradeKind.PriceImprovement)
            : (other.Best.Price, TradeKind.AutoMatch);
    }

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
}
