namespace Ante.Market.Trading;

/// <summary>
/// What ends each command and timer in a series: those at a risk limit are pulled, stops are elected, and only then is the ABBO
/// published.
/// </summary>
internal sealed class Settlement(
    OrderPool orders,
    StopBook stops,
    OrderBooks books,
    FirmOrders firmOrders,
    PriceTime priceTime,
    RiskLimits risk,
    ChangedSeries changed,
    RoundLots roundLots,
    Indications indications,
    Tape tape,
    MemberEvents events,
    PublicFeed feed)
{
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Finish(Series series)
    {
        risk.PullThoseAtALimit();
        if (series.IsOpen && series.HasStops)
            ElectStops(series);
        Publish(series);
        PublishChanged();
        tape.Finish();
    }

    /// <summary>In a price-time book, an order that came, went or moved behind the best price leaves nothing to do.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void FinishOrderCommand(Series series)
    {
        if (!series.IsPriceTime | series.Bids.IsUnsettled | series.Offers.IsUnsettled)
            Finish(series);
    }

    /// <summary>All that series need when they have only lost quotes and orders, since a worse ABBO elects no stop.</summary>
    public void PublishChanged()
    {
        while (changed.TakeFirst() is { } series)
            Publish(series);
    }

    public void ChangeState(Series series, SeriesState state)
    {
        Announce(series, state);
        Finish(series);
    }

    /// <summary>The series must be finished after this.</summary>
    public void Announce(Series series, SeriesState state)
    {
        if (series.State == state)
            return;
        (series.State, series.Indication) = (state, default);
        feed.StateChanged(series);
    }

    private void Publish(Series series)
    {
        indications.Update(series);
        if (!series.NoteAbbo(roundLots))
            return;

        var (bid, offer) = (series.Board.Published.Bid.ToLevel(Side.Buy), series.Board.Published.Offer.ToLevel(Side.Sell));
        Invariant.Require(bid.IsEmpty || !bid.Price.Reaches(offer, Side.Buy), "the ABBO is never locked or crossed");
        feed.Abbo(series.Id, bid, offer);
    }

    private void ElectStops(Series series)
    {
        for (var elected = EarliestElected(series); elected != 0; elected = EarliestElected(series))
        {
            ref var order = ref orders[elected];
            books.Withdraw(series, ref order);
            order.Stop = default;
            events.Elected(order);
            if (series.IsPriceTime)
                priceTime.SweepThenRest(series, ref order);
            else
                firmOrders.Route(series, ref order);
            risk.PullThoseAtALimit();
        }
    }

    private int EarliestElected(Series series)
    {
        var earliest = 0;
        foreach (var side in Sides.Both)
        {
            if (tape.Furthest(side) is { } printed)
                earliest = stops.EarliestElected(series[side], printed, earliest);
            if (roundLots.Shown(series, side).ToLevel(side) is { IsEmpty: false } best)
                earliest = stops.EarliestElected(series[side], best.Price, earliest);
        }

        return earliest;
    }
}
