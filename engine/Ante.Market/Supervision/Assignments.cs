namespace Ante.Market.Supervision;

/// <summary>A trader applies for a class, and the exchange assigns or denies it, suspends it or ends it. He may appeal.</summary>
internal sealed class Assignments(
    Roster roster, Applications applications, QuotePurge purge, MassCancel massCancel, Settlement settlement, MarketClock clock,
    FloorEvents events)
{
    private const int GuaranteedMonths = 6;

    public RejectReason? Request(Member sender, OptionClass optionClass, AssignmentRequest request)
    {
        if (CheckTrader(sender, optionClass) is { } reason)
            return reason;

        var (seat, onFile) = (optionClass.SeatOf(sender), applications.Find(sender, optionClass) ?? default);
        var isAppeal = request == AssignmentRequest.Appeal;
        if (onFile.IsPending || seat?.Status == SeatStatus.Assigned || (seat?.Status == SeatStatus.Suspended && !isAppeal))
            return RejectReason.NoChange;
        if (isAppeal && seat is null && onFile.Status != AssignmentStatus.Denied)
            return RejectReason.NothingPending;

        var status = isAppeal ? AssignmentStatus.Appealed : AssignmentStatus.Applied;
        if (File(sender, optionClass, onFile with { Status = status }, status) is { } full)
            return full;
        events.AssignmentChanged(ExchangeOperator.Id, sender, optionClass, status);
        return null;
    }

    public RejectReason? Change(in MemberName name, OptionClass optionClass, AssignmentAction action)
    {
        if (roster.Find(name) is not { } trader)
            return RejectReason.UnknownMember;
        if (CheckTrader(trader, optionClass) is { } reason)
            return reason;

        var onFile = applications.Find(trader, optionClass) ?? default;
        return (action, optionClass.SeatOf(trader)) switch
        {
            (AssignmentAction.Deny, _) => Deny(trader, optionClass, onFile),
            (AssignmentAction.Incumbent, null) when !onFile.IsIncumbent =>
                File(trader, optionClass, onFile with { IsIncumbent = true }, AssignmentStatus.Incumbent),
            (AssignmentAction.Incumbent, _) => RejectReason.NoChange,
            (_, null or { Status: SeatStatus.Ended }) => RejectReason.NotAssigned,
            (AssignmentAction.Reinstate, { IsAssigned: false } seat) => Restore(seat),
            (AssignmentAction.Suspend, { IsAssigned: true } seat) => Remove(seat, SeatStatus.Suspended),
            (AssignmentAction.Unassign, { } seat) => Remove(seat, SeatStatus.Ended),
            _ => RejectReason.NoChange,
        };
    }

    /// <summary>A trader who is suspended keeps his place, and an incumbent's guarantee comes before the limit.</summary>
    /// <param name="trader">Null if he is not a member yet.</param>
    public RejectReason? CheckRoom(Member? trader, OptionClass optionClass)
    {
        var room = optionClass.Policy.MaxTraders;
        if (room == 0 || (trader is not null && IsGuaranteed(optionClass, applications.Find(trader, optionClass) ?? default)))
            return null;

        foreach (var seat in optionClass.Seats[1..])
            room -= seat is { Status: not SeatStatus.Ended } ? 1 : 0;
        return room > 0 ? null : RejectReason.MaxTraders;
    }

    /// <summary>For a participant who has just been given a seat.</summary>
    public void GrantApplication(Member trader, OptionClass optionClass)
    {
        if (applications.Remove(trader, optionClass))
            events.AssignmentChanged(trader.Id, trader, optionClass, AssignmentStatus.Assigned);
    }

    public RejectReason? Restore(Seat seat)
    {
        (seat.IsAway, seat.Status) = (seat.IsAway && seat.Status == SeatStatus.Suspended, SeatStatus.Assigned);
        applications.Remove(seat.Member, seat.Class);
        events.AssignmentChanged(seat.Member.Id, seat.Member, seat.Class, AssignmentStatus.Assigned);
        return null;
    }

    private static RejectReason? CheckTrader(Member member, OptionClass optionClass) =>
        optionClass.Settings.HasMakers ? RejectReason.WrongModel
        : !member.IsParticipant || optionClass.IsSpecialist(member) ? RejectReason.NotAllowed
        : null;

    private bool IsGuaranteed(OptionClass optionClass, Application onFile) =>
        onFile.IsIncumbent && clock.Today.ToDateOnly() < optionClass.Settings.Since.ToDateOnly().AddMonths(GuaranteedMonths);

    private RejectReason? Deny(Member trader, OptionClass optionClass, Application onFile)
    {
        if (!onFile.IsPending)
            return RejectReason.NothingPending;
        if (IsGuaranteed(optionClass, onFile))
            return RejectReason.Guaranteed;
        return File(trader, optionClass, onFile with { Status = AssignmentStatus.Denied }, AssignmentStatus.Denied);
    }

    private RejectReason? File(Member trader, OptionClass optionClass, Application application, AssignmentStatus news)
    {
        if (!applications.TryFile(trader.Id, optionClass.Id, application))
            return RejectReason.Full;
        events.AssignmentChanged(trader.Id, trader, optionClass, news);
        return null;
    }

    /// <summary>His quotes and orders in the class go. His claims stand.</summary>
    private RejectReason? Remove(Seat seat, SeatStatus status)
    {
        (seat.Status, seat.EndedAt) = (status, clock.Now);
        events.AssignmentChanged(
            seat.Member.Id, seat.Member, seat.Class, status == SeatStatus.Ended ? AssignmentStatus.Ended : AssignmentStatus.Suspended);
        purge.Pull(seat, PullReason.Unassigned);
        massCancel.Cancel(new Scope(seat.Member, seat.Class), CancelReason.Unassigned);
        settlement.PublishChanged();
        return null;
    }
}
