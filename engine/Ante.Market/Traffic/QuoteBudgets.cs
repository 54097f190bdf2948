namespace Ante.Market.Traffic;

/// <summary>
/// The limits on quote traffic: a budget for each member, for each class and for the venue. They go by the inputs' stamps, so a
/// replay refuses the same quotes.
/// </summary>
internal sealed class QuoteBudgets(Roster roster, Catalog catalog, Activity activity, StaleQuotes staleQuotes, MarketClock clock)
{
    private const int MaxPerSecond = 1_000_000_000;

    private QuoteAllowance venue;
    private Budget forEachClass;
    private Budget forEachMember;

    /// <summary>True until any budget is set, so that a venue with none pays nothing for them.</summary>
    public bool AreUnused { get; private set; } = true;

    public Budget Venue => venue.Budget;

    public Budget ForEachClass => forEachClass;

    public Budget ForEachMember => forEachMember;

    /// <summary>What is wrong with a budget, in the words of scripts, or nothing.</summary>
    public static ReadOnlySpan<byte> FaultIn(scoped in SetQuoteBudgetDecoder set) => set switch
    {
        _ when !set.Scope.IsKnown() => "a quote-budget is for the venue, a class or a member"u8,
        _ when (set.Scope != BudgetScope.Member && !set.Member.IsEmpty) || (set.Scope != BudgetScope.Class && !set.ClassName.IsEmpty) =>
            "a quote-budget names only the class or the member that it is for"u8,
        { QuotesPerSecond: < 0 or > MaxPerSecond } => "quote-budget must be from 0 to 1,000,000,000"u8,
        _ when set.Burst < 1 || set.Burst > set.QuotesPerSecond => "burst must be from 1 to the quotes per second"u8,
        _ => default,
    };

    /// <summary>
    /// Counts a quote against its sender, or refuses it and pulls the one that it would have replaced. The specialist's always passes,
    /// and one from a stranger to the class is left for the rules to refuse.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public RejectReason? Admit(Member sender, SeriesId series, ClassId optionClass)
    {
        var listed = catalog[optionClass];
        if (listed.PartyOf(sender) is not { IsSpecialist: false })
            return null;

        var refusal = ReasonToRefuse(sender, listed);
        if (refusal is null)
            sender.Quotes.Spend(clock.Now);
        else
            staleQuotes.Pull(sender, series, PullReason.Budget);
        return refusal;
    }

    /// <summary>Both <see cref="Admit"/> and <see cref="CountAccepted"/>, for a quote that the rules are known to accept.</summary>
    /// <returns>False, with nothing counted, if a budget refuses it.</returns>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public bool TryCount(Member sender, ClassId optionClass, Party party)
    {
        var listed = catalog[optionClass];
        if (!party.IsSpecialist)
        {
            if (ReasonToRefuse(sender, listed) is not null)
                return false;
            sender.Quotes.Spend(clock.Now);
        }

        CountAccepted(listed);
        return true;
    }

    /// <summary>Only a quote that stands uses up what members share, so that one who may not quote cannot shut the others out.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void CountAccepted(OptionClass listed)
    {
        listed.Quotes.Spend(clock.Now);
        venue.Spend(clock.Now);
    }

    /// <summary>Whoever gets the new budget starts with a full bucket.</summary>
    public RejectReason? Set(in SetQuoteBudgetDecoder set)
    {
        if (!FaultIn(set).IsEmpty)
            return RejectReason.BadSetting;

        var budget = new Budget(set.QuotesPerSecond, set.Burst ?? set.QuotesPerSecond);
        var refusal = set.Scope == BudgetScope.Class ? SetForClass(set.ClassName, budget)
            : set.Scope == BudgetScope.Member ? SetForMember(set.Member, budget)
            : null;
        if (set.Scope == BudgetScope.Venue)
            venue = QuoteAllowance.Of(budget, isOwn: true);
        AreUnused &= refusal is not null;
        return refusal;
    }

    public void Welcome(OptionClass listed) => listed.Quotes = QuoteAllowance.Of(forEachClass, isOwn: false);

    public void Welcome(Member admitted) => admitted.Quotes = QuoteAllowance.Of(forEachMember, isOwn: false);

    public void Save(StateWriter state)
    {
        venue.Save(state.Write(AreUnused));
        forEachClass.Save(state);
        forEachMember.Save(state);
        foreach (var listed in catalog.AllClasses)
            listed.Quotes.Save(state);
        foreach (var member in roster.All)
            member.Quotes.Save(state);
    }

    public void Load(StateReader state)
    {
        AreUnused = state.Read<bool>();
        venue.Load(state);
        (forEachClass, forEachMember) = (Budget.Load(state), Budget.Load(state));
        foreach (var listed in catalog.AllClasses)
            listed.Quotes.Load(state);
        foreach (var member in roster.All)
            member.Quotes.Load(state);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private RejectReason? ReasonToRefuse(Member sender, OptionClass listed)
    {
        var grades = activity.GradesBelowBusiest(listed);
        if (!sender.Quotes.HasRoom(grades, clock.Now))
            return RejectReason.MemberBudget;
        if (!listed.Quotes.HasRoom(gradesBelowBusiest: 0, clock.Now))
            return RejectReason.ClassBudget;
        return venue.HasRoom(grades, clock.Now) ? null : RejectReason.VenueBudget;
    }

    private RejectReason? SetForClass(in ClassName name, Budget budget)
    {
        if (!name.IsEmpty)
        {
            var named = catalog.FindClass(name);
            named?.Quotes = QuoteAllowance.Of(budget, isOwn: true);
            return named is null ? RejectReason.UnknownClass : null;
        }

        forEachClass = budget;
        foreach (var listed in catalog.AllClasses)
        {
            if (!listed.Quotes.IsOwn)
                Welcome(listed);
        }

        return null;
    }

    private RejectReason? SetForMember(in MemberName name, Budget budget)
    {
        if (!name.IsEmpty)
        {
            var named = roster.Find(name);
            named?.Quotes = QuoteAllowance.Of(budget, isOwn: true);
            return named is null ? RejectReason.UnknownMember : null;
        }

        forEachMember = budget;
        foreach (var member in roster.All)
        {
            if (!member.Quotes.IsOwn)
                Welcome(member);
        }

        return null;
    }
}
