using System.Buffers.Binary;
using System.Net;
using Ante.Aeron;
using Ante.Load.Measuring;

namespace Ante.Load.Latency;

/// <summary>The floor: 64 bytes over bare UDP to a spinning process, and back.</summary>
internal sealed class Echoes(IChildren children) : RoundTrips, IDisposable
{
    private readonly IChild peer = children.StartBarePeer();
    private readonly UdpSocket socket = UdpSocket.Bind(new IPEndPoint(IPAddress.Loopback, 0));
    private readonly byte[] buffer = new byte[BarePeer.EchoLength];
    private UdpAddress? to;

    public string? WhyEnded => peer.WhyEnded;

    /// <summary>Nothing resends a datagram that was dropped.</summary>
    protected override long PatienceNs => RunContext.SecondNs / 2;

    public void Dispose()
    {
        socket.Dispose();
        peer.Dispose();
    }

    protected override bool TrySend(long number)
    {
        BinaryPrimitives.WriteInt64LittleEndian(buffer, number);
        socket.Send(buffer, to ??= UdpAddress.From(peer.Address));
        return true;
    }

    protected override void Poll()
    {
        while (socket.Receive(buffer, out var from) == buffer.Length && from == to)
            Answered(BinaryPrimitives.ReadInt64LittleEndian(buffer));
    }
}
