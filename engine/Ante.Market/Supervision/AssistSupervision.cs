namespace Ante.Market.Supervision;

/// <summary>A class's quote assist, and the approval that is owed for switching it off.</summary>
internal struct AssistSwitch
{
    public bool IsOff;

    /// <summary>The three minutes have passed since it was last switched off, and no Floor Official has approved.</summary>
    public bool IsUnapproved;

    /// <summary>Runs while an approval is due, or 0.</summary>
    public int Timer;
}

/// <summary>The specialist may switch quote assist off. A Floor Official's approval is then due, and it or its absence is told.</summary>
internal sealed class AssistSupervision(
    Catalog catalog, Roster roster, DisplayBook displayBook, TimerQueue timers, MarketClock clock, FloorEvents events)
{
    private const long ApprovalNs = 3 * Nanoseconds.Minute;

    /// <summary>Switching it on again does not spare him the approval, nor does switching it off once more put that off.</summary>
    public RejectReason? Switch(Member sender, OptionClass optionClass, bool on)
    {
        if (!optionClass.IsSpecialist(sender))
            return RejectReason.NotAllowed;
        if (!optionClass.Policy.HasAssistOn(clock.Today))
            return RejectReason.PilotEnded;

        ref var assist = ref optionClass.Assist;
        if (assist.IsOff != on)
            return RejectReason.NoChange;
        if (on)
        {
            SwitchOn(optionClass);
            return null;
        }

        (assist.IsOff, assist.IsUnapproved) = (true, false);
        if (assist.Timer == 0)
            assist.Timer = timers.Schedule(clock.Now.AddNanoseconds(ApprovalNs), TimerKind.AssistApproval, optionClass.Id.Value);
        Tell(optionClass, AssistState.Off);
        return null;
    }

    public RejectReason? Approve(Member sender, OptionClass optionClass, AssistGround ground)
    {
        if (!sender.IsOfficial)
            return RejectReason.NotAllowed;

        ref var assist = ref optionClass.Assist;
        if (assist is { Timer: 0, IsUnapproved: false })
            return RejectReason.NothingPending;
        if (assist.Timer != 0)
            timers.Cancel(assist.Timer);
        Tell(optionClass, assist.IsUnapproved ? AssistState.ApprovedLate : AssistState.Approved, sender, ground);
        (assist.Timer, assist.IsUnapproved) = (0, false);
        return null;
    }

    public void MissApproval(ClassId id)
    {
        (catalog[id].Assist.Timer, catalog[id].Assist.IsUnapproved) = (0, true);
        Tell(catalog[id], AssistState.Unapproved);
    }

    /// <summary>Orders whose delay ran out meanwhile are assisted at once.</summary>
    public void SwitchOn(OptionClass optionClass)
    {
        if (!optionClass.Assist.IsOff)
            return;

        optionClass.Assist.IsOff = false;
        Tell(optionClass, AssistState.On);
        foreach (var series in optionClass.Series)
            displayBook.AssistOverdue(series);
    }

    private void Tell(OptionClass optionClass, AssistState state, Member? approver = null, AssistGround? ground = null)
    {
        events.QuoteAssistChanged(optionClass.Specialist!.Id, optionClass, state, approver, ground);
        foreach (var official in roster.AllOf(MemberKind.Official))
            events.QuoteAssistChanged(official.Id, optionClass, state, approver, ground);
    }
}
