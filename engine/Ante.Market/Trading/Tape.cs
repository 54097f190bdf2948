namespace Ante.Market.Trading;

/// <summary>Prints trades and their fills. For the stops, it keeps the range of what the present command or timer printed.</summary>
internal sealed class Tape(PublicFeed feed, Activity activity, NoBidTrades noBid, MemberEvents events)
{
    private Price? high;
    private Price? low;

    public Print Print(Series series, Price price, long size, TradeKind kind, Side? takerSide)
    {
        high = high > price ? high : price;
        low = low < price ? low : price;
        return PrintElectingNoStop(series, price, size, kind, takerSide);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Print PrintElectingNoStop(Series series, Price price, long size, TradeKind kind, Side? takerSide)
    {
        series.Bids.IsUnsettled = true;
        activity.Count(series.Class, size);
        var print = feed.Trade(series, price, size, kind, takerSide);
        if (!series.IsPriceTime && takerSide == Side.Buy)
            noBid.NotePurchase(series, print, size, kind);
        return print;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Fill(MemberId member, in OrderId orderId, Side side, int size, int sizeLeft, in Print print)
    {
        events.Fill(member, orderId, side, size, sizeLeft, print);
        if (print.Number == noBid.Latest)
            noBid.NoteFill(member, orderId, side, size);
    }

    /// <summary>The highest print for buy stops, and the lowest for sell stops.</summary>
    public Price? Furthest(Side side) => side == Side.Buy ? high : low;

    /// <summary>Once the command's, or the timer's, ABBO has been published.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Finish()
    {
        (high, low) = (null, null);
        if (noBid.Latest != 0)
            noBid.NoteBidsThatFollow();
    }
}
