using System.Runtime.InteropServices;

namespace Ante.Aeron;

/// <summary>NAK: a receiver asks again for a range of one term.</summary>
[StructLayout(LayoutKind.Sequential, Pack = 4)]
internal readonly record struct NakFrame(FrameHeader Header, int SessionId, int StreamId, int TermId, int TermOffset, int Length)
{
    public const int Size = 28;
}
