namespace Ante.Server.Tests.Transports;

public class OwnTransportTests : TransportContract
{
    [Test]
    public void Without_the_adapter_a_channel_is_refused_by_name() => Assert.That(
        () => new ServerOptions { Port = 0, Channels = new() { Commands = "aeron:ipc" } }.Listen(),
        Throws.TypeOf<IOException>().With.Message.Contains("build.ps1 media-driver"));

    [TestCase(SessionOptions.Feed | SessionOptions.SharedFeed, null, "the exchange has no feed-channel")]
    [TestCase(SessionOptions.None, 1, "there is no response channel for it")]
    public void A_logon_that_asks_for_a_way_that_the_server_lacks_is_told_so(SessionOptions session, int? responsePort, string why)
    {
        using var exchange = new TestExchange();
        var options = exchange.OptionsFor("F1", session) with { Channels = new() { ResponseChannelPort = responsePort } };
        Assert.That(() => new TestMember(options), Throws.TypeOf<ConnectionException>().With.Message.EndsWith(why));
    }

    private protected override Channels ServersChannels() => new();

    private protected override ClientOptions Reach(ClientOptions plain, Channels servers) => plain;
}

/// <summary>The member's sockets drop whatever comes from an address that they have not sent to, as a router's would.</summary>
public class ResponseChannelTests : TransportContract
{
    private protected override Channels ServersChannels() => new() { ResponsePort = Ports.Free() };

    private protected override ClientOptions Reach(ClientOptions plain, Channels servers) => plain with
    {
        Channels = new() { ResponseChannelPort = servers.ResponsePort },
        OpenSocket = local => new BehindRouter(UdpSocket.Bind(local)),
    };

    private sealed class BehindRouter(IDatagramSocket inner) : IDatagramSocket
    {
        private readonly HashSet<UdpAddress> sentTo = [];

        /// <summary>Not the one that the world sees.</summary>
        public UdpAddress LocalAddress => inner.LocalAddress.WithPort(9);

        public int Receive(Span<byte> buffer, out UdpAddress from) =>
            inner.Receive(buffer, out from) is var length && sentTo.Contains(from) ? length : -1;

        public void Send(ReadOnlySpan<byte> datagram, UdpAddress to)
        {
            sentTo.Add(to);
            inner.Send(datagram, to);
        }

        public void WaitForDatagram(TimeSpan timeout) => inner.WaitForDatagram(timeout);

        public void Dispose() => inner.Dispose();
    }
}
