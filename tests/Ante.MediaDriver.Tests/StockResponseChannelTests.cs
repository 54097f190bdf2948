using Adaptive.Agrona.Concurrent;
using Ante.Server;
using Ante.Server.Gateway;
using AeronClient = Adaptive.Aeron.Aeron;

namespace Ante.MediaDriver.Tests;

public class StockResponseChannelTests
{
    [Test]
    public void The_official_client_logs_on_to_our_own_transport_by_a_response_channel()
    {
        using var driver = new JavaDriver();
        using var folder = new TemporaryFolder();
        var (keys, responsePort) = (new MemoryKeys(), Ports.Free());
        var options = new ServerOptions { Port = 0, Limits = new() { Orders = 1000 }, Channels = new() { ResponsePort = responsePort } };
        var setUp = SetUp.From(Scripts.Text.TextSource.FromText("set-up", "date 2029-01-02\nfirm F1"), limits: options.Limits);
        using var server = new ExchangeServer(options.Listen(), options, keys, new RealDisk(folder.Path), new(() => new(setUp.Inputs)));
        server.Start();

        using var aeron = AeronClient.Connect(new AeronClient.Context().AeronDirectoryName(driver.Directory));
        using var events =
            aeron.AddSubscription($"aeron:udp?control-mode=response|control=127.0.0.1:{responsePort}|endpoint=127.0.0.1:0", 7);
        using var commands = aeron.AddPublication(
            $"aeron:udp?endpoint={server.Address}|response-correlation-id={events.RegistrationId}|term-length=64k", Schema.CommandStream);
        Assert.That(() => commands.IsConnected, Is.True.After(60_000, 10));

        var key = keys.For(new MemberName("F1"));
        var now = Timestamp.From(DateTimeOffset.UtcNow);
        var logon = new LogonEncoder(new byte[256]) { Member = key.Member, Nonce = now, ResponseStream = 7 };
        LogonSignature.Sign(logon, key.Secret);
        byte[][] sent = [logon.Encoded.ToArray(), new ViewOrdersEncoder(new byte[64]) { CommandNumber = 1 }.Encoded.ToArray()];
        Assert.That(sent.Select(message => commands.Offer(new UnsafeBuffer(message))).ToList(), Is.All.Positive);

        List<MessageType> heard = [];
        List<MessageType> Listen()
        {
            events.Poll((buffer, offset, _, _) => heard.Add((MessageType)buffer.GetShort(offset + sizeof(ushort))), 10);
            return heard;
        }

        Assert.That(Listen, Is.EqualTo([MessageType.LoggedOn, MessageType.Accepted]).After(60_000, 10));
    }
}
