using System.Buffers.Binary;
using Ante.Aeron;

namespace Ante.Load.Measuring;

/// <summary>
/// The least that any server could do, on the same system calls as ours: it spins, sends each short datagram back, and only counts
/// the others. An echo carries that count.
/// </summary>
internal static class BarePeer
{
    public const int EchoLength = 64;

    private const int CountAt = 8;

    public static void Run(IDatagramSocket socket, CancellationToken stop)
    {
        var (buffer, counted) = (new byte[IDatagramSocket.MaxDatagramLength], 0L);
        while (!stop.IsCancellationRequested)
        {
            var length = socket.Receive(buffer, out var from);
            if (length == EchoLength)
            {
                BinaryPrimitives.WriteInt64LittleEndian(buffer.AsSpan(CountAt), counted);
                socket.Send(buffer.AsSpan(0, length), from);
            }
            else if (length > 0)
            {
                counted++;
            }
        }
    }

    public static long CountIn(ReadOnlySpan<byte> echo) => BinaryPrimitives.ReadInt64LittleEndian(echo[CountAt..]);
}
