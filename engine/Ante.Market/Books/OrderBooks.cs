namespace Ante.Market.Books;

/// <summary>Moves orders between the places where they can wait, and tells whoever must know.</summary>
internal sealed class OrderBooks(
    OrderPool orders, CentralBook central, StopBook stops, TimerQueue timers, MarketClock clock, MemberEvents events)
{
    public void Book(Series series, ref Order order)
    {
        Withdraw(series, ref order);
        (order.Place, order.Arrival) = (OrderPlace.CentralBook, clock.NextArrival());
        central.Add(ref series[order.Side], ref order);
        events.Booked(order);
    }

    /// <summary>Books, in order, every order of a list: the Display Book, or those held for the close.</summary>
    public void BookAll(Series series, ref OrderList list)
    {
        while (!list.IsEmpty)
            Book(series, ref orders[list.First]);
    }

    /// <summary>Puts an order at the back of the Display Book, and starts a limit order's quote assist timer.</summary>
    public void Display(Series series, ref Order order, DisplayReason reason)
    {
        Withdraw(series, ref order);
        order.Place = OrderPlace.DisplayBook;
        series.DisplayBook.Append(orders, ref order);
        if (!order.IsMarket)
            order.Timer = timers.Schedule(clock.Now.AddNanoseconds(series.Settings.AssistNs), TimerKind.QuoteAssist, order.Index);
        events.Displayed(order, reason);
        events.DisplayBookChanged(series, order, order.Size);
    }

    public void HoldUntilElected(Series series, ref Order order)
    {
        (order.Place, order.Arrival) = (OrderPlace.Stops, clock.NextArrival());
        stops.Add(ref series[order.Side], ref order);
        events.Held(order);
    }

    public void HoldUntilTheClose(Series series, ref Order order)
    {
        order.Place = OrderPlace.AtTheClose;
        series.AtTheClose.Append(orders, ref order);
        events.Held(order);
    }

    public void Fill(Series series, ref Order order, int size, in Print print)
    {
        events.Fill(order.Owner, order.Id, order.Side, size, order.Size - size, print);
        Reduce(series, ref order, size);
    }

    public void Cancel(Series series, ref Order order, CancelReason reason)
    {
        events.Cancelled(order, reason);
        Reduce(series, ref order, order.Size);
    }

    /// <summary>Takes size from an order, which keeps its place. One with nothing left is finished.</summary>
    public void Reduce(Series series, ref Order order, int size)
    {
        Invariant.Require(size <= order.Size, "no order trades beyond its size");
        if (size == order.Size)
        {
            Withdraw(series, ref order);
            orders.Release(order);
        }

        order.Size -= size;
        switch (order.Place)
        {
            case OrderPlace.CentralBook:
                central.Reduce(ref series[order.Side], order, size);
                break;
            case OrderPlace.DisplayBook:
                series.DisplayBook.Size -= size;
                events.DisplayBookChanged(series, order, order.Size);
                break;
            case OrderPlace.Stops:
                stops.Reduce(order, size);
                break;
            case OrderPlace.AtTheClose:
                series.AtTheClose.Size -= size;
                break;
        }
    }

    /// <summary>Takes an order in hand, from wherever it is.</summary>
    public void Withdraw(Series series, ref Order order)
    {
        switch (order.Place)
        {
            case OrderPlace.CentralBook:
                central.Remove(ref series[order.Side], order);
                break;
            case OrderPlace.DisplayBook:
                series.DisplayBook.Remove(orders, order);
                events.DisplayBookChanged(series, order, 0);
                break;
            case OrderPlace.Stops:
                stops.Remove(ref series[order.Side], order);
                break;
            case OrderPlace.AtTheClose:
                series.AtTheClose.Remove(orders, order);
                break;
        }

        if (order.Timer != 0)
            timers.Cancel(order.Timer);
        (order.Place, order.Timer) = (OrderPlace.InHand, 0);
    }
}
