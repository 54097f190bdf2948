using System.Runtime.InteropServices;

namespace Ante.Aeron;

/// <summary>RTTM: one end asks the other to echo a time stamp.</summary>
[StructLayout(LayoutKind.Sequential, Pack = 4)]
internal readonly record struct RttFrame(
    FrameHeader Header, int SessionId, int StreamId, long EchoTimestamp, long ReceptionDelta, long ReceiverId)
{
    public const int Size = 40;
    public const byte Reply = 0x80;

    public bool WantsReply => Header.Has(Reply);

    public RttFrame Echo() => this with { Header = new(FrameType.Rtt, Size), ReceptionDelta = 0 };
}
