using System.Net;
using Ante.Load.Checking;
using Ante.Load.Workloads;

namespace Ante.Load.Simulation;

/// <param name="Failure">Null if every promise was kept.</param>
internal sealed record SimulationResult(int Seed, long Commands, long Events, int Crashes, int TornTails, int Reconnects, string? Failure);

/// <summary>
/// The real server and clients on a fake clock, network and disk. One seed decides all that they send and all that goes wrong.
/// </summary>
internal sealed class Simulator : IDisposable
{
    private const int TurnsOfTrading = 600;

    private static readonly TimeSpan LongestSettling = TimeSpan.FromMinutes(2);

    private readonly Random random;
    private readonly ManualTime time = new();
    private readonly FakeNetwork network = new();
    private readonly FakeDisk disk;
    private readonly MixedWorkload workload;
    private readonly SimulatedServer server;
    private readonly List<Witness> members = [];
    private readonly List<(Cable Cable, TimeSpan MendedAt)> cables = [];
    private readonly double networkFaults;

    private Simulator(int seed, PlantedFaults planted)
    {
        (random, disk, workload) = (new Random(seed), new FakeDisk(seed) { Lies = planted.DiskLies }, new MixedWorkload(seed));
        networkFaults = random.Next(5) * 0.05;
        server = new SimulatedServer(random, time, disk, OpenSocket) { Planted = planted };
    }

    public static SimulationResult Run(int seed, PlantedFaults? planted = null)
    {
        using var simulator = new Simulator(seed, planted ?? new());
        var failure = simulator.FindFailure();
        var (members, server) = (simulator.members, simulator.server);
        return new SimulationResult(
            seed,
            members.Sum(member => member.Commands.Count),
            members.Sum(member => member.Events.Count),
            server.Crashes,
            server.TornTails,
            members.Sum(member => Math.Max(member.Logons - 1, 0)),
            failure);
    }

    public void Dispose()
    {
        members.ForEach(member => member.Dispose());
        server.Dispose();
    }

    private string? FindFailure()
    {
        try
        {
            LogOn();
            for (var turn = 0; turn < TurnsOfTrading; turn++)
            {
                Trade();
                MakeTrouble();
                Turn(mostMilliseconds: server.IsUp && members.Exists(member => member.Client.IsConnected) ? 10 : 80);
            }

            Settle();
            server.Planted.BeforeAudit(members);
            Audit.Check(disk, members);
            return null;
        }
        catch (Exception failure)
        {
            return failure is BrokenPromiseException or IOException ? failure.Message : failure.ToString();
        }
    }

    private FaultySocket OpenSocket(IPEndPoint local) =>
        new FaultySocket(network.Bind(local.Port), random.Next(), networkFaults, networkFaults, networkFaults);

    /// <summary>The very first start may crash too, half-way through its set-up.</summary>
    private void LogOn()
    {
        disk.ChangesUntilCrash = random.Next(4) == 0 ? random.Next(1, 30) : long.MaxValue;
        TurnUntil(() => server.IsUp, "start");
        disk.ChangesUntilCrash = long.MaxValue;
        foreach (var name in MixedWorkload.Members)
        {
            var cable = new Cable();
            cables.Add((cable, TimeSpan.Zero));
            members.Add(new Witness(new ClientOptions
            {
                Key = server.Keys.For(name),
                Server = SimulatedServer.Address,
                Time = time,
                FillRandom = random.NextBytes,
                OpenSocket = local => cable.Plug(OpenSocket(local)),
                BufferLength = 1 << 16,
                LogonTimeout = TimeSpan.FromSeconds(15),
                ReconnectTimeout = TimeSpan.FromMinutes(10),
            })
            { Onlooker = workload });
        }

        TurnUntil(() => members.TrueForAll(member => member.Client.IsReady), "log every member on");
    }

    private void Trade()
    {
        for (var commands = random.Next(40) == 0 ? 30 : random.Next(3); commands > 0; commands--)
        {
            var command = workload.Next(out var sender);
            members[sender.Value].Send(command);
        }
    }

    private void MakeTrouble()
    {
        switch (random.Next(500))
        {
            case < 3:
                disk.ChangesUntilCrash = random.Next(1, 20);
                break;
            case 3 when server.IsUp:
                server.Crash();
                break;
            case 4:
                server.Stop();
                break;
            case 5 or 6:
                var place = random.Next(cables.Count);
                cables[place] = (cables[place].Cable, time.Elapsed + TimeSpan.FromMilliseconds(random.Next(7000)));
                break;
        }
    }

    /// <summary>With no new trouble, every command must get its answer, the last windows close, and every event arrive.</summary>
    private void Settle()
    {
        disk.ChangesUntilCrash = long.MaxValue;
        for (var (token, hasNews) = (1, true); hasNews; token++)
        {
            var (before, quietUntil) = (News(), time.Elapsed + TimeSpan.FromMilliseconds(300));
            TurnUntil(() => time.Elapsed > quietUntil && members.TrueForAll(member => member.HasAllAnswers), "answer every command");
            TurnUntil(() => Witness.HaveAllPonged(members, token), "answer a ping");
            hasNews = News() != before;
        }
    }

    private int News() => members.Sum(member => member.Events.Count + member.Logons);

    private void TurnUntil(Func<bool> isDone, string what)
    {
        for (var deadline = time.Elapsed + LongestSettling; !isDone(); Turn(mostMilliseconds: 60))
        {
            if (time.Elapsed > deadline)
                throw new BrokenPromiseException($"the exchange did not {what} within two minutes");
        }
    }

    private void Turn(int mostMilliseconds)
    {
        time.Elapsed += TimeSpan.FromMicroseconds(random.Next(100, 1000 * mostMilliseconds));
        cables.ForEach(each => each.Cable.IsCut = time.Elapsed < each.MendedAt);
        for (var rounds = random.Next(1, 4); rounds > 0 && members.Sum(member => member.Poll()) + server.DoWork() > 0;)
            rounds--;
    }
}
