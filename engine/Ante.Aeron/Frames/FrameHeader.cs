using System.Runtime.InteropServices;

namespace Ante.Aeron;

/// <summary>The eight bytes that begin every frame. Its length counts them, but not the bytes added for alignment.</summary>
[StructLayout(LayoutKind.Sequential, Pack = 4)]
internal readonly record struct FrameHeader(int Length, byte Version, byte Flags, FrameType Type)
{
    public FrameHeader(FrameType type, int length, byte flags = 0) : this(length, 0, flags, type)
    {
    }

    public bool Has(byte flag) => (Flags & flag) != 0;
}
