namespace Ante.Market.Trading;

/// <summary>New orders, replaces and cancels: checks each, and sends an order where its kind and the series' state say.</summary>
internal sealed class OrderEntry(
    Catalog catalog,
    Roster roster,
    OrderPool orders,
    OrderBooks books,
    FirmOrders firmOrders,
    PriceTime priceTime,
    TakeWindows windows,
    Indications indications,
    KillSwitch killSwitch,
    Settlement settlement,
    MarketClock clock,
    MemberEvents events)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public RejectReason? Enter(Member sender, Series series, in NewOrderDecoder sent)
    {
        var (id, side, timeInForce, origin) = (sent.OrderId, sent.Side, sent.TimeInForce, sent.Origin ?? Origin.Customer);
        if (!side.IsKnown() || !timeInForce.IsKnown() || !origin.IsKnown())
            return RejectReason.Malformed;
        if ((sender.IsFirm ? Party.Of(origin) : series.Class.PartyOf(sender)) is not { } party)
            return RejectReason.NotAllowed;
        if ((CheckHours(series) ?? CheckKind(series, party, sent) ?? CheckTerms(series, party, side, sent.Price, sent.Size)) is { } reason)
            return reason;
        if (CheckProtections(sender, series, sent) is { } guarded)
            return guarded;
        if (!Names.IsOrderId(id))
            return RejectReason.BadName;
        if (orders.Find(sender.Id, id) != 0)
            return RejectReason.Duplicate;
        if (!orders.HasRoomFor(sender.Id))
            return RejectReason.Full;

        ref var order = ref orders.Add(sender.Id, id, series.Class.Id);
        (order.Series, order.Party, order.Side, order.Origin, order.TimeInForce) = (series.Id, party, side, origin, timeInForce);
        (order.Limit, order.Size, order.Stop) = (sent.Price ?? side.MarketPrice(), sent.Size, sent.StopPrice ?? default);
        Handle(series, ref order);
        settlement.FinishOrderCommand(series);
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
        if ((CheckHours(series) ?? CheckTerms(series, order.Party, order.Side, price, size)) is { } reason)
            return reason;

        if (order.Place == OrderPlace.Away)
            return RejectReason.SentAway;

        var keepsPlace = price == order.Price && size <= order.Size;
        if (!keepsPlace && !series.IsOpen && (order.IsImmediate || series.IsPriceTime))
            return RejectReason.NotOpen;
        if (!keepsPlace && OrderLimits.Check(sender.Protections, series, order.Side, price, size, order.IsHeld) is { } guarded)
            return guarded;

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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public RejectReason? Cancel(Member sender, in OrderId id)
    {
        var index = orders.Find(sender.Id, id);
        if (index == 0)
            return RejectReason.UnknownOrder;

        var series = catalog[orders[index].Series];
        if (CheckHours(series) is { } reason)
            return reason;

        books.Cancel(series, ref orders[index], CancelReason.User);
        settlement.FinishOrderCommand(series);
        return null;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static RejectReason? CheckKind(Series series, Party party, in NewOrderDecoder sent)
    {
        var timeInForce = sent.TimeInForce;
        if (series.IsPriceTime && timeInForce == TimeInForce.Close)
            return RejectReason.WrongModel;

        var isFirmsTime = !series.IsPriceTime && timeInForce is TimeInForce.Fok or TimeInForce.Close;
        if (party.IsParticipant && (sent.Origin is not null || sent.StopPrice is not null || isFirmsTime))
            return RejectReason.FirmsOnly;
        if (!series.IsOpen && (series.IsPriceTime || timeInForce is TimeInForce.Ioc or TimeInForce.Fok))
            return RejectReason.NotOpen;
        if (sent.StopPrice is { } stop)
            return timeInForce == TimeInForce.Close ? RejectReason.StopAtClose : series.Settings.Ticks.Check(stop);
        return null;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private RejectReason? CheckProtections(Member sender, Series series, in NewOrderDecoder sent)
    {
        if (sender.Kind == MemberKind.Exchange && sent is not { TimeInForce: TimeInForce.Ioc or TimeInForce.Fok, Price: not null, StopPrice: null })
            return RejectReason.ImmediateOnly;

        var isHeld = sent.StopPrice is not null || sent.TimeInForce == TimeInForce.Close;
        return killSwitch.CheckMayTrade(sender)
            ?? (sender.LimitsOrders ? OrderLimits.Check(sender.Protections, series, sent.Side, sent.Price, sent.Size, isHeld) : null);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private RejectReason? CheckHours(Series series) =>
        series.CheckAcceptsChanges() ?? (clock.IsPastCutoff(series) ? RejectReason.PastCutoff : null);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private RejectReason? CheckTerms(Series series, Party party, Side side, Price? price, int size)
    {
        if (size is < 1 or > Schema.MaxSize)
            return RejectReason.BadSize;
        if (price is { } limit && series.Settings.Ticks.Check(limit) is { } reason)
            return reason;
        return party.IsParticipant && !series.IsPriceTime ? CheckTaker(series, party, side, price, size) : null;
    }

    private RejectReason? CheckTaker(Series series, Party party, Side side, Price? price, int size)
    {
        if (series.Class.SeatOf(party).CheckAtPost() is { } reason)
            return reason;
        if (!series.IsOpen)
            return price is null ? RejectReason.NotOpen : null;
        return windows.CheckRoom(series, side, price ?? side.MarketPrice(), size);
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
