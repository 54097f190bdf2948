using System.Runtime.CompilerServices;

namespace Ante.Market.Events;

/// <summary>
/// Gives each event its place in the output, to be encoded there. ABBO changes that follow one another share a message, up to what
/// one datagram holds at Aeron's usual MTU; it is sized for the most, and cut to its count when anything else is written.
/// </summary>
internal sealed class EventStream(IEventOutput output)
{
    public const int MaxAbbosLength = 1376;

    private const int ChangeLength = AbbosChangesEntryEncoder.EmptyLength;
    private const int MaxChanges = (MaxAbbosLength - AbbosEncoder.EmptyLength) / ChangeLength;

    private MessageBlock? block;
    private int changes;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<byte> Append(MemberId audience, int length)
    {
        EndAbbos();
        if (block is null || !block.HasRoomFor(length))
            block = NextBlock();
        return block.Append(audience, length);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public AbbosChangesEntryEncoder AppendAbbo(MarketClock clock)
    {
        if (changes is 0 or MaxChanges)
            _ = new AbbosEncoder(Append(Envelope.Everyone, MaxAbbosLength)) { Time = clock.Now };
        return new AbbosChangesEntryEncoder(block!.Last.Slice(AbbosEncoder.EmptyLength + ChangeLength * changes++, ChangeLength), 0);
    }

    public void Flush()
    {
        EndAbbos();
        if (block is not null)
            output.Publish();
        block = null;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void EndAbbos()
    {
        if (changes == 0)
            return;

        // The group's count ends the empty message.
        var message = block!.ShortenLast(AbbosEncoder.EmptyLength + ChangeLength * changes);
        Sbe.Write(message, AbbosEncoder.EmptyLength - sizeof(ushort), (ushort)changes);
        changes = 0;
    }

    private MessageBlock NextBlock()
    {
        Flush();
        return output.Claim();
    }
}
