using System.Diagnostics;
using System.Net;
using Ante.Load.Demo.Casts;
using Ante.Load.Measuring;
using Ante.Server;
using Ante.Server.Disks;
using Ante.Server.Gateway;
using Ante.Server.Journal;

namespace Ante.Load.Demo;

/// <summary>
/// A real server on UDP with its journal in a temporary folder, and simulated members who all run on the caller's thread.
/// </summary>
internal sealed class DemoMarket : IDisposable
{
    // A subscriber that falls far behind misses trades, and the audit must count them all. So the members wait for it.
    // A member may send four mass quotes in a turn, each with events for hundreds of series, and 1 MB is too far behind.
    private const int MostUnaudited = 8;

    private readonly ExchangeServer server;
    private readonly SimulatedMember[] members;
    private readonly AnteClient audit;
    private readonly Pace pinging = new(perSecond: 10);
    private readonly ScratchFolder data;
    private readonly Stopwatch stopwatch;
    private int nextToAct;

    public DemoMarket(Cast cast, ServerOptions options)
    {
        WarmUp.Run();
        (Cast, Observer) = (cast, new Observer(cast.Tallies));
        data = new ScratchFolder(Path.GetTempPath(), "demo");
        options = options with { Sync = SyncMode.Os, SnapshotInterval = TimeSpan.FromMinutes(1), KeepSnapshots = 1 };
        Disk = new RealDisk(data.Path);
        server = new ExchangeServer(options.Listen(), options, Keys, Disk, new StartUp(() => new FirstInputs([.. cast.Inputs])));
        server.Start();

        ClientOptions As(MemberName member) => new() { Server = server.Address, Key = Keys.For(member), OpenSocket = options.OpenSocket };
        audit = AnteClient.Connect(
            As(ExchangeOperator.Name) with { Session = SessionOptions.WatchOnly | SessionOptions.Feed | SessionOptions.Audit }, Observer);
        members = [.. cast.Members.Values];
        foreach (var (place, name) in cast.Members.Keys.Index())
        {
            members[place].LogOn(As(name));

            // A large chain's snapshots take a while, and those who are on already must not fall silent.
            audit.Poll();
            Array.ForEach(members[..place], member => member.Client.Poll());
        }

        cast.Open();
        while (Unaudited > 0)
            Poll(isQuiet: true);
        stopwatch = Stopwatch.StartNew();
    }

    public IPEndPoint Address => server.Address;

    public MemoryKeys Keys { get; } = new();

    public RealDisk Disk { get; }

    public Cast Cast { get; }

    public Observer Observer { get; }

    public MarketView Market => audit.Market;

    public TimeSpan Elapsed => stopwatch.Elapsed;

    public bool IsWindingDown => members[0].IsWindingDown;

    public DemoSummary Summary => Cast.Tallies.Aggregate(Totals, (summary, tally) => tally.AddTo(summary));

    private DemoSummary Totals => new(
        Cast.SeriesCount,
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

    /// <summary>Trades for that long, or until stopped, and ends as its model does. It calls back between turns.</summary>
    public DemoSummary Run(TimeSpan duration, Action betweenTurns, CancellationToken stop)
    {
        while (Elapsed < duration && !stop.IsCancellationRequested)
            Turn(betweenTurns);

        Array.ForEach(members, member => member.IsWindingDown = true);
        Cast.Close(Observer, () => Settle(betweenTurns));

        // Each member's count is settled once every stream has caught up with the last window. If they never agree, say so.
        for (var deadline = Elapsed + TimeSpan.FromSeconds(5); !Totals.AddsUp && Elapsed < deadline;)
            Turn(betweenTurns);
        return Summary;
    }

    public void Dispose()
    {
        Array.ForEach(members, member => member.Dispose());
        audit.LogOut();
        server.Dispose();
        data.Dispose();
    }

    /// <summary>Waits until the members and the audit have seen every answer, and no window or delivery is open.</summary>
    private void Settle(Action betweenTurns)
    {
        while (Unaudited > 0 || Observer.Pending > 0 || !members.All(member => member.HasAllAnswers))
            Turn(betweenTurns);
    }

    private void Turn(Action betweenTurns)
    {
        if (pinging.IsDue(Elapsed))
            audit.TryPing(0);
        Poll(isQuiet: false);
        betweenTurns();
    }

    /// <param name="isQuiet">The members only listen, and answer what they hear.</param>
    private void Poll(bool isQuiet)
    {
        // Whoever had to wait for the audit goes first next time, so that the quoters cannot shut the firms out.
        var (first, work) = (nextToAct, 0);
        for (var turn = 0; turn < members.Length; turn++)
        {
            var place = (first + turn) % members.Length;
            isQuiet |= Unaudited > MostUnaudited;
            work += isQuiet ? members[place].Client.Poll() : members[place].DoWork(Elapsed);
            nextToAct = isQuiet ? nextToAct : (place + 1) % members.Length;
        }

        if (work + audit.Poll() == 0)
            audit.WaitForData(TimeSpan.FromMilliseconds(1));
        if ((audit.WhyEnded ?? members.Select(member => member.Client.WhyEnded).FirstOrDefault(why => why is not null)) is { } ending)
            throw new ConnectionException($"a session of the demo ended: {ending}");
    }
}
