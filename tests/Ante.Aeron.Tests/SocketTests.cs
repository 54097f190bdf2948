using System.Net;
using System.Net.Sockets;

namespace Ante.Aeron.Tests;

/// <summary>One contract for the real socket and its stand-ins.</summary>
[TestFixture("IPv4")]
[TestFixture("IPv6")]
[TestFixture("fake")]
[TestFixture("reordering")]
internal sealed class SocketTests(string kind)
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(10);

    private readonly FakeNetwork network = new();

    [Test]
    public void A_datagram_arrives_with_its_senders_address([Values(0, 1, 9000)] int length)
    {
        using var a = Bind();
        using var b = Bind();
        var buffer = new byte[IDatagramSocket.MaxDatagramLength];
        a.Send(Payload.Of(1, length), b.LocalAddress);
        a.WaitForDatagram(TimeSpan.Zero);
        b.WaitForDatagram(Patience);

        Assert.That(b.Receive(buffer, out var from), Is.EqualTo(length));
        Assert.That(buffer[..length], Is.EqualTo(Payload.Of(1, length)));
        Assert.That(from, Is.EqualTo(a.LocalAddress));
        Assert.That(b.Receive(buffer, out _), Is.EqualTo(-1));
    }

    [Test]
    public void A_port_in_use_cannot_be_bound()
    {
        using var first = Bind();
        Assert.That(() => Bind(first.LocalAddress.Port), Throws.TypeOf<SocketException>());
    }

    [Test]
    public void Sending_to_a_peer_that_has_gone_harms_nothing()
    {
        using var socket = Bind();
        using var gone = new ClosedPort(socket.LocalAddress.ToEndPoint().Address);
        socket.Send([1], gone.Address);
        socket.Send([2], socket.LocalAddress);
        socket.WaitForDatagram(Patience);

        Assert.That(socket.Drain(), Is.EqualTo([new byte[] { 2 }]));
    }

    private IDatagramSocket Bind(int port = 0) => kind switch
    {
        "IPv4" => UdpSocket.Bind(new(IPAddress.Loopback, port)),
        "IPv6" => BindIPv6(port),
        "fake" => network.Bind(port),
        _ => new FaultySocket(network.Bind(port), seed: 1, loss: 0, duplication: 0, reordering: 1),
    };

    private static UdpSocket BindIPv6(int port)
    {
        try
        {
            return UdpSocket.Bind(new(IPAddress.IPv6Loopback, port));
        }
        catch (SocketException e) when (e.SocketErrorCode != SocketError.AddressAlreadyInUse)
        {
            throw new IgnoreException("This machine has no IPv6 loopback.");
        }
    }
}
