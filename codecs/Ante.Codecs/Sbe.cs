using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Ante.Codecs;

/// <summary>
/// What the generated codecs are made of. Every access is checked against its span. Values are copied as they lie in memory,
/// which is SBE's little-endian order on x64 and Arm64.
/// </summary>
internal static class Sbe
{
    public const int HeaderLength = 8;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Read<T>(ReadOnlySpan<byte> bytes, int at)
        where T : unmanaged
    {
        if (!Holds(bytes, at, Unsafe.SizeOf<T>()))
            ThrowTooShort();
        return Unsafe.ReadUnaligned<T>(ref Unsafe.Add(ref MemoryMarshal.GetReference(bytes), at));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Write<T>(Span<byte> bytes, int at, T value)
        where T : unmanaged
    {
        if (!Holds(bytes, at, Unsafe.SizeOf<T>()))
            ThrowTooShort();
        Unsafe.WriteUnaligned(ref Unsafe.Add(ref MemoryMarshal.GetReference(bytes), at), value);
    }

    /// <summary>For a constant length, which this turns into a store or two.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Clear(Span<byte> bytes, int at, int length)
    {
        if (!Holds(bytes, at, length))
            ThrowTooShort();
        Unsafe.InitBlockUnaligned(ref Unsafe.Add(ref MemoryMarshal.GetReference(bytes), at), 0, (uint)length);
    }

    /// <summary>False too for a negative position, which as an unsigned number lies past any end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Holds(ReadOnlySpan<byte> bytes, int at, long length) => (uint)at + length <= (uint)bytes.Length;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Skip(ReadOnlySpan<byte> bytes, int at, long length) => Holds(bytes, at, length) ? at + (int)length : -1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int TemplateOf(ReadOnlySpan<byte> message, ushort schemaId) =>
        message.Length >= HeaderLength && Read<ushort>(message, 4) == schemaId ? Read<ushort>(message, 2) : -1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void WriteHeader(Span<byte> message, ushort blockLength, ushort templateId, ushort schemaId, ushort version) =>
        Write(message, 0, Header(blockLength, templateId, schemaId, version));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Header(ushort blockLength, ushort templateId, ushort schemaId, ushort version) =>
        blockLength | (ulong)templateId << 16 | (ulong)schemaId << 32 | (ulong)version << 48;

    public static ReadOnlySpan<byte> ReadData<TLength>(ReadOnlySpan<byte> bytes, int at)
        where TLength : unmanaged, IBinaryInteger<TLength> =>
        bytes.Slice(at + Unsafe.SizeOf<TLength>(), int.CreateChecked(Read<TLength>(bytes, at)));

    public static void WriteData<TLength>(Span<byte> message, int messageLength, int at, ReadOnlySpan<byte> data)
        where TLength : unmanaged, IBinaryInteger<TLength>, IMinMaxValue<TLength>
    {
        var length = Count<TLength>(data.Length);
        var start = at + Unsafe.SizeOf<TLength>();
        MoveTail(message, messageLength, start + ReadData<TLength>(message, at).Length, start + data.Length);
        Write(message, at, length);
        data.CopyTo(message[start..]);
    }

    /// <summary>A count as the wire holds it. SBE keeps the type's greatest value to mean absent.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TCount Count<TCount>(int count)
        where TCount : unmanaged, IBinaryInteger<TCount>, IMinMaxValue<TCount>
    {
        if (count >= long.CreateTruncating(TCount.MaxValue))
            ThrowTooMany();
        return TCount.CreateTruncating(count);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void MoveTail(Span<byte> message, int messageLength, int from, int to)
    {
        if (!Holds(message, to, messageLength - from))
            ThrowTooShort();
        if (from < messageLength)
            message[from..messageLength].CopyTo(message[to..]);
    }

    /// <summary>A plain loop, since the span methods for this allocate until the runtime has optimised them.</summary>
    public static void FillText(Span<byte> storage, ReadOnlySpan<char> text)
    {
        for (var place = 0; place < text.Length; place++)
        {
            if (place == storage.Length || text[place] is '\0' or > '\u007f')
                throw new ArgumentException($"\"{text}\" is not up to {storage.Length} ASCII characters.", nameof(text));
            storage[place] = (byte)text[place];
        }
    }

    public static ReadOnlySpan<byte> Unpadded(ReadOnlySpan<byte> text) =>
        text.IndexOf((byte)0) is >= 0 and var end ? text[..end] : text;

    public static int HashText(ReadOnlySpan<byte> text)
    {
        var hash = default(HashCode);
        hash.AddBytes(text);
        return hash.ToHashCode();
    }

    public static InvalidDataException NotA(string messageName) => new($"The bytes are not a whole {messageName} message.");

    [DoesNotReturn]
    private static void ThrowTooShort() => throw new ArgumentException("The buffer is too short for the message.");

    [DoesNotReturn]
    private static void ThrowTooMany() => throw new ArgumentException("There are more entries or bytes than the wire can count.");
}
