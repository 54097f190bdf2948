namespace Ante.Market.Traffic;

/// <summary>A rate of quotes, 0 for no limit, and how many of them may come at once.</summary>
internal readonly record struct Budget(int PerSecond, int Burst)
{
    public bool IsOff => PerSecond == 0;

    public static Budget Load(StateReader state) => new(state.Read<int>(), state.Read<int>());

    public void Save(StateWriter state) => state.Write(PerSecond).Write(Burst);
}

/// <summary>The budget that applies to the venue, a class or a member, and what is left of it.</summary>
internal struct QuoteAllowance
{
    private const int PercentKeptPerGrade = 4;
    private const int MostGrades = 20;

    private TokenBucket bucket;

    public Budget Budget { readonly get; private set; }

    /// <summary>False while it follows the budget that is set for all of its kind.</summary>
    public bool IsOwn { readonly get; private set; }

    /// <summary>With a full bucket.</summary>
    public static QuoteAllowance Of(Budget budget, bool isOwn) => new() { Budget = budget, IsOwn = isOwn };

    /// <summary>A less active class must leave a part of the bucket for the more active ones.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool HasRoom(int gradesBelowBusiest, Timestamp now)
    {
        if (Budget.IsOff)
            return true;

        bucket.Refill(Budget.PerSecond, now);
        var kept = (long)Budget.Burst * PercentKeptPerGrade * Math.Min(gradesBelowBusiest, MostGrades) / 100;
        return bucket.HasRoom(Budget.Burst - (int)kept);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Spend(Timestamp now)
    {
        if (Budget.IsOff)
            return;

        bucket.Refill(Budget.PerSecond, now);
        bucket.Take(Budget.Burst);
    }

    public readonly void Save(StateWriter state)
    {
        Budget.Save(state.Write(IsOwn));
        bucket.Save(state);
    }

    public void Load(StateReader state)
    {
        (IsOwn, Budget) = (state.Read<bool>(), Budget.Load(state));
        bucket.Load(state);
    }
}
