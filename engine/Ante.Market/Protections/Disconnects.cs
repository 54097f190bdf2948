namespace Ante.Market.Protections;

/// <summary>Cancel on disconnect: what a member has chosen not to leave in the market when it can no longer watch it.</summary>
internal sealed class Disconnects(Roster roster, QuotePurge purge, MassCancel massCancel, AwayMarket away, Settlement settlement)
{
    public void Disconnect(Member member)
    {
        Remove(member);
        settlement.PublishChanged();
    }

    public void DisconnectEveryone()
    {
        foreach (var member in roster.All)
            Remove(member);
        settlement.PublishChanged();
    }

    private void Remove(Member member)
    {
        if (member.Kind == MemberKind.Exchange)
            away.WithdrawAll(member);

        var choice = member.Protections.OnDisconnect;
        if (choice != CancelOnDisconnect.Off)
            purge.Pull(member.Seats, PullReason.Disconnect);
        if (choice is CancelOnDisconnect.Day or CancelOnDisconnect.All)
            massCancel.Cancel(new Scope(member), CancelReason.Disconnect, sparesGtc: choice == CancelOnDisconnect.Day);
    }
}
