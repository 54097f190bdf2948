using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Ante.Aeron;

/// <summary>
/// Reads and sends frames. Each frame's struct lists its fields in wire order, so on a little-endian machine its bytes are the
/// frame.
/// </summary>
internal static class Frame
{
    public const int Alignment = 32;

    public static long Align(long length) => (length + Alignment - 1) & -Alignment;

    /// <summary>The type of the datagram's first frame, or null if it is too short or of another version.</summary>
    public static FrameType? TypeOf(ReadOnlySpan<byte> datagram) =>
        MemoryMarshal.TryRead(datagram, out FrameHeader header) && header.Version == 0 ? header.Type : null;

    /// <summary>Reads a control frame, which may be longer than its fixed fields but not than its datagram.</summary>
    public static bool TryRead<T>(ReadOnlySpan<byte> datagram, out T frame) where T : unmanaged
    {
        if (!MemoryMarshal.TryRead(datagram, out frame)) return false;
        var length = MemoryMarshal.Read<FrameHeader>(datagram).Length;
        return length >= Unsafe.SizeOf<T>() && length <= datagram.Length;
    }

    public static void SendFrame<T>(this IDatagramSocket socket, in T frame, UdpAddress to) where T : unmanaged =>
        socket.Send(MemoryMarshal.AsBytes(new ReadOnlySpan<T>(in frame)), to);
}
