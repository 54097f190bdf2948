using System.Net;
using Ante.Market;
using Ante.Scripts.Text;
using Ante.Server.Gateway;

namespace Ante.Server.Tests;

/// <summary>A real server and real clients on one thread, with a network and a clock that move only when the test does.</summary>
internal sealed class TestExchange : IDisposable
{
    public const string OneOpenSeries = """
        date 2029-01-02
        class XYZ
        series XYZ300118C00050000 as A
        specialist SPEC XYZ
        trader T1 XYZ
        firm F1
        firm F2
        SPEC quote A 50@2.00 50@2.20
        SPEC open A
        """;

    public static readonly MarketLimits Small = new() { Orders = 100_000, Claims = 10_000 };

    private readonly FakeNetwork network = new();
    private readonly List<IPolled> members = [];
    private readonly double faults;
    private readonly string? setUp;
    private Cable cable = new();
    private int sockets;

    /// <param name="faults">The share of all datagrams that is lost, the share that is repeated, and the share that is reordered.</param>
    public TestExchange(string? setUp = OneOpenSeries, double faults = 0, ServerOptions? options = null, IDisk? disk = null)
    {
        (this.faults, this.setUp, Disk) = (faults, setUp, disk ?? new FakeDisk(seed: 1));
        Options = (options ?? new() { MaxSessions = 40 }) with { Time = Time, Limits = Small, Report = Log.Add };
        Options =
            Options with { OpenSocket = local => cable.Plug(OpenSocket(local)), SegmentLength = Math.Min(Options.SegmentLength, 1 << 16) };
        Restart();
    }

    internal interface IPolled : IDisposable
    {
        int Poll();
    }

    public ManualTime Time { get; } = new();

    public MemoryKeys Keys { get; } = new();

    public IDisk Disk { get; }

    /// <summary>For the next start.</summary>
    public ServerOptions Options { get; set; }

    public List<LogEntry> Log { get; } = [];

    /// <summary>What a terminal would show of the log.</summary>
    public List<string> Reports => [.. Log.Where(entry => LogLines.Shows(LogFormat.Plain, entry.Event)).Select(entry => entry.Message)];

    /// <summary>Null while it is down.</summary>
    public ExchangeServer Server { get; private set; }

    /// <summary>If set, the market's time stands still there while the network's goes on.</summary>
    public Timestamp? FrozenAt { get; set; }

    public IDatagramSocket OpenSocket(IPEndPoint local) =>
        new WaitingSocket(new FaultySocket(network.Bind(local.Port), sockets++, faults, faults, faults), Turn);

    public ClientOptions OptionsFor(string member, SessionOptions session = SessionOptions.None) =>
        new() { Key = Keys.For(new MemberName(member)), Session = session, Time = Time, OpenSocket = OpenSocket };

    public TestMember LogOn(string member, SessionOptions session = SessionOptions.None) =>
        Add(new TestMember(OptionsFor(member, session)));

    public T Add<T>(T member)
        where T : IPolled
    {
        members.Add(member);
        return member;
    }

    /// <summary>The member's program hangs: it is no longer polled.</summary>
    public void Stall(IPolled member) => members.Remove(member);

    public void Crash()
    {
        cable.IsCut = true;
        Server?.Dispose();
        (Server, cable) = (null, new Cable());
    }

    public void Stop()
    {
        Server.Stop();
        Crash();
    }

    /// <summary>Crashes it first, if it is up.</summary>
    public void Restart(Timestamp? clock = null, params InputPlace[] skips)
    {
        Crash();
        var startUp =
            new StartUp(() => new FirstInputs(setUp is null ? [] : SetUp.From(TextSource.FromText("set-up", setUp), limits: Small).Inputs));
        Server = new ExchangeServer(Options.Listen(), Options, Keys, Disk, startUp with { Clock = clock, Skips = skips });
    }

    public void Run(double seconds = 0.01)
    {
        for (var end = Time.Elapsed + TimeSpan.FromSeconds(seconds); Time.Elapsed < end;)
            Turn();
    }

    public void Dispose()
    {
        members.ForEach(member => member.Dispose());
        Server?.Dispose();
    }

    private void Turn()
    {
        Time.Elapsed += TimeSpan.FromMilliseconds(1);
        if (FrozenAt is { } time)
            Server.Clock.StartAt(time);
        while ((Server?.DoWork() ?? 0) + members.Sum(member => member.Poll()) > 0)
            continue;
    }
}
