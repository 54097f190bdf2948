namespace Ante.Market.Rotations;

/// <summary>The opening rotation, and the halt that calls for another.</summary>
internal sealed class Opening(
    OrderPool orders, CentralBook central, OrderBooks books, Rotation rotation, EmergencyQuote emergency, TradingHours hours,
    Settlement settlement)
{
    public RejectReason? Open(Member sender, Series series, Price? namedPrice)
    {
        if (series.IsPriceTime)
            return Resume(sender, series, namedPrice);
        if (Rotation.Check(sender, series, namedPrice) is { } reason)
            return reason;
        if (series.IsOpen || series.IsInClosingRotation)
            return RejectReason.AlreadyOpened;
        if (series.State != SeriesState.Manual && series.Class is { Policy.UnderlyingFirst: true, UnderlyingIsOpen: false })
            return RejectReason.UnderlyingFirst;
        if (Rotation.CheckReady(series, namedPrice) is { } notReady)
            return notReady;

        if (rotation.Pair(series, namedPrice) is not { } pairing)
        {
            settlement.ChangeState(series, SeriesState.Manual);
            return null;
        }

        if (rotation.LeavesBookLocked(pairing))
            return RejectReason.WouldLock;

        var (hadBid, hadOffer) = (series.Bids.SpecialistsPrice is not null, series.Offers.SpecialistsPrice is not null);
        rotation.Trade(series, pairing, TradeKind.Opening);
        DisplayMarketOrders(series, Side.Buy);
        DisplayMarketOrders(series, Side.Sell);
        if (hadBid)
            emergency.PlaceIfUsedUp(series, Side.Buy, pairing.Price);
        if (hadOffer)
            emergency.PlaceIfUsedUp(series, Side.Sell, pairing.Price);

        series.HasOpenedToday = true;
        settlement.ChangeState(series, SeriesState.Open);
        return null;
    }

    public RejectReason? Halt(Series series)
    {
        if (!series.IsOpen)
            return RejectReason.NotOpen;

        books.BookAll(series, ref series.DisplayBook);
        settlement.ChangeState(series, SeriesState.Halted);
        return null;
    }

    /// <summary>A price-time series has no specialist and no rotation, so the operator simply ends its halt.</summary>
    private RejectReason? Resume(Member sender, Series series, Price? namedPrice)
    {
        if (!sender.IsOperator)
            return RejectReason.NotAllowed;
        if (namedPrice is not null)
            return RejectReason.WrongModel;
        if (series.IsOpen)
            return RejectReason.AlreadyOpened;
        if (series.State != SeriesState.Halted)
            return RejectReason.OutsideHours;

        hours.Open(series);
        return null;
    }

    private void DisplayMarketOrders(Series series, Side side)
    {
        while (series[side].BestOrderRank == side.RankOf(side.MarketPrice()))
            books.Display(series, ref orders[central[series[side].Orders.Top].First], DisplayReason.Remainder);
    }
}
