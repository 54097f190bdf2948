namespace Ante.Market.Windows;

/// <summary>How a floor broker's customer gets a part of what is taken off the book: through the specialist, or directly.</summary>
internal sealed class FloorBrokers(
    Roster roster,
    OrderPool orders,
    TakeWindows windows,
    KillSwitch killSwitch,
    Settlement settlement,
    MarketClock clock,
    MemberEvents memberEvents,
    WindowEvents events)
{
    /// <summary>A ticket is only for the record, which the journal is, so the market keeps nothing of it.</summary>
    public static RejectReason? CheckTicket(Member sender, Series series, in EnterTicketDecoder ticket)
    {
        if (sender.Kind != MemberKind.Broker)
            return RejectReason.NotAllowed;
        if (series.IsPriceTime)
            return RejectReason.WrongModel;
        if (!Names.IsOrderId(ticket.OrderId))
            return RejectReason.BadName;
        if (ticket.Size is < 1 or > Schema.MaxSize)
            return RejectReason.BadSize;
        return ticket.Price is { } limit ? series.Settings.Ticks.Check(limit) : null;
    }

    public RejectReason? Work(Member sender, Series series, bool on)
    {
        if (sender.Working is not { } working)
            return RejectReason.NotAllowed;
        if (series.Class.Specialist is not { } specialist)
            return series.IsPriceTime ? RejectReason.WrongModel : RejectReason.NotOpen;
        if (working.Has(series.Id) == on)
            return RejectReason.NoChange;
        if (on && working.IsFull)
            return RejectReason.Full;

        if (on)
            working.Add(series.Id);
        else
            working.Remove(series.Id);
        events.BrokerWorking(specialist.Id, sender, series, on);
        return null;
    }

    /// <summary>He may disengage a series only for a broker who is working it.</summary>
    public RejectReason? Engage(Member sender, Series series, bool on)
    {
        if (!series.Class.IsSpecialist(sender))
            return RejectReason.NotAllowed;
        if (series.IsDisengaged != on)
            return RejectReason.NoChange;
        if (!on && !IsWorked(series))
            return RejectReason.NoBroker;

        series.IsDisengaged = !on;
        events.SeriesEngaged(sender.Id, series);
        foreach (var broker in roster.AllOf(MemberKind.Broker))
        {
            if (broker.Working!.Has(series.Id))
                events.SeriesEngaged(broker.Id, series);
        }

        return null;
    }

    /// <summary>Where brokers go through the specialist, this is his alert: he joins open windows, but takes nothing.</summary>
    public RejectReason? Claim(Member sender, Series series, in ClaimForCustomerDecoder sent)
    {
        if ((CheckAccess(sender, series) ?? CheckTerms(sender, series, sent)) is { } reason)
            return reason;

        var taker = new Taker(Party.Customers, sent.Side, sent.Price, sent.Size, sent.OrderId) { Broker = sender.Id };
        if (series.Settings.Brokers == BrokerAccess.Direct)
            windows.Take(series, ref taker);
        else
            windows.JoinAll(series, ref taker, clock.NextArrival());
        if (taker.Size > 0)
            memberEvents.Cancelled(taker.AsOrder(series), CancelReason.Ioc);
        settlement.Finish(series);
        return null;
    }

    private bool IsWorked(Series series)
    {
        foreach (var broker in roster.AllOf(MemberKind.Broker))
        {
            if (broker.Working!.Has(series.Id))
                return true;
        }

        return false;
    }

    private RejectReason? CheckAccess(Member sender, Series series)
    {
        if (sender.Working is not { } working)
            return RejectReason.NotAllowed;
        if (series.IsPriceTime)
            return RejectReason.WrongModel;
        if (series.Settings.Brokers == BrokerAccess.ByHand && !(series.IsDisengaged && working.Has(series.Id)))
            return RejectReason.NotDisengaged;
        return killSwitch.CheckMayTrade(sender) ?? clock.CheckTrading(series);
    }

    private RejectReason? CheckTerms(Member sender, Series series, in ClaimForCustomerDecoder sent)
    {
        var (id, side, price, size) = (sent.OrderId, sent.Side, sent.Price, sent.Size);
        if (!side.IsKnown())
            return RejectReason.Malformed;
        if (!Names.IsOrderId(id))
            return RejectReason.BadName;
        if (orders.Find(sender.Id, id) != 0)
            return RejectReason.Duplicate;
        if (size is < 1 or > Schema.MaxSize)
            return RejectReason.BadSize;
        return series.Settings.Ticks.Check(price)
            ?? OrderLimits.Check(sender.Protections, series, side, price, size, isHeld: false)
            ?? windows.CheckRoom(series, side, price, size);
    }
}
