namespace Ante.Market.Trading;

/// <summary>What becomes of the orders that wait for the specialist: he executes or books them, or quote assist does.</summary>
internal sealed class DisplayBook(
    Catalog catalog,
    Roster roster,
    OrderPool orders,
    OrderBooks books,
    Matcher matcher,
    FirmOrders firmOrders,
    SelfTrades selfTrades,
    Declines declines,
    Settlement settlement,
    MarketClock clock)
{
    public RejectReason? Execute(Member sender, in MemberName owner, in OrderId id, bool all)
    {
        if (Find(sender, owner, id, out var index) is { } reason)
            return reason;

        ref var order = ref orders[index];
        var series = catalog[order.Series];
        if (!FirmOrders.HasPrice(series, order) || !matcher.WouldTrade(series.Facing(order.Side), all))
            return RejectReason.NoPrice;

        var canTrade = true;
        while (canTrade && selfTrades.Prevent(series, ref order))
            canTrade = order.Size > 0 && FirmOrders.HasPrice(series, order) && matcher.WouldTrade(series.Facing(order.Side), all);
        if (canTrade)
            matcher.Trade(series, ref order, series.Facing(order.Side).Best.Price, TradeKind.Execution, all);
        declines.Clear();
        settlement.Finish(series);
        return null;
    }

    /// <summary>Those whom he names take no more than he says, and the others' shares grow.</summary>
    public RejectReason? Execute(Member sender, in ExecuteInCrowdDecoder sent)
    {
        if (Find(sender, sent.Owner, sent.OrderId, out var index) is { } reason)
            return reason;

        var series = catalog[orders[index].Series];
        var refusal = declines.Read(series, sent.Declines) ?? Execute(sender, sent.Owner, sent.OrderId, sent.All == 1);
        declines.Clear();
        return refusal;
    }

    public RejectReason? Book(Member sender, in MemberName owner, in OrderId id)
    {
        if (Find(sender, owner, id, out var index) is { } reason)
            return reason;

        ref var order = ref orders[index];
        var series = catalog[order.Series];
        if (order.IsMarket || FirmOrders.IsMarketable(series, order))
            return RejectReason.Marketable;

        books.Book(series, ref order);
        settlement.Finish(series);
        return null;
    }

    /// <summary>Quote assist: books or matches a limit order that has waited too long, or leaves it for the specialist.</summary>
    public void Assist(int index)
    {
        ref var order = ref orders[index];
        var series = catalog[order.Series];
        order.Timer = 0;
        if (series.Class.Assist.IsOff || !series.Class.Policy.HasAssistOn(clock.Today))
            return;
        if (firmOrders.SurvivesSelfTradePrevention(series, ref order))
            BookOrMatch(series, ref order);
        settlement.Finish(series);
    }

    /// <summary>Assists each limit order whose timer has run out.</summary>
    public void AssistOverdue(Series series)
    {
        for (int index = series.DisplayBook.First, next; index != 0; index = next)
        {
            next = orders[index].Next;
            if (orders[index] is { Timer: 0, IsMarket: false })
                Assist(index);
        }
    }

    /// <summary>One answer for an order that is elsewhere and one that does not exist, so that nobody can probe for others' ids.</summary>
    public RejectReason? Find(Member sender, in MemberName owner, in OrderId id, out int index)
    {
        index = roster.Find(owner) is { } member ? orders.Find(member.Id, id) : 0;
        var isHis = index != 0 && orders[index].Place == OrderPlace.DisplayBook && catalog[orders[index].Series].Class.IsSpecialist(sender);
        return isHis ? null : RejectReason.NotInDisplayBook;
    }

    private void BookOrMatch(Series series, ref Order order)
    {
        if (!FirmOrders.IsMarketable(series, order))
            books.Book(series, ref order);
        else if (firmOrders.ReasonToWait(series, order) is null)
            firmOrders.Match(series, ref order);
    }
}
