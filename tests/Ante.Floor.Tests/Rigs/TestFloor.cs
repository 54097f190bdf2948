using System.Net;
using Ante.Scripts.Parsing;
using Ante.Scripts.Running;
using Ante.Scripts.Text;
using Ante.Server;
using Ante.Server.Disks;
using Ante.Server.Gateway;
using Ante.Server.Journal;

namespace Ante.Floor.Tests.Rigs;

/// <summary>
/// A real exchange on loopback, and its console. Windows and clocks last long, so that no test races them: <see cref="Pass"/> ends them.
/// </summary>
internal sealed class TestFloor : IDisposable
{
    public const string Market = """
        date 2029-01-02
        class XYZ window=10m hand-time=30m
        series XYZ300118C00050000 as A
        series XYZ300118P00050000 as B
        series XYZ300118C00055000 as C
        series XYZ300215C00050000 as D
        specialist SPEC XYZ
        trader T1 XYZ
        trader T2 XYZ
        trader T3
        firm F1
        broker B1
        official O1
        underlying XYZ 49.50
        SPEC mass-quote A 50@2.00 50@2.20 B 50@1.00 50@1.30 C 50@0.50 50@0.70 D 50@3.00 50@3.30
        SPEC open A
        SPEC open B
        SPEC open D
        """;

    public static readonly TimeSpan Patience = TimeSpan.FromSeconds(90);

    private static readonly ServerOptions Options =
        new() { Port = 0, Sync = SyncMode.Os, MaxSessions = 40, RateLimit = 0, Limits = new() { Orders = 20_000, Claims = 1000 } };

    private readonly TemporaryFolder folder = new();
    private readonly string setUp;
    private readonly string[] guests;
    private ExchangeServer server;
    private FloorConsole console;
    private volatile IPEndPoint exchange;

    public TestFloor(string setUp = Market, params string[] guests)
    {
        (this.setUp, this.guests) = (setUp, guests);
        Keys.For(ExchangeOperator.Name);
        StartExchange();
        StartConsole();
    }

    public MemoryKeys Keys { get; } = new();

    public Uri Address { get; private set; }

    public IPEndPoint Exchange => exchange;

    public string KeyOf(string member) => Keys.For(new MemberName(member)).Export();

    public void StartExchange()
    {
        var startUp = new StartUp(() => new FirstInputs(SetUp.From(TextSource.FromText("set-up", setUp), limits: Options.Limits).Inputs));
        server = new ExchangeServer(Options.Listen(), Options, Keys, new RealDisk(folder.Path), startUp);
        server.Start();
        exchange = server.Address;
    }

    public void StopExchange()
    {
        server.Stop();
        server.Dispose();
        server = null;
    }

    /// <summary>At the same address as before, if there was one.</summary>
    public void StartConsole()
    {
        Array.ForEach(guests, guest => KeyOf(guest));
        console = new FloorConsole(new FloorOptions
        {
            Listen = new IPEndPoint(IPAddress.Loopback, Address?.Port ?? 0),
            HostNames = ["floor.test"],
            Exchange = () => exchange,
            Keys = Keys,
            Disk = new RealDisk(folder.Path),
            Admitted = member => Keys.For(member),
            Guests = [.. guests.Select(guest => new MemberName(guest))],
        });
        Address = new Uri(console.Address);
    }

    public void StopConsole()
    {
        console.Dispose();
        console = null;
    }

    /// <summary>Moves the exchange's clock on.</summary>
    public void Pass(TimeSpan time) => server.Clock.StartAt(server.Clock.StampAt(server.Clock.NowNs) + time);

    /// <summary>Sends a script's lines as the members' own programs would, and gives the events.</summary>
    public List<string> Run(string script)
    {
        List<string> events = [];
        var transcriber = new Transcriber(events.Add);
        var options = new ClientOptions { Server = exchange, Key = Keys.For(ExchangeOperator.Name), LogonTimeout = Patience };
        using var venue = new LiveVenue(options, member => Keys.For(new MemberName(member)), transcriber);
        var runner = new ScriptRunner(venue, transcriber);
        foreach (var line in ScriptParser.Parse(TextSource.FromText("script", script)))
            runner.Run(line.Statement);
        Assert.That(events, Has.None.StartsWith("rejected"));
        return events;
    }

    public void Dispose()
    {
        console?.Dispose();
        server?.Dispose();
        folder.Dispose();
    }
}
