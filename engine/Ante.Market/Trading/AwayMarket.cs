namespace Ante.Market.Trading;

/// <summary>The other exchanges' best bid and offer. Being the best of several, they may lock or cross.</summary>
internal static class AwayMarket
{
    public static RejectReason? Set(Series series, Price? bid, Price? offer)
    {
        if ((Check(series, bid) ?? Check(series, offer)) is { } reason)
            return reason;

        (series.Bids.Away, series.Offers.Away) = (bid, offer);
        return null;
    }

    public static bool IsTradedThrough(Series series, Price price) => price < series.Bids.Away || price > series.Offers.Away;

    private static RejectReason? Check(Series series, Price? price) => price is { } given ? series.Settings.Ticks.Check(given) : null;
}
