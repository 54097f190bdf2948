namespace Ante.Market.Traffic;

/// <summary>How many messages a second each member may send. It goes by the inputs' stamps, so a replay refuses the same ones.</summary>
internal sealed class RateLimits(Roster roster, MarketClock clock)
{
    private const int MaxPerSecond = 100_000_000;

    /// <summary>For members that have no limit of their own. 0 is none.</summary>
    public int Default { get; set; }

    public static ReadOnlySpan<byte> FaultIn(scoped in SetRateLimitDecoder set) =>
        set.MessagesPerSecond is < 0 or > MaxPerSecond ? "rate-limit must be from 0 to 100,000,000"u8 : default;

    /// <summary>Counts a message, unless it is over the limit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryCount(Member sender) =>
        (sender.OwnRateLimit ?? Default) is var limit && (limit == 0 || sender.IsOperator || sender.Messages.TryTake(limit, clock.Now));

    /// <summary>Whoever gets the new limit starts with a full bucket.</summary>
    public RejectReason? Set(in SetRateLimitDecoder set)
    {
        if (!FaultIn(set).IsEmpty)
            return RejectReason.BadSetting;
        if (set.Member.IsEmpty)
            return SetDefault(set.MessagesPerSecond);
        if (roster.Find(set.Member) is not { } member)
            return RejectReason.UnknownMember;
        if (member.IsOperator)
            return RejectReason.NotAllowed;

        (member.OwnRateLimit, member.Messages) = (set.MessagesPerSecond, default);
        return null;
    }

    private RejectReason? SetDefault(int perSecond)
    {
        Default = perSecond;
        foreach (var member in roster.All)
        {
            if (member.OwnRateLimit is null)
                member.Messages = default;
        }

        return null;
    }
}
