using System.Runtime.CompilerServices;

namespace Ante.Market.Events;

/// <summary>A message in a block, with the member who sent it or whom it is for.</summary>
internal readonly ref struct Envelope(MemberId member, ReadOnlySpan<byte> message)
{
    public static MemberId Everyone => new(ushort.MaxValue);

    public MemberId Member { get; } = member;

    public ReadOnlySpan<byte> Message { get; } = message;
}

/// <summary>Messages packed one after another. Rings carry these, so their cost is paid once for a whole batch.</summary>
internal sealed class MessageBlock
{
    public const int Capacity = 2 * Schema.MaxMessageLength;

    // Each message follows its length and its member, two bytes each.
    private const int PrefixLength = 4;

    private readonly byte[] bytes = GC.AllocateUninitializedArray<byte>(Capacity);
    private int length;
    private int lastStart;

    public bool IsEmpty => length == 0;

    public Span<byte> Last => bytes.AsSpan(lastStart + PrefixLength, length - lastStart - PrefixLength);

    public ReadOnlySpan<byte> Bytes => bytes.AsSpan(0, length);

    public bool HasRoomFor(int messageLength) => length + PrefixLength + messageLength <= Capacity;

    public void Clear() => length = 0;

    /// <summary>Takes another block's <see cref="Bytes"/>, or gives false if they are not whole messages.</summary>
    public bool TryLoad(ReadOnlySpan<byte> stored)
    {
        var end = 0;
        while (Sbe.Holds(stored, end, PrefixLength))
            end += PrefixLength + Sbe.Read<ushort>(stored, end);
        var isWhole = end == stored.Length && stored.TryCopyTo(bytes);
        length = isWhole ? end : 0;
        return isWhole;
    }

    /// <summary>Adds a message, to be written in place.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<byte> Append(MemberId member, int messageLength)
    {
        lastStart = length;
        length += PrefixLength + messageLength;
        Sbe.Write(bytes, lastStart, (uint)messageLength | (uint)member.Value << 16);
        return bytes.AsSpan(lastStart + PrefixLength, messageLength);
    }

    /// <summary>Gives up the end of the last message, and gives what is left of it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<byte> ShortenLast(int messageLength)
    {
        length = lastStart;
        return Append(Sbe.Read<MemberId>(bytes, lastStart + 2), messageLength);
    }

    public Enumerator GetEnumerator() => new(bytes.AsSpan(0, length));

    public ref struct Enumerator(ReadOnlySpan<byte> rest)
    {
        private ReadOnlySpan<byte> rest = rest;

        public Envelope Current { get; private set; }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool MoveNext()
        {
            if (rest.IsEmpty)
                return false;
            Current = new Envelope(Sbe.Read<MemberId>(rest, 2), rest.Slice(PrefixLength, Sbe.Read<ushort>(rest, 0)));
            rest = rest[(PrefixLength + Current.Message.Length)..];
            return true;
        }
    }
}
