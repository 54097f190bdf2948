namespace Ante.Market.Listing;

/// <summary>The limits that the Exchange puts on one class. The default has none, and 0 is no limit.</summary>
/// <param name="AssistUntil">The last day of quote assist's pilot.</param>
/// <param name="DisengageAfter">An options wheel disengages after this many automatic executions.</param>
internal readonly record struct ClassPolicy(Day AssistUntil, int MaxTraders, int DisengageAfter, bool UnderlyingFirst, bool IsIneligible)
{
    public static ClassPolicy Load(StateReader state) =>
        new(state.Read<Day>(), state.Read<int>(), state.Read<int>(), state.Read<bool>(), state.Read<bool>());

    public static ReadOnlySpan<byte> FaultIn(scoped in SetClassPolicyDecoder set, ClassSettings settings) => set switch
    {
        _ when set.AssistUntil?.Value < 0 || set.AssistUntil?.Value > NewDay.LastDay.Value => "assist-until must be a date before 2200"u8,
        { MaxTraders: < 0 or >= Party.MaxParticipants } => "max-traders must be from 1 to 247, or off"u8,
        { DisengageAfter: < 0 or > Schema.MaxSize } => "disengage-after must be from 1 to 999,999, or off"u8,
        { UnderlyingFirst: > 1 } => "underlying-first must be on or off"u8,
        { Eligible: > 1 } => "eligible must be on or off"u8,
        { UnderlyingFirst: not null } when settings.Kind == ClassKind.Share => "underlying-first applies only to options"u8,
        { Eligible: not null } when !settings.IsEtfAutoEx => "eligible applies only to an ETF in the auto-ex model"u8,
        { DisengageAfter: not null } when !settings.IsOptionsWheel => "disengage-after applies only to options in the auto-ex model"u8,
        _ => default,
    };

    public bool HasAssistOn(Day day) => AssistUntil == default || day.Value <= AssistUntil.Value;

    public ClassPolicy With(in SetClassPolicyDecoder set) => new(
        set.AssistUntil ?? AssistUntil,
        set.MaxTraders ?? MaxTraders,
        set.DisengageAfter ?? DisengageAfter,
        set.UnderlyingFirst is { } first ? first == 1 : UnderlyingFirst,
        set.Eligible is { } eligible ? eligible == 0 : IsIneligible);

    /// <summary>Fills a command that would give a new class with these settings this policy.</summary>
    public void SpellOut(SetClassPolicyEncoder set, ClassSettings settings)
    {
        set.AssistUntil = AssistUntil == default ? null : AssistUntil;
        set.MaxTraders = MaxTraders == 0 ? null : MaxTraders;
        set.DisengageAfter = DisengageAfter == 0 || !settings.IsOptionsWheel ? null : DisengageAfter;
        set.UnderlyingFirst = UnderlyingFirst ? 1 : null;
        set.Eligible = IsIneligible ? 0 : null;
    }

    public void Save(StateWriter state) =>
        state.Write(AssistUntil).Write(MaxTraders).Write(DisengageAfter).Write(UnderlyingFirst).Write(IsIneligible);
}
