using System.Runtime.InteropServices;

namespace Ante.Aeron;

/// <summary>Begins a DATA frame, and is all that travels of a PAD or a heartbeat.</summary>
[StructLayout(LayoutKind.Sequential, Pack = 4)]
internal readonly record struct DataHeader(
    FrameHeader Header, int TermOffset, int SessionId, int StreamId, int TermId, long Reserved = 0)
{
    public const int Size = 32;
    public const byte Begin = 0x80;
    public const byte End = 0x40;
    public const byte Whole = Begin | End;
    public const byte EndOfStream = 0x20;
    public const byte Revoked = 0x10;

    public bool IsPad => Header.Type == FrameType.Pad;

    public bool IsHeartbeat => Header.Length == 0 && Header.Type == FrameType.Data;

    /// <summary>How far the frame moves the stream's position.</summary>
    public long Extent => Frame.Align(Header.Length);

    /// <summary>How much of a datagram the frame fills.</summary>
    public long WireLength => IsPad ? Size : Extent;

    public static DataHeader Read(ReadOnlySpan<byte> frame) => MemoryMarshal.Read<DataHeader>(frame);
}
