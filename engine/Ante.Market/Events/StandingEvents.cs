namespace Ante.Market.Events;

/// <summary>Encodes the lines that answer <c>ViewOrders</c> and <c>ViewPost</c>.</summary>
internal sealed class StandingEvents(EventStream stream, Roster roster, TimerQueue timers, MarketClock clock)
    : PrivateEventWriter(stream, roster, clock)
{
    public void Order(Member to, in Order order, bool showsOrigin) =>
        _ = new OrderStandingEncoder(For(to.Id, OrderStandingEncoder.EmptyLength))
        {
            Header = Next(to),
            Owner = Roster[order.Owner].Name,
            OrderId = order.Id,
            AssistAt = order.Place == OrderPlace.DisplayBook ? DueOf(order.Timer) : null,
            Series = order.Series,
            Price = order.Price,
            Size = order.Size,
            StopPrice = order.Place == OrderPlace.Stops ? order.Stop : null,
            Side = order.Side,
            TimeInForce = order.TimeInForce,
            Origin = showsOrigin && !order.Party.IsParticipant ? order.Origin : null,
            Waits = order.Place switch
            {
                OrderPlace.CentralBook => OrderWait.Booked,
                OrderPlace.DisplayBook => OrderWait.Display,
                OrderPlace.Away => OrderWait.Away,
                _ => OrderWait.Held,
            },
        };

    public void Member(Member to, Member member, int rateLimit, Budget budget, bool isKilled) =>
        _ = new MemberStandingEncoder(For(to.Id, MemberStandingEncoder.EmptyLength))
        {
            Header = Next(to),
            Name = member.Name,
            RateLimit = rateLimit,
            QuoteBudget = budget.PerSecond,
            MaxSize = member.Protections.MaxSize,
            Collar = member.Protections.Collar,
            MaxSpread = member.Protections.MaxSpread,
            Role = member.IsOperator ? null : member.Role,
            Killed = OneIf(isKilled),
        };

    public void Seat(Member to, Seat seat) =>
        _ = new SeatStandingEncoder(For(to.Id, SeatStandingEncoder.EmptyLength))
        {
            Header = Next(to),
            Member = seat.Member.Name,
            ClassName = seat.Class.Name,
            Role = seat.Role,
            Status = seat.IsAssigned ? AssignmentStatus.Assigned : AssignmentStatus.Suspended,
            Away = OneIf(seat.IsAway),
            AtRiskLimit = OneIf(seat.Risk.IsTripped),
        };

    public void Request(Member to, Member trader, OptionClass optionClass, AssignmentStatus status) =>
        _ = new SeatStandingEncoder(For(to.Id, SeatStandingEncoder.EmptyLength))
        {
            Header = Next(to),
            Member = trader.Name,
            ClassName = optionClass.Name,
            Role = Role.Trader,
            Status = status,
        };

    public void Class(Member to, OptionClass optionClass) =>
        _ = new ClassStandingEncoder(For(to.Id, ClassStandingEncoder.EmptyLength))
        {
            Header = Next(to),
            ClassName = optionClass.Name,
            AssistNs = optionClass.Settings.AssistNs,
            ApprovalDueAt = DueOf(optionClass.Assist.Timer),
            EmergencyTicks = optionClass.Settings.Emergency.Ticks,
            EmergencySize = optionClass.Settings.Emergency.Size,
            AssistOff = OneIf(optionClass.Assist.IsOff),
            Unapproved = OneIf(optionClass.Assist.IsUnapproved),
        };

    public void Series(Member to, Series series) =>
        _ = new SeriesStandingEncoder(For(to.Id, SeriesStandingEncoder.EmptyLength))
        {
            Header = Next(to),
            Series = series.Id,
            EmergencyTicks = series.Emergency.Ticks,
            EmergencySize = series.Emergency.Size,
            Disengaged = OneIf(series.IsDisengaged),
        };

    private Timestamp? DueOf(int timer) => timer == 0 ? null : timers.DueOf(timer);
}
