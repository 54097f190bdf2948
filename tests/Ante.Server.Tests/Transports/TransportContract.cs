using System.Diagnostics;
using System.Net;
using Ante.Scripts.Text;
using Ante.Server.Gateway;

namespace Ante.Server.Tests.Transports;

/// <summary>What holds however a member reaches the exchange. The server has real threads, and real sockets or a real driver.</summary>
public abstract class TransportContract : IDisposable
{
    private const int Series = Schema.MaxMassQuoteEntries;

    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    private readonly MemoryKeys keys = new();
    private readonly List<TestMember> members = [];
    private TemporaryFolder folder;
    private ExchangeServer server;
    private ServerOptions options;

    [SetUp]
    public void Start()
    {
        folder = new TemporaryFolder();
        options = new ServerOptions { Port = Ports.Free(), MaxSessions = 16, RateLimit = 0, SessionBuffer = 1 << 21, Sync = SyncMode.Os };
        options = options with { Channels = ServersChannels(), Limits = TestExchange.Small };
        StartServer();
    }

    [TearDown]
    public void Dispose()
    {
        members.ForEach(member => member.Dispose());
        members.Clear();
        server?.Dispose();
        folder?.Dispose();
        (server, folder) = (null, null);
        GC.SuppressFinalize(this);
    }

    [Test]
    public void A_member_logs_on_gets_the_feed_and_trades()
    {
        var firm = LogOn("F1", SessionOptions.Feed);
        firm.Order("o1", Side.Buy, 5, null);
        Until(() => firm.Answers.Length == 1 && firm.Client.Market.Series[0].Offer.Size == 45);

        Assert.That(firm.Client.Market.Series, Has.Count.EqualTo(Series));
        Assert.That(
            new[] { MessageType.Fill, MessageType.Trade, MessageType.Pong }.Select(type => firm.Of(type).Count), Is.EqualTo([1, 1, 0]));
    }

    [Test]
    public void A_wrong_key_is_told_so() => Assert.That(
        () => new TestMember(OptionsFor("F1") with { Key = MemberKey.Generate(new MemberName("F1")) }),
        Throws.TypeOf<ConnectionException>().With.Message.EndsWith("unknown member or wrong key"));

    [Test]
    public void A_displaced_session_is_told_so_and_does_not_come_back()
    {
        var first = LogOn("F1");
        LogOn("F1");
        Until(() => first.Client.WhyEnded is not null);
        Assert.That(first.Client.WhyEnded, Is.EqualTo(LogoutReason.Displaced.Describe()));
    }

    [Test]
    public void A_program_that_ends_without_logging_out_is_a_disconnect()
    {
        var (firm, watcher) = (LogOn("F2"), LogOn("F2", SessionOptions.WatchOnly));
        firm.Order("o1", Side.Buy, 5, 1.00m);
        Until(() => firm.Answers.Length == 1);
        members.Remove(firm);
        firm.Dispose();
        Until(() => watcher.Of(MessageType.OrderCancelled).Count > 0);
        Assert.That(OrderCancelledDecoder.Wrap(watcher.Events[^1]).Reason, Is.EqualTo(CancelReason.Disconnect));
    }

    [Test]
    public void The_longest_command_arrives_whole()
    {
        var specialist = LogOn("SPEC");
        Assert.That(specialist.Client.TrySend(MassQuote(size: 10)));
        Until(() => specialist.Answers.Length == 1);
        Assert.That(MassQuoteAnswerDecoder.Wrap(specialist.Events[^1]).Accepted, Is.EqualTo(Schema.MaxMassQuoteEntries));
    }

    [Test]
    public void A_flood_is_held_back_and_a_reader_who_stops_loses_no_event_and_gets_the_latest_of_the_feed()
    {
        const int Orders = 60_000;
        var (firm, specialist) = (LogOn("F1"), LogOn("SPEC"));
        var (stalled, reader) = (LogOn("F1", SessionOptions.WatchOnly), LogOn("T1", SessionOptions.Feed));
        members.RemoveAll(member => member == stalled || member == reader);

        // Far more than the buffers and windows between them hold.
        var refused = 0;
        for (var sent = 0; sent < Orders;)
        {
            var isSent = firm.Client.TryOrder(new OrderId($"o{sent}"), Side.Buy, default, 1, Price.FromDollars(1), TimeInForce.Ioc);
            (sent, refused) = isSent ? (sent + 1, refused) : (sent, refused + 1);
            if (!isSent)
                Until(() => firm.Poll() > 0);
        }

        for (var size = 10; size <= 400; size++)
            Until(() => specialist.Client.TrySend(MassQuote(size)));
        Until(() => !firm.Client.AwaitsAnswers && !specialist.Client.AwaitsAnswers);
        members.AddRange([stalled, reader]);
        Until(() => stalled.Client.NextEventNumber == firm.Client.NextEventNumber && reader.Client.Market.Series[0].Bid.Size == 400);

        Assert.That(refused, Is.Positive);
        Assert.That(stalled.EventNumbers.SequenceEqual(Enumerable.Range(1, 2 * Orders).Select(number => (long)number)));
    }

    [Test]
    public void A_command_sent_while_the_server_is_down_is_done_once_when_it_is_back() => Interrupt(StopServer, StartServer);

    private protected abstract Channels ServersChannels();

    private protected abstract ClientOptions Reach(ClientOptions plain, Channels servers);

    protected void Interrupt(Action stop, Action start)
    {
        var firm = LogOn("F1", SessionOptions.Feed);
        firm.Order("before", Side.Buy, 1, null);
        Until(() => firm.Answers.Length == 1);
        stop();
        Until(() => !firm.Client.IsConnected);
        firm.Order("during", Side.Buy, 2, null);
        start();

        Until(() => firm.Answers.Length == 2 && firm.Client.Market.Series[0].Offer.Size == 47);
        firm.Order("after", Side.Buy, 4, null);
        Until(() => firm.Answers.Length == 3 && firm.Client.Market.Series[0].Offer.Size == 43);
        Assert.That(firm.Of(MessageType.Fill).Select(fill => FillDecoder.Wrap(fill).Size), Is.EqualTo(new[] { 1, 2, 4 }));
    }

    private protected TestMember LogOn(string member, SessionOptions session = SessionOptions.None)
    {
        members.Add(new TestMember(OptionsFor(member) with { Session = session }));
        return members[^1];
    }

    protected void Until(Func<bool> holds)
    {
        for (var waited = Stopwatch.StartNew(); !holds();)
        {
            if (waited.Elapsed > Patience)
                Assert.Fail($"It never came. Sessions: {string.Join(", ", members.Select(member => member.Client.WhyEnded ?? "on"))}");
            if (members.Sum(member => member.Poll()) == 0)
                Thread.Sleep(1);
        }
    }

    private static byte[] MassQuote(int size)
    {
        var quotes = new MassQuoteEncoder(new byte[Schema.MaxMessageLength]);
        for (var series = 0; series < Schema.MaxMassQuoteEntries; series++)
        {
            var quote = quotes.AddToQuotes();
            (quote.Series, quote.BidPrice, quote.BidSize) = (new SeriesId(series), Price.FromDollars(2), size);
            (quote.OfferPrice, quote.OfferSize) = (Price.FromDollars(2.2m), size);
        }

        return quotes.Encoded.ToArray();
    }

    private ClientOptions OptionsFor(string member) => Reach(
        new ClientOptions
        {
            Key = keys.For(new MemberName(member)),
            Server = new IPEndPoint(IPAddress.Loopback, options.Port),
            LogonTimeout = TimeSpan.FromSeconds(20),
            ReconnectTimeout = Patience,
            BufferLength = 1 << 18,
        },
        options.Channels);

    private void StartServer()
    {
        var listings = Enumerable.Range(1, Series).Select(strike => $"series XYZ300118C{strike:00000}000\n"
            + $"SPEC quote XYZ300118C{strike:00000}000 50@2.00 50@2.20");
        var script = $"date 2029-01-02\nclass XYZ\nspecialist SPEC XYZ\ntrader T1 XYZ\nfirm F1\nfirm F2\nF2 protect on-disconnect=all\n"
            + $"{string.Join('\n', listings)}\nSPEC open-class XYZ";
        var startUp = new StartUp(() => new FirstInputs(SetUp.From(TextSource.FromText("set-up", script), limits: options.Limits).Inputs));
        server = new ExchangeServer(options.Listen(), options, keys, new RealDisk(folder.Path), startUp);
        server.Start();
    }

    private void StopServer()
    {
        server.Stop();
        server.Dispose();
        server = null;
    }
}
