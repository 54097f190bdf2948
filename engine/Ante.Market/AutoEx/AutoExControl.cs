namespace Ante.Market.AutoEx;

/// <summary>What has been decided of a class's Auto-Ex for the rest of the day, or until it is undone.</summary>
internal struct AutoExSwitch
{
    public bool IsOff;
    public int? TemporarySize;

    /// <summary>Since it was last engaged. They are counted only where the class's policy limits them.</summary>
    public int Executions;

    // Who has found its quotes unreliable so far. The operator's id stands for no official.
    public bool HasSpecialist;
    public bool HasQuorum;
    public MemberId FirstOfficial;
}

/// <summary>Disengaging Auto-Ex when quotes are not reliable, and a Floor Governor's temporary size. The feed tells of both.</summary>
internal sealed class AutoExControl(Roster roster, ModelEvents events, PublicFeed feed)
{
    private const int MostTemporarySize = 5000;

    public static ReadOnlySpan<byte> FaultIn(scoped in SetAutoExDecoder set) =>
        set is { Action: AutoExAction.Resize, Size: < 0 or > MostTemporarySize }
            ? "a Floor Governor's size must be from 0 to 5,000"u8
            : default;

    public RejectReason? Set(Member sender, OptionClass optionClass, in SetAutoExDecoder set)
    {
        if (optionClass.Wheel is null)
            return RejectReason.WrongModel;
        if (!sender.IsOperator && !sender.IsOfficial && !optionClass.IsSpecialist(sender))
            return RejectReason.NotAllowed;

        ref var now = ref optionClass.AutoEx;
        return set.Action switch
        {
            AutoExAction.Off => now.IsOff ? RejectReason.NoChange : FindUnreliable(sender, optionClass),
            AutoExAction.On when optionClass.Policy.IsIneligible => RejectReason.NotEligible,
            AutoExAction.On =>
                Change(optionClass, new AutoExSwitch { TemporarySize = now.TemporarySize, Executions = now.IsOff ? 0 : now.Executions }),
            _ when !optionClass.Settings.IsEtfAutoEx => RejectReason.WrongModel,
            _ when sender.Kind != MemberKind.Governor => RejectReason.NotAllowed,
            _ when !FaultIn(set).IsEmpty => RejectReason.BadSetting,
            _ => Change(optionClass, now with { TemporarySize = set.Action == AutoExAction.Resize ? set.Size : null }),
        };
    }

    public void StartDay(OptionClass optionClass) => Change(optionClass, new AutoExSwitch { IsOff = optionClass.Policy.IsIneligible });

    public void FollowEligibility(OptionClass optionClass) =>
        Change(optionClass, new AutoExSwitch { IsOff = optionClass.Policy.IsIneligible, TemporarySize = optionClass.AutoEx.TemporarySize });

    public void CountExecution(OptionClass optionClass)
    {
        if (++optionClass.AutoEx.Executions >= optionClass.Policy.DisengageAfter)
            Change(optionClass, optionClass.AutoEx with { IsOff = true });
    }

    public void Notify(Member member, OptionClass optionClass, bool isDelegated)
    {
        events.AutoExNotice(ExchangeOperator.Id, member, optionClass, isDelegated);
        if (optionClass.Specialist is { } specialist)
            events.AutoExNotice(specialist.Id, member, optionClass, isDelegated);
        foreach (var official in roster.AllOf(MemberKind.Official))
            events.AutoExNotice(official.Id, member, optionClass, isDelegated);
    }

    /// <summary>It takes the specialist with a Floor Governor or two Floor Officials. The operator needs nobody.</summary>
    private RejectReason? FindUnreliable(Member sender, OptionClass optionClass)
    {
        var next = optionClass.AutoEx;
        next.HasSpecialist |= optionClass.IsSpecialist(sender);
        next.HasQuorum |= sender.Kind == MemberKind.Governor
            || (sender.IsOfficial && next.FirstOfficial != default && next.FirstOfficial != sender.Id);
        next.FirstOfficial = sender.IsOfficial && next.FirstOfficial == default ? sender.Id : next.FirstOfficial;
        next.IsOff = sender.IsOperator || (next.HasSpecialist && next.HasQuorum);
        if (!next.IsOff)
            Notify(sender, optionClass, isDelegated: false);
        return Change(optionClass, next);
    }

    private RejectReason? Change(OptionClass optionClass, AutoExSwitch next)
    {
        var isNews = (next.IsOff, next.TemporarySize) != (optionClass.AutoEx.IsOff, optionClass.AutoEx.TemporarySize);
        optionClass.AutoEx = next;
        if (isNews)
            feed.AutoExChanged(optionClass);
        return null;
    }
}
