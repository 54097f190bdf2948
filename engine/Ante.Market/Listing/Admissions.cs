namespace Ante.Market.Listing;

/// <summary>The operator's admission of members, and his seating of participants in classes.</summary>
internal sealed class Admissions(
    Catalog catalog,
    Roster roster,
    OrderPool orders,
    AwayMarket away,
    Assignments assignments,
    QuoteBudgets budgets,
    Edition edition,
    MarketClock clock,
    PublicFeed feed)
{
    public RejectReason? Admit(in AdmitMemberDecoder admission)
    {
        var (name, role) = (admission.Name, admission.Role);
        if (!role.IsKnown() || admission.Sort?.IsKnown() == false || (role > Role.Maker && !edition.HasFloor))
            return RejectReason.Malformed;
        if (!Names.IsName(name.Padded))
            return RejectReason.BadName;

        // A trader may come with no class, and apply for one.
        if (KindOf(role) != MemberKind.Participant || (role == Role.Trader && admission.ClassName.IsEmpty && edition.HasFloor))
            return roster.Find(name) is null ? Enrol(name, KindOf(role)) : RejectReason.Duplicate;
        return catalog.FindClass(admission.ClassName) is { } optionClass
            ? Assign(name, role, admission.Sort ?? MakerSort.Automatic, optionClass)
            : RejectReason.UnknownClass;
    }

    private static MemberKind KindOf(Role role) => role switch
    {
        Role.Firm => MemberKind.Firm,
        Role.Broker => MemberKind.Broker,
        Role.Official => MemberKind.Official,
        Role.Exchange => MemberKind.Exchange,
        Role.Governor => MemberKind.Governor,
        _ => MemberKind.Participant,
    };

    private RejectReason? Assign(in MemberName name, Role role, MakerSort sort, OptionClass optionClass)
    {
        var settings = optionClass.Settings;
        if ((role == Role.Maker) != settings.HasMakers || (sort != MakerSort.Automatic && settings.Model != MarketModel.Montage))
            return RejectReason.WrongModel;

        var member = roster.Find(name);
        var seat = member is null ? null : optionClass.SeatOf(member);
        if (role == Role.Trader && seat is null or { Status: SeatStatus.Ended } && assignments.CheckRoom(member, optionClass) is { } full)
            return full;
        if (seat is not null)
            return role == Role.Trader && !seat.IsAssigned ? assignments.Restore(seat) : RejectReason.Duplicate;
        if (member is { IsParticipant: false })
            return RejectReason.Duplicate;
        if (role == Role.Specialist && optionClass.Specialist is not null)
            return RejectReason.HasSpecialist;

        var slot = role == Role.Specialist ? Party.Specialist : optionClass.IsFull ? optionClass.VacantSeat(clock.Now)?.Party : null;
        if (slot is null && optionClass.IsFull)
            return RejectReason.Full;
        if (member is null && Enrol(name, MemberKind.Participant) is { } reason)
            return reason;

        member = roster.Find(name)!;
        catalog.Assign(optionClass, member, slot);
        optionClass.SeatOf(member)!.Sort = sort;
        assignments.GrantApplication(member, optionClass);
        return null;
    }

    private RejectReason? Enrol(in MemberName name, MemberKind kind)
    {
        var isKindFull = kind == MemberKind.Exchange && roster.AllOf(kind).Length == MarketLimits.MaxExchanges;
        if (roster.IsFull || isKindFull || !orders.TryReserve())
            return RejectReason.Full;

        var member = roster.Add(name, kind);
        budgets.Welcome(member);
        away.MakeRoom();
        feed.MemberAdmitted(member);
        return null;
    }
}
