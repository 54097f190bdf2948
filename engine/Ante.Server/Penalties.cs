namespace Ante.Server;

/// <summary>
/// Slows a member who floods. A message that does no trading still costs room in the rings and on the disk, so each one that is
/// refused, over the rate limit or a ping holds the member's stream back a little, once a burst of them has been let through.
/// One thread adds, and any may ask.
/// </summary>
internal sealed class Penalties
{
    private const long EachNs = 100_000;
    private const long BurstNs = 1000 * EachNs;

    private readonly long[] heldUntilNs = [.. Enumerable.Repeat(long.MinValue, MarketLimits.MaxMembers)];

    public void Add(MemberId member, long nowNs)
    {
        ref var until = ref heldUntilNs[member.Value];
        Volatile.Write(ref until, Math.Min(Math.Max(until, nowNs - BurstNs) + EachNs, nowNs + 10 * BurstNs));
    }

    public bool Holds(MemberId member, long nowNs) => Volatile.Read(ref heldUntilNs[member.Value]) > nowNs;
}
