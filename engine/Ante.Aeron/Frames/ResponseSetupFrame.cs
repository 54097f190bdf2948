using System.Runtime.InteropServices;

namespace Ante.Aeron;

/// <summary>RSP_SETUP: a receiver tells a sender the session id of the stream that will answer him.</summary>
[StructLayout(LayoutKind.Sequential, Pack = 4)]
internal readonly record struct ResponseSetupFrame(FrameHeader Header, int SessionId, int StreamId, int ResponseSessionId)
{
    public const int Size = 20;
}
