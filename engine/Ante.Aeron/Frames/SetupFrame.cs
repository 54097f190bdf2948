using System.Runtime.InteropServices;

namespace Ante.Aeron;

/// <summary>SETUP: a sender describes its stream, and the position at which a receiver joins it.</summary>
[StructLayout(LayoutKind.Sequential, Pack = 4)]
internal readonly record struct SetupFrame(
    FrameHeader Header,
    int TermOffset,
    int SessionId,
    int StreamId,
    int InitialTermId,
    int ActiveTermId,
    int TermLength,
    int Mtu,
    int Ttl = 0)
{
    public const int Size = 40;
    public const byte WantsResponse = 0x80;

    public Terms Terms => new(InitialTermId, TermLength);

    public long Position => Terms.PositionOf(ActiveTermId, TermOffset);

    public bool IsLegal => Terms.IsLegalLength(TermLength) && IsLegalMtu(Mtu) && Terms.IsFrameOffset(TermOffset);

    public static bool IsLegalMtu(int mtu) => mtu is >= 64 and <= 65_504 && mtu % Frame.Alignment == 0;
}
