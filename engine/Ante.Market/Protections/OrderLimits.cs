namespace Ante.Market.Protections;

/// <summary>A member's guards against its own mistakes: the largest order, and how far from the NBBO one may trade.</summary>
internal static class OrderLimits
{
    /// <param name="isHeld">A stop or at-the-close order is not priced against the present market.</param>
    public static RejectReason? Check(in ProtectionSettings limits, Series series, Side side, Price? price, int size, bool isHeld)
    {
        if (limits.MaxSize > 0 && size > limits.MaxSize)
            return RejectReason.AboveMaxSize;
        if (isHeld || !series.IsOpen)
            return null;
        if (limits.Collar != default && price is { } limit && DistanceThrough(series, side, limit) > limits.Collar.Value)
            return RejectReason.OutsideCollar;
        if (limits.MaxSpread != default && price is null && Spread(series) > limits.MaxSpread.Value)
            return RejectReason.SpreadTooWide;
        return null;
    }

    /// <summary>With nothing on the NBBO's other side there is nothing to be through.</summary>
    private static int DistanceThrough(Series series, Side side, Price limit) =>
        series.Facing(side).NationalBest is { } other ? (limit.Value - other.Value) * (int)side : 0;

    /// <summary>An absent bid counts as zero, and with no offer it is wider than any limit.</summary>
    private static int Spread(Series series) =>
        (series.Offers.NationalBest?.Value - (series.Bids.NationalBest?.Value ?? 0)) ?? int.MaxValue;
}
