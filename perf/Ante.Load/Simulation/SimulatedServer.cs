using System.Net;
using Ante.Aeron;
using Ante.Load.Workloads;
using Ante.Market;
using Ante.Scripts.Running;
using Ante.Scripts.Text;
using Ante.Server;
using Ante.Server.Gateway;
using Ante.Server.Journal;
using Ante.Server.Threading;

namespace Ante.Load.Simulation;

/// <summary>The real server on a machine that crashes, loses power, is stopped, and has its clock and settings changed.</summary>
internal sealed class SimulatedServer(
    Random random, ManualTime time, FakeDisk disk, Func<IPEndPoint, IDatagramSocket> openSocket) : IDisposable
{
    private static readonly MarketLimits Limits = new() { Orders = 1000, ReservedOrders = 5, Claims = 1000 };

    // In the morning, just before the server closes the day by itself, and just before it starts the next.
    private static readonly FirstInputs[] Starts =
    [
        StartAt("09:30:00", "16:02:00"), StartAt("09:30:00", "16:02:00"), StartAt("15:59:56", "15:59:59"), StartAt("16:44:56", "16:44:59"),
        StartAt("23:59:57", "23:59:59"),
    ];

    private readonly FirstInputs firstInputs = Starts[random.Next(Starts.Length)];
    private ExchangeServer? server;
    private Cable cable = new();
    private TimeSpan restartAt;

    public static IPEndPoint Address => new(IPAddress.Loopback, Schema.DefaultPort);

    public MemoryKeys Keys { get; } = new();

    /// <summary>Only with a sync to the disk is a loss of power survived, so only then is one simulated.</summary>
    public SyncMode Sync { get; } = random.Next(4) == 0 ? SyncMode.Os : SyncMode.Disk;

    public PlantedFaults Planted { get; init; } = new();

    public bool IsUp => server is not null;

    public int Crashes { get; private set; }

    public int TornTails { get; private set; }

    /// <summary>Each stage may miss its turn, as one on a thread of its own would, so that the rings hold work when it crashes.</summary>
    public int DoWork()
    {
        var work = 0;
        Survive(() =>
        {
            if (server is null && time.Elapsed >= restartAt)
                server = Start();
            if (server is null)
                return;
            IAgent[] stages = [server.Gateway, server.Journal, server.Market, server.Publisher, server.Snapshots];
            foreach (var stage in stages)
                work += random.Next(5) == 0 ? 0 : stage.DoWork();
        });
        return work;
    }

    public void Stop() => Survive(() =>
    {
        server?.Stop();
        GoDown();
    });

    public void Crash()
    {
        Crashes++;
        cable.IsCut = true;
        GoDown();
        if (Sync == SyncMode.Disk && random.Next(2) == 0)
            disk.LosePower();

        // Often it crashes again as it recovers.
        disk.ChangesUntilCrash = random.Next(3) == 0 ? random.Next(1, 30) : long.MaxValue;
    }

    public void Dispose() => server?.Dispose();

    private static FirstInputs StartAt(string time, string cutoff)
    {
        var script = TextSource.FromText("set-up", $"{MixedWorkload.SetUpScript}\nset XYZ cutoff={cutoff}\nat {time}");
        return new FirstInputs(SetUp.From(script, limits: Limits).Inputs);
    }

    private void GoDown()
    {
        server?.Dispose();
        (server, restartAt) = (null, time.Elapsed + TimeSpan.FromMilliseconds(random.Next(1500)));
    }

    private void Survive(Action work)
    {
        try
        {
            work();
        }
        catch (CrashException)
        {
            Crash();
        }
    }

    private ExchangeServer Start()
    {
        if (random.Next(4) == 0)
            time.Start += TimeSpan.FromSeconds(random.Next(-120, 10));

        var plugged = cable = new Cable();
        var options = Planted.Options(new ServerOptions
        {
            Time = time,
            FillRandom = random.NextBytes,
            OpenSocket = local => plugged.Plug(openSocket(local)),
            Report = entry => TornTails += entry.Message.Contains("torn tail", StringComparison.Ordinal) ? 1 : 0,
            Sync = Sync,
            Limits = Limits with { Orders = Limits.Orders + random.Next(2) },
            RateLimit = random.Next(4) == 0 ? 30 : 0,
            MaxSessions = 32,
            SessionBuffer = 1 << 16,
            RingSize = 2 << random.Next(3),
            SegmentLength = 1 << random.Next(11, 15),
            SnapshotInterval = TimeSpan.FromMilliseconds(random.Next(3) * random.Next(2000)),
        });
        var started = new ExchangeServer(options.OpenSocket(Address), options, Keys, disk, new StartUp(() => firstInputs));
        Planted.AfterStart(started);
        return started;
    }
}
