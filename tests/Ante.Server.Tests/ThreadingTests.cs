using System.Net;
using Ante.Scripts.Text;
using Ante.Server.Gateway;
using Ante.Server.Threading;

namespace Ante.Server.Tests;

/// <summary>Real threads, sockets and time.</summary>
[FixtureLifeCycle(LifeCycle.InstancePerTestCase)]
public sealed class ThreadingTests : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(60);

    private readonly MemoryKeys keys = new();
    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [TestCase("Shared", "Backoff")]
    [TestCase("Shared", "Spin")]
    [TestCase("Dedicated", "Backoff")]
    [TestCase("Dedicated", "Yield")]
    public void Members_trade_timers_fire_and_a_stop_says_goodbye(string threading, string idling)
    {
        using var server =
            Start(new() { Threading = Enum.Parse<ThreadingMode>(threading), Idling = Enum.Parse<Idling>(idling), RingSize = 4 });
        using var firm = LogOn(server, "F1");
        using var trader = LogOn(server, "T1");
        for (var order = 0; order < 3000; order++)
            firm.Order($"o{order}", Side.Sell, 1, 2.20m);
        PollUntil(() => firm.Messages.Count > 6000, firm, trader);

        trader.Order("t1", Side.Buy, 3000, 2.20m);
        PollUntil(() => trader.Of(MessageType.Allocated).Count == 1 && firm.Messages.Count > 9000, firm, trader);
        var stopping = Task.Run(server.Stop);
        PollUntil(() => stopping.IsCompleted && firm.Client.WhyEnded is not null, firm, trader);

        Assert.That(firm.Events.Select(each => Schema.HeaderOf(each).Number), Is.EqualTo(Enumerable.Range(1, 9000)));
        Assert.That(AllocatedDecoder.Wrap(trader.Of(MessageType.Allocated)[0]).Size, Is.EqualTo(3000));
        Assert.That(firm.Client.WhyEnded, Is.EqualTo("the server is stopping"));
        Assert.That(Verification.Of(new RealDisk(folder.Path)).Snapshots, Is.EqualTo(1));
    }

    [TestCase("Shared", 0, "gateway")]
    [TestCase("Dedicated", 0, "gateway")]
    [TestCase("Shared", 1, "publisher")]
    [TestCase("Dedicated", 1, "publisher")]
    public async Task A_stage_that_throws_is_reported_by_name(string threading, int brokenSocket, string stage)
    {
        var (failure, sockets) =
            (new TaskCompletionSource<string>(TaskCreationOptions.RunContinuationsAsynchronously), new List<BreakableSocket>());
        using var server = Start(new()
        {
            Threading = Enum.Parse<ThreadingMode>(threading),
            OnFailure = (name, problem) => failure.SetResult($"{name}: {problem.Message}"),
            OpenSocket = local =>
            {
                sockets.Add(new BreakableSocket(UdpSocket.Bind(local)));
                return sockets[^1];
            },
        });
        sockets[brokenSocket].IsBroken = true;
        Assert.That(await failure.Task.WaitAsync(Patience), Is.EqualTo($"{stage}: broken"));
    }

    [Test]
    public void A_server_listens_on_loopback_unless_told_otherwise()
    {
        using var server = Start(new());
        Assert.That(server.Address.Address, Is.EqualTo(IPAddress.Loopback));
    }

    private static void PollUntil(Func<bool> isDone, params TestMember[] members) =>
        Assert.That(SpinWait.SpinUntil(() => members.Sum(member => member.Poll()) == 0 && isDone(), Patience));

    private ExchangeServer Start(ServerOptions options)
    {
        options = options with { Port = 0, Limits = TestExchange.Small, MaxSessions = 8, SegmentLength = 1 << 16 };
        var setUp = TextSource.FromText("set-up", TestExchange.OneOpenSeries.Replace("class XYZ", "class XYZ window=50ms"));
        var startUp = new StartUp(() => new FirstInputs(SetUp.From(setUp, limits: TestExchange.Small).Inputs));
        var server = new ExchangeServer(options.Listen(), options, keys, new RealDisk(folder.Path), startUp);
        server.Start();
        return server;
    }

    private TestMember LogOn(ExchangeServer server, string member) =>
        new(new ClientOptions
        {
            Server = server.Address,
            Key = keys.For(new MemberName(member)),
            Session = SessionOptions.None,
            ReconnectTimeout = TimeSpan.Zero,
        });

    private sealed class BreakableSocket(IDatagramSocket inner) : IDatagramSocket
    {
        public volatile bool IsBroken;

        public UdpAddress LocalAddress => inner.LocalAddress;

        public int Receive(Span<byte> buffer, out UdpAddress from) =>
            IsBroken ? throw new InvalidOperationException("broken") : inner.Receive(buffer, out from);

        public void Send(ReadOnlySpan<byte> datagram, UdpAddress to) => inner.Send(datagram, to);

        public void WaitForDatagram(TimeSpan timeout) => inner.WaitForDatagram(timeout);

        public void Dispose() => inner.Dispose();
    }
}
