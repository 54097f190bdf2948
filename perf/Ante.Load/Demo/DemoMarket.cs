using System.Diagnostics;
using System.Net;
using Ante.Server;
using Ante.Server.Disks;
using Ante.Server.Gateway;
using Ante.Server.Journal;

namespace Ante.Load.Demo;

internal sealed record DemoSummary(
    int Series, long Quotes, long AbboChanges, long Trades, long Volume, long Windows, long Bought, long Sold, long ProcessorBytesAllocated,
    double Seconds, long ClosingTrades)
{
    public bool AddsUp => Bought == Sold && Sold == Volume;
}

/// <summary>
/// A real server on UDP with its journal in a temporary folder, and simulated members who all run on the caller's thread.
/// </summary>
internal sealed class DemoMarket : IDisposable
{
    // A subscriber that falls far behind misses trades, and the audit must count them all. So the members wait for it.
    private const int MostUnaudited = 16;

    private readonly Floor floor;
    private readonly ExchangeServer server;
    private readonly SimulatedMember[] members;
    private readonly Operator exchange;
    private readonly Specialist specialist;
    private readonly Joiner joiner;
    private readonly Firm[] firms;
    private readonly AnteClient audit;
    private readonly Pace pinging = new(perSecond: 10);
    private readonly DirectoryInfo data;
    private readonly Stopwatch stopwatch;

    public DemoMarket(Chain chain, ServerOptions options)
    {
        WarmUp.Run();
        floor = new Floor(chain, traders: 4, firms: 2);
        Scene = new Scene(floor);
        var keys = new MemoryKeys();
        data = Directory.CreateTempSubdirectory("ante-demo-");
        options = options with { Sync = SyncMode.Os, SnapshotInterval = TimeSpan.FromMinutes(1), KeepSnapshots = 1 };
        server = new ExchangeServer(
            options.Listen(), options, keys, new RealDisk(data.FullName), new StartUp(() => new FirstInputs([.. floor.Inputs])));
        server.Start();

        ClientOptions As(MemberName member) => new() { Server = server.Address, Key = keys.For(member), OpenSocket = options.OpenSocket };
        audit = AnteClient.Connect(
            As(ExchangeOperator.Name) with { Session = SessionOptions.WatchOnly | SessionOptions.Feed | SessionOptions.Audit }, Observer);
        (exchange, specialist, joiner) = (new Operator(Scene), new Specialist(0, Scene), new Joiner(1, Scene));
        firms = [.. floor.Firms.Select((_, place) => new Firm(10 + place, floor, Scene))];
        members =
        [
            exchange,
            specialist,
            joiner,
            .. Enumerable.Range(2, floor.Traders.Length - 1).Select(seed => new Streamer(seed, Scene, widening: 0.75 + 0.125 * seed)),
            .. firms,
        ];
        foreach (var (place, name) in floor.Members.Index())
        {
            members[place].LogOn(As(name));

            // A large chain's snapshots take a while, and those who are on already must not fall silent.
            audit.Poll();
            Array.ForEach(members[..place], member => member.Client.Poll());
        }

        joiner.JoinEveryClass();
        while (Unaudited > 0)
            Poll(isQuiet: true);
        stopwatch = Stopwatch.StartNew();
    }

    public IPEndPoint Address => server.Address;

    public Scene Scene { get; }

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
        Math.Round(Elapsed.TotalSeconds, 1),
        Observer.ClosingTrades);

    private long Unaudited => members.Sum(member => member.Client.LastCommandNumber) - Observer.Answers;

    /// <summary>
    /// Trades for that long, or until stopped, lets the open windows close, and ends the day with a closing rotation. It calls back
    /// between turns.
    /// </summary>
    public DemoSummary Run(TimeSpan duration, Action betweenTurns, CancellationToken stop)
    {
        while (Elapsed < duration && !stop.IsCancellationRequested)
            Turn(betweenTurns);

        Array.ForEach(members, member => member.IsWindingDown = true);
        foreach (var (place, firm) in firms.Index())
            firm.OrderAtTheClose(place % 2 == 0 ? Side.Buy : Side.Sell);
        Settle(betweenTurns);

        exchange.CutOff(Observer.Time);
        Settle(betweenTurns);
        specialist.CloseFeatured();
        Settle(betweenTurns);
        specialist.CloseEveryClass();
        Settle(betweenTurns);

        // Each member's count is settled once every stream has caught up with the last window. If they never agree, say so.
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

    /// <summary>Waits until the members and the audit have seen every answer, and no window is open.</summary>
    private void Settle(Action betweenTurns)
    {
        while (Unaudited > 0 || Observer.OpenWindows.Count > 0 || !members.All(member => member.HasAllAnswers))
            Turn(betweenTurns);
    }

    private void Turn(Action betweenTurns)
    {
        if (pinging.IsDue(Elapsed))
            audit.TryPing(0);
        Poll(isQuiet: Unaudited > MostUnaudited);
        betweenTurns();
    }

    /// <param name="isQuiet">The members only listen, and answer what they hear.</param>
    private void Poll(bool isQuiet)
    {
        if (members.Sum(member => isQuiet ? member.Client.Poll() : member.DoWork(Elapsed)) + audit.Poll() == 0)
            audit.WaitForData(TimeSpan.FromMilliseconds(1));
        if ((audit.WhyEnded ?? members.Select(member => member.Client.WhyEnded).FirstOrDefault(why => why is not null)) is { } ending)
            throw new ConnectionException($"a session of the demo ended: {ending}");
    }
}
