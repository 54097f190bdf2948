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

    [TestCase(1, 1408, 1408)]
    [TestCase(2, 1408, 32)]
    [TestCase(40, 1408, 1408)]
    [TestCase(100, 64, 1)]
    public void A_run_arrives_as_its_datagrams_however_they_are_taken(int count, int length, int lastLength)
    {
        var datagrams = Enumerable.Range(0, count).Select(each => Payload.Of(each, each == count - 1 ? lastLength : length)).ToList();
        using var sender = Bind();
        using var batched = Bind();
        using var plain = Bind();
        sender.SendRun([.. datagrams.SelectMany(each => each)], length, batched.LocalAddress);
        sender.SendRun([.. datagrams.SelectMany(each => each)], length, plain.LocalAddress);
        sender.WaitForDatagram(TimeSpan.Zero);

        Assert.That(Take(batched, count), Is.EquivalentTo(datagrams.Select(each => (each, sender.LocalAddress))));
        plain.WaitForDatagram(Patience);
        Assert.That(plain.Drain(), Is.EquivalentTo(datagrams));
    }

    [Test]
    public void Datagrams_taken_many_at_once_keep_their_own_lengths_and_senders()
    {
        using var a = Bind();
        using var b = Bind();
        using var receiver = Bind();
        var sent = Enumerable.Range(0, 90).Select(each => (Bytes: Payload.Of(each, each == 7 ? 40_000 : each), From: each % 3 == 0 ? a : b))
            .ToList();
        sent.ForEach(each => each.From.Send(each.Bytes, receiver.LocalAddress));
        a.WaitForDatagram(TimeSpan.Zero);
        b.WaitForDatagram(TimeSpan.Zero);

        Assert.That(Take(receiver, sent.Count), Is.EquivalentTo(sent.Select(each => (each.Bytes, each.From.LocalAddress))));
        Assert.That(receiver.TryTake(new byte[IDatagramSocket.MaxDatagramLength], out _, out _), Is.False);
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

    private static List<(byte[], UdpAddress)> Take(IDatagramSocket socket, int count)
    {
        var (taken, buffer) = (new List<(byte[], UdpAddress)>(), new byte[IDatagramSocket.MaxDatagramLength]);
        for (var misses = 0; taken.Count < count && misses < 100;)
        {
            if (socket.TryTake(buffer, out var datagram, out var from))
                taken.Add((datagram.ToArray(), from));
            else
                socket.WaitForDatagram(TimeSpan.FromMilliseconds(++misses));
        }

        return taken;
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
