namespace Ante.Market.Events;

/// <summary>What encoding any private event takes: its place in the output, and its header, numbered for its member.</summary>
internal abstract class PrivateEventWriter(EventStream stream, Roster roster, MarketClock clock)
{
    protected Roster Roster => roster;

    protected static byte OneIf(bool isOn) => (byte)Branchless.OneIf(isOn);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected Span<byte> For(MemberId member, int length) => stream.Append(member, length);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected EventHeader Next(MemberId member) => Next(roster[member]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected EventHeader Next(Member member) => new(member.NextEventNumber(), clock.Now, member.Id);
}
