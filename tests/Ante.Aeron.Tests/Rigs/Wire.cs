using System.Runtime.InteropServices;

namespace Ante.Aeron.Tests;

/// <summary>Datagrams as arrays, for tests that play one end of a stream by hand.</summary>
internal static class Wire
{
    public static byte[] Bytes<T>(this T frame) where T : unmanaged => MemoryMarshal.AsBytes<T>([frame]).ToArray();

    public static T As<T>(this byte[] datagram) where T : unmanaged => MemoryMarshal.Read<T>(datagram);

    public static List<T> Of<T>(this IEnumerable<byte[]> datagrams, FrameType type) where T : unmanaged =>
        [.. datagrams.Where(datagram => Frame.TypeOf(datagram) == type).Select(As<T>)];

    public static List<DataHeader> Heartbeats(this IEnumerable<byte[]> datagrams) =>
        [.. datagrams.Of<DataHeader>(FrameType.Data).Where(data => data.IsHeartbeat)];

    /// <summary>The datagrams that carry DATA or PAD frames.</summary>
    public static List<byte[]> Data(this IEnumerable<byte[]> datagrams) =>
        [.. datagrams.Where(datagram => DataPacket.TryRead(datagram, out var packet) && !packet.First.IsHeartbeat)];

    /// <summary>Each DATA and PAD frame, as much of it as travelled.</summary>
    public static IEnumerable<byte[]> Frames(this IEnumerable<byte[]> datagrams)
    {
        foreach (var datagram in datagrams.Data())
        {
            for (int at = 0, end; at < datagram.Length; at = end)
            {
                end = at + (int)DataHeader.Read(datagram.AsSpan(at)).WireLength;
                yield return datagram[at..end];
            }
        }
    }

    /// <summary>Takes every datagram that waits.</summary>
    public static List<byte[]> Drain(this IDatagramSocket socket)
    {
        var datagrams = new List<byte[]>();
        Span<byte> buffer = stackalloc byte[IDatagramSocket.MaxDatagramLength];
        while (socket.Receive(buffer, out _) is >= 0 and var length) datagrams.Add(buffer[..length].ToArray());
        return datagrams;
    }
}
