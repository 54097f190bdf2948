using System.Net;
using System.Net.Sockets;

namespace Ante.Aeron.Tests;

/// <summary>
/// A port that is unreachable, yet that no other process can take during a test: its socket is connected to itself.
/// </summary>
internal sealed class ClosedPort : IDisposable
{
    private readonly Socket socket;

    public ClosedPort(IPAddress loopback)
    {
        socket = new(loopback.AddressFamily, SocketType.Dgram, ProtocolType.Udp);
        socket.Bind(new IPEndPoint(loopback, 0));
        socket.Connect(socket.LocalEndPoint!);
        Address = UdpAddress.From((IPEndPoint)socket.LocalEndPoint!);
    }

    public UdpAddress Address { get; }

    public void Dispose() => socket.Dispose();
}
