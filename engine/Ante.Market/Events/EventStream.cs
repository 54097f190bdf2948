using System.Runtime.CompilerServices;

namespace Ante.Market.Events;

/// <summary>Gives each event its place in the output, to be encoded there.</summary>
internal sealed class EventStream(IEventOutput output)
{
    private MessageBlock? block;
    private bool lastCanGrow;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<byte> Append(MemberId audience, int length, bool canGrow = false)
    {
        if (block is null || !block.HasRoomFor(length))
            block = NextBlock();
        lastCanGrow = canGrow;
        return block.Append(audience, length);
    }

    /// <summary>The last message made longer, or nothing if it was not one that can grow or there is no room.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<byte> TryGrowLast(int extraLength, int maxLength) =>
        lastCanGrow && block is { } last && last.LastLength + extraLength <= maxLength && last.HasRoomFor(extraLength)
            ? last.ExtendLast(extraLength)
            : default;

    public void Flush()
    {
        if (block is not null)
            output.Publish();
        block = null;
    }

    private MessageBlock NextBlock()
    {
        Flush();
        return output.Claim();
    }
}
