using System.Runtime.InteropServices;

namespace Ante.Aeron;

/// <summary>SM: a receiver says what it has consumed, and how much more it has room for.</summary>
[StructLayout(LayoutKind.Sequential, Pack = 4)]
internal readonly record struct StatusFrame(
    FrameHeader Header, int SessionId, int StreamId, int TermId, int TermOffset, int Window, long ReceiverId)
{
    public const int Size = 36;
    public const byte SendSetup = 0x80;
    public const byte Leaving = 0x40;
}
