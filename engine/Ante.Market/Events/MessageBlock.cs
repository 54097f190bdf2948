using System.Runtime.InteropServices;

namespace Ante.Market.Events;

/// <summary>A message in a block, with the member who sent it or whom it is for.</summary>
internal readonly ref struct Envelope(MemberId member, ReadOnlySpan<byte> message)
{
    public static MemberId Everyone => new(ushort.MaxValue);

    public MemberId Member { get; } = member;

    public ReadOnlySpan<byte> Message { get; } = message;

    public void Deconstruct(out MemberId member, out ReadOnlySpan<byte> message)
    {
        member = Member;
        message = Message;
    }
}

/// <summary>Messages packed one after another. Rings carry these, so their cost is paid once for a whole batch.</summary>
internal sealed class MessageBlock
{
    public const int Capacity = 2 * Schema.MaxMessageLength;

    /// <summary>Each message follows its length and its member, two bytes each.</summary>
    public const int PrefixLength = 4;

    private Storage bytes;
    private int length;

    public bool IsEmpty => length == 0;

    public ReadOnlySpan<byte> Bytes => bytes[..length];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool HasRoomFor(int messageLength) => (uint)length + (ulong)(uint)messageLength <= Capacity - PrefixLength;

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
    public Span<byte> Append(MemberId member, int messageLength) => Reserve(messageLength).Next(member, messageLength);

    /// <summary>
    /// Adds room that the caller must fill exactly, with messages and the prefixes between them. One check does for them all.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Room Reserve(int roomLength)
    {
        Invariant.Require(HasRoomFor(roomLength), "a block has room for what is appended");
        var room = new Room(ref Unsafe.Add(ref bytes[0], (uint)length));
        length += PrefixLength + roomLength;
        return room;
    }

    /// <summary>That many bytes from a distance before the end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<byte> BeforeEnd(int distance, int count) => ((Span<byte>)bytes).Slice(length - distance, count);

    /// <summary>Gives up the end of the last message, and gives what is left of it.</summary>
    public Span<byte> ShortenLast(int oldLength, int newLength)
    {
        length -= PrefixLength + oldLength;
        return Append(Sbe.Read<MemberId>(bytes, length + 2), newLength);
    }

    /// <summary>Rewrites the last field of each message's header.</summary>
    public void SetSchemaVersion(ushort version)
    {
        for (var start = 0; start < length; start += PrefixLength + Sbe.Read<ushort>(bytes, start))
            Sbe.Write(bytes, start + PrefixLength + Sbe.HeaderLength - sizeof(ushort), version);
    }

    public Enumerator GetEnumerator() => new(Bytes);

    public ref struct Room(ref byte start)
    {
        private ref byte next = ref start;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Span<byte> Next(MemberId member, int messageLength)
        {
            Unsafe.WriteUnaligned(ref next, (uint)messageLength | (uint)member.Value << 16);
            var message = MemoryMarshal.CreateSpan(ref Unsafe.Add(ref next, PrefixLength), messageLength);
            next = ref Unsafe.Add(ref next, PrefixLength + messageLength);
            return message;
        }
    }

    public ref struct Enumerator(ReadOnlySpan<byte> rest)
    {
        private ReadOnlySpan<byte> rest = rest;

        public Envelope Current { get; private set; }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool MoveNext()
        {
            if (rest.IsEmpty)
                return false;
            // A block holds only whole messages, so their lengths need no second check.
            ref var start = ref MemoryMarshal.GetReference(rest);
            var (messageLength, member) =
                (Unsafe.ReadUnaligned<ushort>(ref start), Unsafe.ReadUnaligned<MemberId>(ref Unsafe.Add(ref start, 2)));
            Current = new Envelope(member, MemoryMarshal.CreateReadOnlySpan(ref Unsafe.Add(ref start, PrefixLength), messageLength));
            rest = rest[(PrefixLength + messageLength)..];
            return true;
        }
    }

    [InlineArray(Capacity)]
    private struct Storage
    {
        private byte first;
    }
}
