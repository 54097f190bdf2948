namespace Ante.Server;

/// <summary>Holds each member to a rate of something costly, after a burst. One thread adds, and any may ask.</summary>
internal sealed class Pacer(int perSecond, int burst)
{
    private const long SecondNs = 1_000_000_000;

    private readonly long eachNs = SecondNs / perSecond;
    private readonly long[] heldUntilNs = [.. Enumerable.Repeat(long.MinValue, MarketLimits.MaxMembers)];

    /// <summary>For messages that do no trading, yet cost room in the rings: those refused, those over the rate limit, and pings.</summary>
    public static Pacer ForPenalties() => new(perSecond: 10_000, burst: 1000);

    /// <summary>One view of the books or of a post can make thousands of events, all of which are stored.</summary>
    public static Pacer ForViews() => new(perSecond: 100, burst: 20);

    /// <summary>One short command can do the work of a quote in every series of a class.</summary>
    public static Pacer ForWholeClasses() => new(perSecond: 1000, burst: 1000);

    /// <summary>A session's return stream lingers after it, and there are only so many.</summary>
    public static Pacer ForLogons() => new(perSecond: 10, burst: 50);

    public void Add(MemberId member, long nowNs)
    {
        ref var until = ref heldUntilNs[member.Value];
        Volatile.Write(ref until, Math.Min(Math.Max(until, nowNs - (burst * eachNs)) + eachNs, nowNs + SecondNs));
    }

    public bool Holds(MemberId member, long nowNs) => Volatile.Read(ref heldUntilNs[member.Value]) > nowNs;
}
