using Ante.Server;
using Ante.Server.Tests.Transports;

namespace Ante.MediaDriver.Tests;

public enum Way
{
    SharedMemory,
    Udp,

    /// <summary>Our own client, against a server on the driver.</summary>
    UdpToTheDriver,

    /// <summary>A client on the driver, against the server's own port.</summary>
    UdpFromTheDriver,

    /// <summary>On the channel that ANTE_FEED_CHANNEL names, or else in shared memory.</summary>
    SharedFeed,
}

[TestFixture(Way.SharedMemory)]
[TestFixture(Way.Udp)]
[TestFixture(Way.UdpToTheDriver)]
[TestFixture(Way.UdpFromTheDriver)]
[TestFixture(Way.SharedFeed)]
public class DriverTests(Way way) : TransportContract
{
    private JavaDriver driver;
    private int port;

    [OneTimeSetUp]
    public void StartDriver() => driver = new JavaDriver();

    [OneTimeTearDown]
    public void StopDriver() => driver?.Dispose();

    [Test]
    public void A_command_sent_while_the_driver_is_down_is_done_once_when_it_is_back() => Interrupt(driver.Kill, driver.Start);

    [Test]
    public void Those_who_join_a_busy_feed_get_each_trade_once_and_in_order()
    {
        var (firm, readers) = (LogOn("F1"), new List<Ante.Server.Tests.TestMember>());
        for (var order = 1; order <= 40; order++)
        {
            firm.Order($"o{order}", Side.Buy, 1, null);
            firm.Poll();
            if (order % 10 == 1)
                readers.Add(LogOn("T1", SessionOptions.Feed | SessionOptions.WatchOnly));
        }

        Until(() => readers.TrueForAll(reader => reader.Client.Market.Series[0].Offer.Size == 10));
        foreach (var reader in readers)
        {
            var numbers = reader.Of(MessageType.Trade).ConvertAll(trade => (int)TradeDecoder.Wrap(trade).TradeNumber);
            Assert.That(numbers, Has.Count.GreaterThan(8).And.EqualTo(Enumerable.Range(41 - numbers.Count, numbers.Count)));
        }
    }

    [Test]
    public void A_directory_with_no_driver_and_a_channel_that_is_none_are_named()
    {
        using var empty = new TemporaryFolder();
        var missing = new ClientChannels { Commands = "aeron:ipc", Directory = empty.Path };
        Assert.That(
            () => new Ante.Server.Tests.TestMember(new ClientOptions { Key = MemberKey.Generate(new("F1")), Channels = missing }),
            Throws.TypeOf<ConnectionException>().With.Message.EqualTo($"no media driver runs in {empty.Path}"));
        Assert.That(
            new Channels { Commands = "aeron:tcp", Directory = driver.Directory }.Check,
            Throws.TypeOf<IOException>().With.Message.StartsWith("the media driver cannot serve aeron:tcp"));
    }

    private protected override Channels ServersChannels() => new()
    {
        Directory = driver.Directory,
        Feed = way == Way.SharedFeed ? Environment.GetEnvironmentVariable("ANTE_FEED_CHANNEL") ?? "aeron:ipc" : null,
        Commands = way switch
        {
            Way.SharedMemory => "aeron:ipc",
            Way.Udp or Way.UdpToTheDriver => $"aeron:udp?endpoint=127.0.0.1:{port = Ports.Free()}",
            _ => null,
        },
    };

    private protected override ClientOptions Reach(ClientOptions plain, Channels servers) => way switch
    {
        Way.UdpToTheDriver => plain with { Server = new(plain.Server.Address, port) },
        Way.UdpFromTheDriver =>
            plain with { Channels = new() { Commands = $"aeron:udp?endpoint={plain.Server}", Directory = driver.Directory } },
        _ => plain with { Channels = new() { Commands = servers.Commands, Feed = servers.Feed, Directory = driver.Directory } },
    };
}
