namespace Ante.Market.Moves;

/// <summary>Fills a class that is being received with what no ordinary command could say: how its seats stand, and its orders.</summary>
internal sealed class Arrivals(
    Catalog catalog,
    Roster roster,
    OrderPool orders,
    OrderNotes notes,
    OrderBooks books,
    KillSwitch killSwitch,
    Settlement settlement,
    MarketClock clock)
{
    public RejectReason? Restore(OptionClass optionClass, in RestoreSeatDecoder sent)
    {
        if ((sent.Suspended | sent.Away | sent.OnWheel | sent.AtRiskLimit) > 1 || sent.DirectsPercent is < 0 or > 100)
            return RejectReason.Malformed;
        if (optionClass.Stage != MoveStage.Arriving)
            return RejectReason.WrongStep;
        if (roster.Find(sent.Member) is not { } member)
            return RejectReason.UnknownMember;
        if (optionClass.SeatOf(member) is not { IsAssigned: true } seat)
            return RejectReason.NotAssigned;

        // Whatever stops a trader also takes him off the wheel, and a suspension takes his orders.
        var isStopped = (sent.Suspended | sent.Away | sent.AtRiskLimit) == 1;
        var isTrader = !seat.Party.IsSpecialist && !optionClass.Settings.HasMakers;
        if ((!isTrader && (sent.Suspended | sent.Away | sent.OnWheel) == 1)
            || (sent.OnWheel == 1 && (isStopped || optionClass.Wheel is null))
            || (sent.Suspended == 1 && orders.ByOwner.FirstList(new Scope(member, optionClass)) != 0))
        {
            return RejectReason.NotAllowed;
        }

        (seat.Status, seat.IsAway) = (sent.Suspended == 1 ? SeatStatus.Suspended : SeatStatus.Assigned, sent.Away == 1);
        (seat.DirectsPercent, seat.Risk.IsTripped) = (sent.DirectsPercent, sent.AtRiskLimit == 1);
        if (sent.OnWheel == 1 && killSwitch.CheckMayTrade(member) is null)
            optionClass.Wheel!.SignOn(seat.Party);
        else
            optionClass.Wheel?.SignOff(seat.Party);
        return null;
    }

    public RejectReason? Restore(OptionClass optionClass, in RestoreOrderDecoder sent)
    {
        if (optionClass.Stage != MoveStage.Arriving)
            return RejectReason.WrongStep;
        if (roster.Find(sent.Owner) is not { } owner)
            return RejectReason.UnknownMember;
        if (catalog.FindSeries(sent.Symbol) is not { } series || series.Class != optionClass)
            return RejectReason.UnknownSeries;
        if ((CheckTerms(series, sent) ?? CheckOwner(owner, optionClass, sent)) is { } reason)
            return reason;

        var origin = sent.Origin ?? Origin.Customer;
        ref var order = ref orders.Add(owner.Id, sent.OrderId, optionClass.Id);
        (order.Series, order.Side, order.Origin, order.TimeInForce) = (series.Id, sent.Side, origin, TimeInForce.Gtc);
        (order.Limit, order.Size, order.Stop) = (sent.Price ?? order.Side.MarketPrice(), sent.Size, sent.StopPrice ?? default);
        (order.Party, order.Arrival) = (optionClass.PartyOf(owner) ?? Party.Of(origin), clock.NextArrival());
        order.Marks = (sent.Closing == 1 ? OrderMarks.Closing : 0)
            | sent.Sale switch { SaleMark.Short => OrderMarks.Short, SaleMark.Exempt => OrderMarks.Exempt, _ => 0 };
        if (series.IsAutoEx || series.IsMontage)
            notes.Set(ref order, new OrderNote((ulong)sent.Account, sent.EnteredOn ?? clock.Today, default));

        var place = sent.StopPrice is not null ? OrderPlace.Stops : sent.Held == 1 ? OrderPlace.AtTheClose : OrderPlace.CentralBook;
        books.Put(series, ref order, place);
        settlement.Finish(series);
        return null;
    }

    private static RejectReason? CheckTerms(Series series, in RestoreOrderDecoder sent)
    {
        if (!sent.Side.IsKnown() || sent.Origin?.IsKnown() == false || sent.Sale?.IsKnown() == false || (sent.Closing | sent.Held) > 1
            || sent.EnteredOn?.Value < 0 || sent.EnteredOn?.Value > NewDay.LastDay.Value)
        {
            return RejectReason.Malformed;
        }

        if (!series.IsMontage && (sent.Held == 1 || sent.Sale is not null))
            return RejectReason.WrongModel;
        if (sent.Size is < 1 or > Schema.MaxSize)
            return RejectReason.BadSize;
        if (sent.StopPrice is { } stop)
            return series.Settings.Ticks.Check(stop) ?? (sent.Price is { } price ? series.Settings.Ticks.Check(price) : null);
        if (sent.Price is not { } limit)
            return RejectReason.BadPrice;

        // The other models have a rotation to uncross their books, or may stand locked.
        var mustNotLock = series.IsPriceTime && !series.IsMontage;
        return series.Settings.Ticks.Check(limit)
            ?? (mustNotLock && limit.Reaches(series.Facing(sent.Side).Best, sent.Side) ? RejectReason.WouldLock : null);
    }

    private RejectReason? CheckOwner(Member owner, OptionClass optionClass, in RestoreOrderDecoder sent)
    {
        if (owner.Kind is not (MemberKind.Firm or MemberKind.Broker) && optionClass.SeatOf(owner) is not { IsAssigned: true })
            return RejectReason.NotAllowed;
        if (!owner.IsFirm && (sent.Origin is not null || sent.StopPrice is not null))
            return RejectReason.FirmsOnly;
        if (optionClass.SeatOf(owner)?.Sort == MakerSort.Delivery)
            return RejectReason.ImmediateOnly;
        if (!Names.IsOrderId(sent.OrderId))
            return RejectReason.BadName;
        if (orders.Find(owner.Id, sent.OrderId) != 0)
            return RejectReason.Duplicate;
        return killSwitch.CheckMayTrade(owner) ?? (orders.HasRoomFor(owner.Id) ? null : RejectReason.Full);
    }
}
