using Ante.Market.Listing;

namespace Ante.AutoQuote.Quoting;

/// <summary>A quote's prices. There is no bid if it would be under the lowest tick.</summary>
internal readonly record struct TwoPrices(Price? Bid, Price Offer)
{
    private const double UnitsPerDollar = 10_000;

    /// <summary>Half the width to each side of a value, and then outward to the ticks, so that the two never meet.</summary>
    public static TwoPrices Around(double value, double width, TickTable ticks)
    {
        // Rounding first keeps the last bits of a value that lies on a tick from moving its quote.
        var middle = (int)Math.Min(value * UnitsPerDollar + 0.5, Price.Max.Value);
        var half = ((int)(width * UnitsPerDollar + 0.5) + 1) / 2;
        var offer = ticks.Above(new Price(middle + half - 1)) ?? ticks.Below(new Price(Price.Max.Value + 1)).GetValueOrDefault();
        return new TwoPrices(middle > half ? ticks.Below(new Price(Math.Min(middle - half + 1, offer.Value))) : null, offer);
    }
}
