namespace Ante.Market.Rotations;

/// <summary>The closing rotation, and what becomes of quotes and orders at the close.</summary>
internal sealed class Closing(
    OrderPool orders,
    OrderNotes notes,
    CentralBook central,
    StopBook stops,
    OrderBooks books,
    Rotation rotation,
    Settlement settlement,
    MarketClock clock)
{
    public RejectReason? Close(Member sender, Series series, Price? namedPrice) =>
        Rotation.Check(sender, series, namedPrice) ?? Close(series, namedPrice);

    public RejectReason? Close(Series series, Price? namedPrice)
    {
        if (!clock.IsPastCutoff(series))
            return RejectReason.BeforeCutoff;
        if (series.Class.Policy.UnderlyingFirst && clock.Now < clock.TodayAt(clock.CloseNs))
            return RejectReason.UnderlyingFirst;

        if (series.IsInClosingRotation || (series.IsOpen && !series.AtTheClose.IsEmpty))
        {
            if (Rotation.CheckReady(series, namedPrice) is { } notReady)
                return notReady;

            books.BookAll(series, ref series.DisplayBook);
            books.BookAll(series, ref series.AtTheClose);
            series.IsInClosingRotation = true;
            if (rotation.Pair(series, namedPrice) is not { } pairing)
            {
                settlement.ChangeState(series, SeriesState.Manual);
                return null;
            }

            rotation.Trade(series, pairing, TradeKind.Closing);
        }

        End(series, clock.NextTradingDay);
        return null;
    }

    /// <summary>Closes a series with no rotation. Only good-till-cancelled limit and stop orders last, if the series itself does.</summary>
    public void End(Series series, Day nextTradingDay)
    {
        series.Joiners.Clear();
        series.ClosingQuotes?.Clear();
        foreach (var side in Sides.Both)
        {
            ref var book = ref series[side];
            for (byte slot = 0; slot < book.Quotes.Width; slot++)
                book.Quotes.Pull(new Party(slot));

            for (int queue = book.Orders.Top, next; queue != 0; queue = next)
            {
                next = central.After(queue);
                Expire(series, central[queue].First, nextTradingDay);
            }

            for (int queue = book.Stops.Top, next; queue != 0; queue = next)
            {
                next = stops.After(queue);
                Expire(series, stops.FirstIn(queue), nextTradingDay);
            }
        }

        Expire(series, series.AtTheClose.First, nextTradingDay);
        Expire(series, series.DisplayBook.First, nextTradingDay);
        Expire(series, series.SentAway.First, nextTradingDay);
        books.BookAll(series, ref series.DisplayBook);
        series.IsInClosingRotation = series.AwaitsClose = false;
        settlement.ChangeState(series, SeriesState.Closed);
    }

    private void Expire(Series series, int first, Day nextTradingDay)
    {
        for (var next = first; next != 0;)
        {
            ref var order = ref orders[next];
            next = order.Next;
            if (!Lasts(series, order, nextTradingDay))
                books.Cancel(series, ref order, CancelReason.Expired);
        }
    }

    /// <summary>In montage, for a year from its entry at most.</summary>
    private bool Lasts(Series series, in Order order, Day day) =>
        !series.ExpiresBefore(day) && order.TimeInForce == TimeInForce.Gtc && (!order.IsMarket || order.Place == OrderPlace.Stops)
        && (!series.IsMontage || day.ToDateOnly() < notes.Of(order).EnteredOn.ToDateOnly().AddYears(1));
}
