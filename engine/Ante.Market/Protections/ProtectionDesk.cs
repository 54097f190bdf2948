namespace Ante.Market.Protections;

/// <summary>The commands by which a member protects itself, or the operator protects it.</summary>
internal sealed class ProtectionDesk(
    Roster roster, Catalog catalog, OrderPool orders, QuotePurge purge, MassCancel massCancel, Settlement settlement, MarketClock clock)
{
    public RejectReason? CancelOrders(Member sender, in MassCancelDecoder cancel)
    {
        if (Find(sender, cancel.Member, cancel.ClassName, out var scope) is { } reason)
            return reason;

        massCancel.Cancel(scope, CancelReason.MassCancel);
        settlement.PublishChanged();
        return null;
    }

    public RejectReason? PurgeQuotes(Member sender, in PurgeQuotesDecoder command)
    {
        if (FindParticipant(sender, command.Member, command.ClassName, out var scope) is { } reason)
            return reason;

        purge.Pull(scope.Seats, PullReason.Purge);
        settlement.PublishChanged();
        return null;
    }

    public RejectReason? SetProtections(Member sender, in SetProtectionsDecoder set)
    {
        if (Find(sender, set.Member, default, out var scope) is { } reason)
            return reason;
        if (!ProtectionSettings.FaultIn(set).IsEmpty)
            return RejectReason.BadSetting;

        scope.Member.Protections = scope.Member.Protections.ChangedBy(set);
        return null;
    }

    public RejectReason? SetRiskLimits(Member sender, in SetRiskLimitsDecoder set)
    {
        if (FindParticipant(sender, set.Member, set.ClassName, out var scope) is { } reason)
            return reason;
        if (!RiskSettings.FaultIn(set).IsEmpty)
            return RejectReason.BadSetting;

        foreach (var seat in scope.Seats)
            seat.Risk.Set(RiskSettings.Of(set), clock.Now);
        return null;
    }

    public RejectReason? ResetRisk(Member sender, in ResetRiskDecoder reset)
    {
        if (FindParticipant(sender, reset.Member, reset.ClassName, out var scope) is { } reason)
            return reason;

        foreach (var seat in scope.Seats)
            seat.Risk.Reset(clock.Now);
        return null;
    }

    /// <summary>Whether a command is one that passes any rate limit, so that a member can always get out of the market.</summary>
    public bool RemovesSomething(Member sender, ReadOnlySpan<byte> command) => Schema.TypeOf(command) switch
    {
        MessageType.CancelOrder when CancelOrderDecoder.TryWrap(command, out var cancel) =>
            massCancel.CanCancel(orders.Find(sender.Id, cancel.OrderId)),
        MessageType.MassCancel when MassCancelDecoder.TryWrap(command, out var cancel) =>
            Find(sender, cancel.Member, cancel.ClassName, out var scope) is null && massCancel.HasAnythingToCancel(scope),
        MessageType.PurgeQuotes when PurgeQuotesDecoder.TryWrap(command, out var pull) =>
            Find(sender, pull.Member, pull.ClassName, out var scope) is null && QuotePurge.HasAnythingToPull(scope.Seats),
        MessageType.SignOn when SignOnDecoder.TryWrap(command, out var sign) && sign.On == 0 =>
            catalog.FindClass(sign.ClassName) is { Wheel: { } wheel } listed && listed.PartyOf(sender) is { } party && wheel.Has(party),
        _ => false,
    };

    private RejectReason? FindParticipant(Member sender, in MemberName name, in ClassName className, out Scope scope) =>
        Find(sender, name, className, out scope) ?? (scope.Seats.IsEmpty ? RejectReason.NotAllowed : null);

    /// <summary>A member gets one answer for another's name and for nobody's, so that it cannot probe for who is admitted.</summary>
    private RejectReason? Find(Member sender, in MemberName name, in ClassName className, out Scope scope)
    {
        var member = name.IsEmpty ? sender : roster.Find(name);
        scope = new Scope(member ?? sender, className.IsEmpty ? null : catalog.FindClass(className));
        if (member is null && sender.IsOperator)
            return RejectReason.UnknownMember;
        if (sender.IsOperator ? member == sender : member != sender)
            return RejectReason.NotAllowed;
        return scope.Class is null && !className.IsEmpty ? RejectReason.UnknownClass : null;
    }
}
