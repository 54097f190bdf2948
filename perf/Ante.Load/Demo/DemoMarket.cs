using System.Diagnostics;
using System.Net;
using Ante.Server;
using Ante.Server.Disks;
using Ante.Server.Gateway;
using Ante.Server.Journal;

namespace Ante.Load.Demo;

internal sealed record DemoSummary(
    int Series, long Quotes, long AbboChanges, long Trades, long Volume, long Windows, long Bought, long Sold, long ProcessorBytesAllocated,
    double Seconds)
{
    public bool AddsUp => Bought == Sold && Sold == Volume;
}

/// <summary>
/// A real server on UDP with its journal in a temporary folder, and simulated members who all run on the caller's thread.
/// </summary>
internal sealed class DemoMarket : IDisposable
{
    private readonly Floor floor;
    private readonly ExchangeServer server;
    private readonly SimulatedMember[] members;
    private readonly AnteClient audit;
    private readonly Pace wandering = new(perSecond: 20);
    private readonly Pace pinging = new(perSecond: 10);
    private readonly DirectoryInfo data;
    private readonly Stopwatch stopwatch;

    public DemoMarket(Chain chain, ServerOptions options)
    {
        WarmUp.Run();
        floor = new Floor(chain, traders: 4, firms: 2);
        Underlying = new Underlying(floor.Open);
        var keys = new MemoryKeys();
        data = Directory.CreateTempSubdirectory("ante-demo-");
        options = options with { Sync = SyncMode.Os, SnapshotInterval = TimeSpan.FromMinutes(1), KeepSnapshots = 1 };
        server = new ExchangeServer(
            options.Listen(), options, keys, new RealDisk(data.FullName), new StartUp(() => new FirstInputs([.. floor.Inputs])));
        server.Start();

        ClientOptions As(MemberName member) => new() { Server = server.Address, Key = keys.For(member), OpenSocket = options.OpenSocket };
        audit = AnteClient.Connect(
            As(ExchangeOperator.Name) with { Session = SessionOptions.WatchOnly | SessionOptions.Feed | SessionOptions.Audit }, Observer);
        members =
        [
            new Specialist(0, floor, Underlying),
            .. floor.Traders.Select(
                (_, place) => place == 0 ? new Joiner(1, floor, Underlying) : new Participant(1 + place, floor, Underlying)),
            .. floor.Firms.Select((_, place) => new Firm(10 + place, floor, Underlying)),
        ];
        foreach (var (place, name) in floor.Traders.Prepend(Floor.Specialist).Concat(floor.Firms).Index())
        {
            members[place].LogOn(As(name));

            // A large chain's snapshots take a while, and those who are on already must not fall silent.
            audit.Poll();
            Array.ForEach(members[..place], member => member.Client.Poll());
        }

        stopwatch = Stopwatch.StartNew();
    }

    public IPEndPoint Address => server.Address;

    public Underlying Underlying { get; }

    public Observer Observer { get; } = new();

    public MarketView Market => audit.Market;

    public TimeSpan Elapsed => stopwatch.Elapsed;

    public bool IsWindingDown => members[0].IsWindingDown;

    public DemoSummary Summary => new(
        floor.SeriesCount,
        Observer.Quotes,
        Observer.AbboChanges,
        Observer.Trades,
        Observer.Volume,
        Observer.WindowsClosed,
        members.Sum(member => member.Bought),
        members.Sum(member => member.Sold),
        server.Market.BytesAllocated,
        Math.Round(Elapsed.TotalSeconds, 1));

    /// <summary>Trades for that long, or until stopped, and then lets the open windows close. It calls back between turns.</summary>
    public DemoSummary Run(TimeSpan duration, Action betweenTurns, CancellationToken stop)
    {
        while (Elapsed < duration && !stop.IsCancellationRequested)
            Turn(betweenTurns);

        Array.ForEach(members, member => member.IsWindingDown = true);
        while (!members.All(member => member.HasAllAnswers))
            Turn(betweenTurns);

        // Each member's count is settled once every stream has caught up with the last window. If they never agree, say so.
        var lastAnswerSeen = Observer.Time + TimeSpan.FromMilliseconds(200);
        while (Observer.Time < lastAnswerSeen || Observer.OpenWindows.Count > 0)
            Turn(betweenTurns);
        for (var deadline = Elapsed + TimeSpan.FromSeconds(5); !Summary.AddsUp && Elapsed < deadline;)
            Turn(betweenTurns);
        return Summary;
    }

    public void Dispose()
    {
        Array.ForEach(members, member => member.Dispose());
        audit.LogOut();
        server.Dispose();
        data.Delete(recursive: true);
    }

    private void Turn(Action betweenTurns)
    {
        var now = Elapsed;
        if (wandering.IsDue(now))
            Underlying.Wander();
        if (pinging.IsDue(now))
            audit.TryPing(0);

        if (members.Sum(member => member.DoWork(now)) + audit.Poll() == 0)
            audit.WaitForData(TimeSpan.FromMilliseconds(1));
        if ((audit.WhyEnded ?? members.Select(member => member.Client.WhyEnded).FirstOrDefault(why => why is not null)) is { } ending)
            throw new ConnectionException($"a session of the demo ended: {ending}");
        betweenTurns();
    }
}
