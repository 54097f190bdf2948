namespace Ante.Market.Books;

/// <summary>Moves orders between the places where they can wait, and tells whoever must know.</summary>
internal sealed class OrderBooks(
    OrderPool orders,
    CentralBook central,
    StopBook stops,
    LinkBook links,
    RoundLots roundLots,
    Tape tape,
    TimerQueue timers,
    MarketClock clock,
    MemberEvents events)
{
    public void Book(Series series, ref Order order)
    {
        Withdraw(series, ref order);
        BookFromHand(series, ref order);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void BookFromHand(Series series, ref Order order)
    {
        order.Arrival = clock.NextArrival();
        Put(series, ref order, OrderPlace.CentralBook);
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
        order.Arrival = clock.NextArrival();
        Put(series, ref order, OrderPlace.DisplayBook);
        if (!order.IsMarket)
            order.Timer = timers.Schedule(clock.Now.AddNanoseconds(series.Settings.AssistNs), TimerKind.QuoteAssist, order.Index);
        events.Displayed(order, reason);
        events.DisplayBookChanged(series, order, order.Size);
    }

    public void HoldUntilElected(Series series, ref Order order)
    {
        order.Arrival = clock.NextArrival();
        Put(series, ref order, OrderPlace.Stops);
        events.Held(order);
    }

    public void HoldUntilTheClose(Series series, ref Order order)
    {
        order.Arrival = clock.NextArrival();
        Put(series, ref order, OrderPlace.AtTheClose);
        events.Held(order);
    }

    public void Fill(Series series, ref Order order, int size, in Print print)
    {
        tape.Fill(order.Owner, order.Id, order.Side, size, order.Size - size, print);
        Reduce(series, ref order, size);
    }

    public void Cancel(Series series, ref Order order, CancelReason reason)
    {
        if (order.Place == OrderPlace.Away)
        {
            links.CancelOnReturn(order, reason);
            return;
        }

        events.Cancelled(order, reason);
        Reduce(series, ref order, order.Size);
    }

    public bool IsCancelPending(in Order order) => order.Place == OrderPlace.Away && links.Of(order).Cancel is not null;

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
                roundLots.Note(series, order, order.Size + size, order.Size);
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

    /// <summary>Puts an order that is in hand at the back of its queue, and tells nobody.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Put(Series series, ref Order order, OrderPlace place)
    {
        order.Place = place;
        if (place == OrderPlace.CentralBook)
        {
            central.Add(ref series[order.Side], ref order, series.IsPriceTime ? Party.Everyone : order.Party);
            roundLots.Note(series, order, 0, order.Size);
        }
        else if (place == OrderPlace.Stops)
        {
            stops.Add(ref series[order.Side], ref order);
        }
        else
        {
            ListFor(series, place).Append(orders, ref order);
        }
    }

    /// <summary>Takes an order in hand, from wherever it is.</summary>
    public void Withdraw(Series series, ref Order order)
    {
        if (order.Place == OrderPlace.CentralBook)
        {
            central.Remove(ref series[order.Side], order);
            roundLots.Note(series, order, order.Size, 0);
        }
        else if (order.Place != OrderPlace.InHand)
        {
            WithdrawFromWaiting(series, ref order);
        }

        order.Place = OrderPlace.InHand;
    }

    private static ref OrderList ListFor(Series series, OrderPlace place) =>
        ref place == OrderPlace.DisplayBook ? ref series.DisplayBook
            : ref place == OrderPlace.Away ? ref series.SentAway : ref series.AtTheClose;

    private void WithdrawFromWaiting(Series series, ref Order order)
    {
        switch (order.Place)
        {
            case OrderPlace.DisplayBook:
                series.DisplayBook.Remove(orders, order);
                events.DisplayBookChanged(series, order, 0);
                break;
            case OrderPlace.Stops:
                stops.Remove(ref series[order.Side], order);
                break;
            default:
                ListFor(series, order.Place).Remove(orders, order);
                break;
        }

        if (order.Timer != 0)
            timers.Cancel(order.Timer);
        order.Timer = 0;
    }
}
