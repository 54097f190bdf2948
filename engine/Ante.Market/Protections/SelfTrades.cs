namespace Ante.Market.Protections;

/// <summary>
/// Keeps a firm's order from trading with one of the same firm's. Participants need no such rule: outside rotations they trade
/// only with firms.
/// </summary>
internal sealed class SelfTrades(Roster roster, OrderPool orders, CentralBook central, OrderBooks books, MemberEvents events)
{
    public bool ArePreventedFor(in Order order) => RuleFor(order) != SelfTradeRule.Off;

    /// <summary>
    /// For an order that is about to trade at the ABBO. It meets each of its firm's orders there that has fewer of other firms'
    /// contracts ahead of it than the order's size, so the search is never longer than the trade could be.
    /// </summary>
    /// <returns>Whether anything was cancelled, after which the ABBO may be another.</returns>
    public bool Prevent(Series series, ref Order order)
    {
        if (!ArePreventedFor(order))
            return false;

        var meets = Meet(series, order);
        if (meets && RuleFor(order) != SelfTradeRule.CancelResting)
            books.Cancel(series, ref order, CancelReason.SelfTrade);
        return meets;
    }

    /// <summary>Likewise for a floor broker's claim that is about to take booked orders.</summary>
    public bool Prevent(Series series, ref Taker claim)
    {
        var order = claim.AsOrder(series);
        var meets = ArePreventedFor(order) && Meet(series, order);
        if (meets && RuleFor(order) != SelfTradeRule.CancelResting)
        {
            events.Cancelled(order, CancelReason.SelfTrade);
            claim.Size = 0;
        }

        return meets;
    }

    private bool Meet(Series series, in Order order)
    {
        var (rank, reach) = (series.Facing(order.Side).Scan().Rank, order.Size);
        return Meet(series, order, rank, Party.Customers, ref reach) | Meet(series, order, rank, Party.Dealers, ref reach);
    }

    private SelfTradeRule RuleFor(in Order order) => roster[order.Owner].Protections.SelfTrade;

    /// <summary>Whether the order meets any in one queue. They are cancelled if its rule says so.</summary>
    private bool Meet(Series series, in Order order, int rank, Party party, ref int reach)
    {
        var (queue, meets) = (central.QueueAtTop(series.Facing(order.Side), rank, party), false);
        for (var next = queue == 0 ? 0 : central[queue].First; next != 0 && reach > 0;)
        {
            ref var resting = ref orders[next];
            (next, meets) = (resting.Next, meets || resting.Owner == order.Owner);
            if (resting.Owner != order.Owner)
                reach -= resting.Size;
            else if (RuleFor(order) == SelfTradeRule.CancelIncoming)
                break;
            else
                books.Cancel(series, ref resting, CancelReason.SelfTrade);
        }

        return meets;
    }
}
