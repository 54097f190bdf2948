namespace Ante.Market.Trading;

/// <summary>Why a new order, a replace or a cancel is refused.</summary>
internal sealed class OrderChecks(OrderPool orders, TakeWindows windows, TradingHours hours, KillSwitch killSwitch)
{
    /// <param name="party">Whose it would be, if it passes.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public RejectReason? CheckNew(Member sender, Series series, in NewOrderDecoder sent, out Party party)
    {
        var (id, side, timeInForce, origin) = (sent.OrderId, sent.Side, sent.TimeInForce, sent.Origin ?? Origin.Customer);
        var sendersParty = sender.IsFirm ? Party.Of(origin) : series.Class.PartyOf(sender);
        party = sendersParty.GetValueOrDefault();
        if (!side.IsKnown() || !timeInForce.IsKnown() || !origin.IsKnown())
            return RejectReason.Malformed;
        if (sendersParty is null)
            return RejectReason.NotAllowed;
        if ((CheckHours(series, timeInForce) ?? CheckKind(series, party, sent)) is { } reason)
            return reason;
        if ((CheckTerms(series, party, side, sent.Price, sent.Size) ?? CheckProtections(sender, series, sent)) is { } refusal)
            return refusal;
        if (!Names.IsOrderId(id))
            return RejectReason.BadName;
        if (orders.Find(sender.Id, id) != 0)
            return RejectReason.Duplicate;
        return orders.HasRoomFor(sender.Id) ? null : RejectReason.Full;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public RejectReason? CheckReplace(Member sender, Series series, in Order order, Price? price, int size, bool keepsPlace)
    {
        if ((CheckHours(series, order.TimeInForce) ?? CheckTerms(series, order.Party, order.Side, price, size)) is { } reason)
            return reason;
        if (order.Place == OrderPlace.Away)
            return RejectReason.SentAway;
        if (keepsPlace)
            return null;
        return CheckOpen(series, order.IsImmediate) ?? OrderLimits.Check(sender.Protections, series, order.Side, price, size, order.IsHeld);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public RejectReason? CheckHours(Series series, TimeInForce timeInForce) =>
        series.IsPriceTime && series.IsOpen ? null : hours.CheckOrders(series, timeInForce);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static RejectReason? CheckOpen(Series series, bool isImmediate) =>
        !series.IsOpen && (series.IsPriceTime ? series.RefusesNewInterest : isImmediate) ? RejectReason.NotOpen : null;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static RejectReason? CheckKind(Series series, Party party, in NewOrderDecoder sent)
    {
        var timeInForce = sent.TimeInForce;
        if (series.IsPriceTime && timeInForce == TimeInForce.Close)
            return RejectReason.WrongModel;

        var isFirmsTime = !series.IsPriceTime && timeInForce is TimeInForce.Fok or TimeInForce.Close;
        if (party.IsParticipant && (sent.Origin is not null || sent.StopPrice is not null || isFirmsTime))
            return RejectReason.FirmsOnly;
        if (CheckOpen(series, isImmediate: timeInForce is TimeInForce.Ioc or TimeInForce.Fok) is { } reason)
            return reason;
        if (sent.StopPrice is { } stop)
            return timeInForce == TimeInForce.Close ? RejectReason.StopAtClose : series.Settings.Ticks.Check(stop);
        return null;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private RejectReason? CheckProtections(Member sender, Series series, in NewOrderDecoder sent)
    {
        var isImmediateLimit = sent is { TimeInForce: TimeInForce.Ioc or TimeInForce.Fok, Price: not null, StopPrice: null };
        if (sender.Kind == MemberKind.Exchange && !isImmediateLimit)
            return RejectReason.ImmediateOnly;

        var isHeld = sent.StopPrice is not null || sent.TimeInForce == TimeInForce.Close;
        return killSwitch.CheckMayTrade(sender)
            ?? (sender.LimitsOrders ? OrderLimits.Check(sender.Protections, series, sent.Side, sent.Price, sent.Size, isHeld) : null);
    }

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
}
