namespace Ante.Market.Linkage;

/// <summary>
/// Takes a whole order out of the books while another exchange, or an ECN, has a part of it to answer, and brings it back.
/// </summary>
internal sealed class AwayOrders(OrderBooks books, LinkBook links, TimerQueue timers, MarketClock clock, LinkageEvents events)
{
    /// <summary>There must be room for its link.</summary>
    public Link Send(Series series, ref Order order, MemberId to, Level shown, long timeoutNs, out Timestamp expiresAt)
    {
        var link = new Link { Number = ++links.Sent, Exchange = to, Price = shown.Price, Size = (int)Math.Min(order.Size, shown.Size) };
        expiresAt = clock.Now.AddNanoseconds(timeoutNs);
        books.Withdraw(series, ref order);
        books.Put(series, ref order, OrderPlace.Away);
        links.Add(ref order, link);
        order.Timer = timers.Schedule(expiresAt, TimerKind.LinkTimeout, order.Index);
        events.SentAway(link, order);
        return link;
    }

    /// <summary>Leaves it in hand.</summary>
    /// <param name="filled">Null if no answer came in time, when its timer has fired.</param>
    public Link Recall(Series series, ref Order order, int? filled)
    {
        var link = links.Of(order);
        var outcome = filled == link.Size ? LinkageOutcome.Filled
            : filled switch { null => LinkageOutcome.TimedOut, 0 => LinkageOutcome.Refused, _ => LinkageOutcome.PartlyFilled };
        order.Timer = filled is null ? 0 : order.Timer;
        links.Remove(order);
        books.Withdraw(series, ref order);
        events.Ended(order.Owner, order.Id, link, series, outcome);
        events.Ended(link.Exchange, default, link, series, outcome);
        return link;
    }
}
