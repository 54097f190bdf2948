namespace Ante.Market.Trading;

/// <summary>What ends each command and timer in a series: stops are elected, and only then is the ABBO published.</summary>
internal sealed class Settlement(
    OrderPool orders, StopBook stops, OrderBooks books, FirmOrders firmOrders, Tape tape, MemberEvents events, PublicFeed feed)
{
    public void Finish(Series series)
    {
        if (series.IsOpen && series.HasStops)
            ElectStops(series);
        tape.Forget();
        if (series.NoteAbbo())
            Publish(series, series.Board.Published.Bid.ToLevel(Side.Buy), series.Board.Published.Offer.ToLevel(Side.Sell));
    }

    public void ChangeState(Series series, SeriesState state)
    {
        if (series.State != state)
        {
            series.State = state;
            feed.StateChanged(series);
        }

        Finish(series);
    }

    private void Publish(Series series, Level bid, Level offer)
    {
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
            firmOrders.Route(series, ref order);
        }
    }

    private int EarliestElected(Series series)
    {
        var earliest = 0;
        foreach (var side in Sides.Both)
        {
            if (tape.Furthest(side) is { } printed)
                earliest = stops.EarliestElected(series[side], printed, earliest);
            if (series[side].Best is { IsEmpty: false } best)
                earliest = stops.EarliestElected(series[side], best.Price, earliest);
        }

        return earliest;
    }
}
