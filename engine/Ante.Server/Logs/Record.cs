using System.IO.Hashing;
using System.Runtime.InteropServices;

namespace Ante.Server.Logs;

internal enum RecordKind : byte
{
    /// <summary>In the journal: a block of commands. An empty one is the passing of time.</summary>
    Commands = 1,

    /// <summary>In the journal: the <see cref="RunSettings"/> from here on.</summary>
    Settings = 2,

    /// <summary>In the journal: the hash of all events up to an earlier input.</summary>
    Checkpoint = 3,

    /// <summary>In the journal: the operator set a command of an earlier input aside. It holds the command's place there.</summary>
    Skip = 4,

    /// <summary>In the event log: a block of events that commands caused.</summary>
    Events = 5,

    /// <summary>In the event log: a block of events that timers caused, before the input's first command.</summary>
    TimerEvents = 6,
}

/// <summary>The 48 bytes before each record's payload, as they are stored. A record takes a multiple of 8 bytes.</summary>
[StructLayout(LayoutKind.Explicit, Size = Size)]
internal struct Record
{
    public const int Size = 48;
    public const int Alignment = 8;
    public const int MaxExtent = Size + MessageBlock.Capacity;

    /// <summary>XXH3 of the rest of the record, seeded with its file's salt.</summary>
    [FieldOffset(0)]
    public ulong Checksum;

    /// <summary>Counts the log's records, from 1.</summary>
    [FieldOffset(8)]
    public long Number;

    [FieldOffset(16)]
    public Timestamp Stamp;

    /// <summary>The journal's record that this one is about, or that caused it.</summary>
    [FieldOffset(24)]
    public long Input;

    /// <summary>Of all events so far.</summary>
    [FieldOffset(32)]
    public ulong Hash;

    [FieldOffset(40)]
    public int Length;

    [FieldOffset(44)]
    public RecordKind Kind;

    /// <summary>Every record before it had been committed when it was written.</summary>
    [FieldOffset(45)]
    public bool StartsGroup;

    public readonly int Extent => (Size + Length + Alignment - 1) & -Alignment;

    /// <summary>False unless the bytes start with a whole record whose checksum is right.</summary>
    public static bool TryRead(ReadOnlySpan<byte> bytes, ulong salt, out Record record) =>
        MemoryMarshal.TryRead(bytes, out record) && record is { Number: > 0, Kind: > 0, Length: >= 0 and <= MessageBlock.Capacity }
        && Size + record.Length <= bytes.Length && record.Checksum == record.ChecksumOf(bytes, salt);

    /// <returns>Its extent.</returns>
    public int WriteTo(Span<byte> bytes, ReadOnlySpan<byte> payload, ulong salt)
    {
        Length = payload.Length;
        MemoryMarshal.Write(bytes, this);
        payload.CopyTo(bytes[Size..]);
        bytes[(Size + Length)..Extent].Clear();
        MemoryMarshal.Write(bytes, ChecksumOf(bytes, salt));
        return Extent;
    }

    private readonly ulong ChecksumOf(ReadOnlySpan<byte> bytes, ulong salt) =>
        XxHash3.HashToUInt64(bytes[sizeof(ulong)..(Size + Length)], (long)salt);
}
