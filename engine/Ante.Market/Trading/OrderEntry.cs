namespace Ante.Market.Trading;

/// <summary>New orders, replaces and cancels: sends an order where its kind and the series' state say.</summary>
internal sealed class OrderEntry(
    Catalog catalog,
    Roster roster,
    OrderPool orders,
    OrderBooks books,
    FirmOrders firmOrders,
    PriceTime priceTime,
    TakeWindows windows,
    Indications indications,
    OrderChecks checks,
    OrderMarking marking,
    Settlement settlement,
    MemberEvents events)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public RejectReason? Enter(Member sender, Series series, in NewOrderDecoder sent)
    {
        if (series.IsMontage || (!series.IsPriceTime && series.IsAutoEx))
            return Enter(sender, series, sent, marks: default);
        if (checks.CheckNew(sender, series, sent, out var party) is { } reason)
            return reason;

        Handle(series, ref Add(sender, series, party, sent));
        settlement.FinishOrderCommand(series);
        return null;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public RejectReason? Enter(Member sender, Series series, in NewOrderDecoder sent, in SentMarks marks)
    {
        if ((checks.CheckNew(sender, series, sent, out var party) ?? marking.Check(series, party, sent, marks)) is { } reason)
            return reason;

        ref var order = ref Add(sender, series, party, sent);
        marking.Apply(series, ref order, marks);
        Handle(series, ref order);
        settlement.Finish(series);
        return null;
    }

    /// <summary>With the same price and no more size, the order keeps its place and its timer. Otherwise it is a new order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public RejectReason? Replace(Member sender, in OrderId id, Price? price, int size)
    {
        var index = orders.Find(sender.Id, id);
        if (index == 0)
            return RejectReason.UnknownOrder;

        ref var order = ref orders[index];
        var series = catalog[order.Series];
        var keepsPlace = price == order.Price && size <= order.Size;
        if (checks.CheckReplace(sender, series, order, price, size, keepsPlace) is { } reason)
            return reason;

        events.Replaced(order, price, size);
        if (keepsPlace)
        {
            books.Reduce(series, ref order, order.Size - size);
        }
        else
        {
            books.Withdraw(series, ref order);
            (order.Limit, order.Size) = (price ?? order.Side.MarketPrice(), size);
            Handle(series, ref order);
        }

        settlement.FinishOrderCommand(series);
        return null;
    }

    /// <summary>A replace to the size that is left, or with none left a cancel.</summary>
    public RejectReason? Reduce(Member sender, in OrderId id, int size)
    {
        var index = orders.Find(sender.Id, id);
        if (index == 0)
            return RejectReason.UnknownOrder;
        if (size is < 0 or > Schema.MaxSize)
            return RejectReason.BadSize;
        if (orders[index].Place == OrderPlace.Away)
            return RejectReason.SentAway;
        return size < orders[index].Size ? Replace(sender, id, orders[index].Price, orders[index].Size - size) : Cancel(sender, id);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public RejectReason? Cancel(Member sender, in OrderId id)
    {
        var index = orders.Find(sender.Id, id);
        if (index == 0)
            return RejectReason.UnknownOrder;

        var series = catalog[orders[index].Series];
        if (checks.CheckHours(series, orders[index].TimeInForce) is { } reason)
            return reason;

        books.Cancel(series, ref orders[index], CancelReason.User);
        settlement.FinishOrderCommand(series);
        return null;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref Order Add(Member sender, Series series, Party party, scoped in NewOrderDecoder sent)
    {
        ref var order = ref orders.Add(sender.Id, sent.OrderId, series.Class.Id);
        (order.Series, order.Party, order.Side, order.TimeInForce) = (series.Id, party, sent.Side, sent.TimeInForce);
        (order.Limit, order.Size, order.Stop) = (sent.Price ?? order.Side.MarketPrice(), sent.Size, sent.StopPrice ?? default);
        order.Origin = sent.Origin ?? Origin.Customer;
        return ref order;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Handle(Series series, ref Order order)
    {
        if (order.Stop != default)
            books.HoldUntilElected(series, ref order);
        else if (series.IsPriceTime)
            priceTime.Route(series, ref order);
        else
            RouteOnTheFloor(series, ref order);
    }

    private void RouteOnTheFloor(Series series, ref Order order)
    {
        if (order.TimeInForce == TimeInForce.Close)
            HoldUntilTheClose(series, ref order);
        else if (!series.IsOpen)
            books.Book(series, ref order);
        else if (order.Party.IsParticipant)
            TakeThenRest(series, ref order);
        else if (roster[order.Owner].Kind == MemberKind.Exchange)
            firmOrders.MatchLinkageOrder(series, ref order);
        else
            firmOrders.Route(series, ref order);
    }

    private void HoldUntilTheClose(Series series, ref Order order)
    {
        books.HoldUntilTheClose(series, ref order);
        indications.LookAtCutoff(series.Class);
    }

    private void TakeThenRest(Series series, ref Order order)
    {
        var taker = new Taker(order.Party, order.Side, order.Limit, order.Size, order.Id);
        windows.Take(series, ref taker);
        books.Reduce(series, ref order, order.Size - taker.Size);
        if (order.Size == 0)
            return;

        if (order.IsMarket || order.IsImmediate)
            books.Cancel(series, ref order, CancelReason.Ioc);
        else if (order.Limit.Reaches(series.Facing(order.Side).Best, order.Side))
            books.Cancel(series, ref order, CancelReason.Locks);
        else
            books.Book(series, ref order);
    }
}
