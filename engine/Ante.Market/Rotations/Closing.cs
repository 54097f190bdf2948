namespace Ante.Market.Rotations;

/// <summary>The closing rotation, and what becomes of quotes and orders at the close.</summary>
internal sealed class Closing(
    OrderPool orders, CentralBook central, StopBook stops, OrderBooks books, Rotation rotation, Settlement settlement, MarketClock clock)
{
    public RejectReason? Close(Member sender, Series series, Price? namedPrice) =>
        Rotation.Check(sender, series, namedPrice) ?? Close(series, namedPrice);

    public RejectReason? Close(Series series, Price? namedPrice)
    {
        if (!clock.IsPastCutoff(series))
            return RejectReason.BeforeCutoff;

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
        var lasts = !series.ExpiresBefore(nextTradingDay);
        series.Joiners.Clear();
        foreach (var side in Sides.Both)
        {
            ref var book = ref series[side];
            for (byte slot = 0; slot < book.Quotes.Width; slot++)
                book.Quotes.Pull(new Party(slot));

            for (int queue = book.Orders.Top, next; queue != 0; queue = next)
            {
                next = central.After(queue);
                Expire(series, central[queue].First, lasts);
            }

            for (int queue = book.Stops.Top, next; queue != 0; queue = next)
            {
                next = stops.After(queue);
                Expire(series, stops.FirstIn(queue), lasts);
            }
        }

        Expire(series, series.AtTheClose.First, lasts);
        Expire(series, series.DisplayBook.First, lasts);
        Expire(series, series.SentAway.First, lasts);
        books.BookAll(series, ref series.DisplayBook);
        series.IsInClosingRotation = series.AwaitsClose = false;
        settlement.ChangeState(series, SeriesState.Closed);
    }

    private void Expire(Series series, int first, bool seriesLasts)
    {
        for (var next = first; next != 0;)
        {
            ref var order = ref orders[next];
            next = order.Next;
            if (!seriesLasts || order.TimeInForce != TimeInForce.Gtc || (order.IsMarket && order.Place != OrderPlace.Stops))
                books.Cancel(series, ref order, CancelReason.Expired);
        }
    }
}
