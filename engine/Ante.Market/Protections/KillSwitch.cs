namespace Ante.Market.Protections;

/// <summary>The operator's switches: one for each member and one for everyone. A member is stopped while either is on.</summary>
internal sealed class KillSwitch(
    Roster roster, QuotePurge purge, MassCancel massCancel, AwayMarket away, Settlement settlement, MemberEvents events)
{
    public bool IsOnForEveryone { get; set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public RejectReason? CheckMayTrade(Member member) => IsOnForEveryone || member.IsKilled ? RejectReason.Killed : null;

    public RejectReason? CheckMayQuote(Seat seat) =>
        CheckMayTrade(seat.Member) ?? seat.CheckAtPost() ?? (seat.Risk.IsTripped ? RejectReason.RiskLimit : null);

    public RejectReason? Set(in MemberName name, bool on)
    {
        if (name.IsEmpty)
            SetForEveryone(on);
        else if (roster.Find(name) is not { } member)
            return RejectReason.UnknownMember;
        else if (member.IsOperator)
            return RejectReason.NotAllowed;
        else
            SetFor(member, on);

        settlement.PublishChanged();
        return null;
    }

    private void SetFor(Member member, bool on)
    {
        if (member.IsKilled != on && !IsOnForEveryone)
            Switch(member, on);
        member.IsKilled = on;
    }

    private void SetForEveryone(bool on)
    {
        foreach (var member in roster.All)
        {
            if (IsOnForEveryone != on && !member.IsKilled && !member.IsOperator)
                Switch(member, on);
        }

        IsOnForEveryone = on;
    }

    private void Switch(Member member, bool on)
    {
        events.KillSwitchChanged(member.Id, on);
        if (!on)
            return;

        if (member.Kind == MemberKind.Exchange)
            away.WithdrawAll(member);
        purge.Pull(member.Seats, PullReason.KillSwitch);
        massCancel.Cancel(new Scope(member), CancelReason.KillSwitch);
    }
}
