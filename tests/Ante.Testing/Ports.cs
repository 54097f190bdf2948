using System.Net;
using System.Net.Sockets;

namespace Ante.Testing;

internal static class Ports
{
    /// <summary>A UDP port on loopback, for what must be told its port before it starts.</summary>
    public static int Free()
    {
        using var socket = new UdpClient(new IPEndPoint(IPAddress.Loopback, 0));
        return ((IPEndPoint)socket.Client.LocalEndPoint).Port;
    }
}
