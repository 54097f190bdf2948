namespace Ante.Market.Trading;

/// <summary>Prints trades, and remembers the range of those that the present command or timer printed, for the stops.</summary>
internal sealed class Tape(PublicFeed feed, Activity activity)
{
    private Price? high;
    private Price? low;

    public Print Print(Series series, Price price, long size, TradeKind kind, Side? takerSide)
    {
        high = high > price ? high : price;
        low = low < price ? low : price;
        series.Bids.IsUnsettled = true;
        activity.Count(series.Class, size);
        return feed.Trade(series, price, size, kind, takerSide);
    }

    /// <summary>The highest print for buy stops, and the lowest for sell stops.</summary>
    public Price? Furthest(Side side) => side == Side.Buy ? high : low;

    public void Forget() => (high, low) = (null, null);
}
