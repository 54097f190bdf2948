using Ante.Market;
using Ante.Server;
using Ante.Server.Gateway;
using Ante.Server.Journal;

namespace Ante.Engine.Simulation;

/// <summary>
/// A server and its clients, taking turns on one thread. There are two clocks. The network's ticks with each turn, so that handshakes
/// and pacing get on. The market's stands still unless it is moved, and can leap a day without a session timing out.
/// </summary>
internal sealed class World : IDisposable
{
    private const int MaxSessions = 256;
    private const int MaxRounds = 20_000;

    // What was sent in one turn is acknowledged, and its events are stored, in the next.
    private const int QuietTurns = 2;

    // Long enough that a test which does nothing but log on stays within the gateway's rate of logons.
    private static readonly TimeSpan Tick = TimeSpan.FromMilliseconds(50);

    private readonly ManualTime networkTime = new();
    private readonly FakeNetwork network = new();
    private readonly MemoryKeys keys = new();
    private readonly List<AnteClient> clients = [];
    private readonly ExchangeServer server;
    private int rounds;
    private bool isInTurn;
    private bool isDisposed;

    public World(IReadOnlyList<StampedInput> setUp)
    {
        // As in a script, days turn and rates are limited only when a line says so.
        var options = new ServerOptions
        {
            Time = networkTime,
            OpenSocket = local => network.Bind(local.Port),
            MaxSessions = MaxSessions,
            Limits = Limits,
            RateLimit = 0,
            DayRolling = DayRolling.Manual,
            Sync = SyncMode.Os,
            SnapshotInterval = TimeSpan.Zero,
        };
        server = new ExchangeServer(options.Listen(), options, keys, Disk, new StartUp(() => new FirstInputs(setUp)));
        Now = setUp[^1].Stamp;
    }

    public static MarketLimits Limits { get; } = new() { Orders = 200_000, Claims = 200_000 };

    public FakeDisk Disk { get; } = new(seed: 0);

    /// <summary>Setting it fires no timer until the next turn.</summary>
    public Timestamp Now { get; set; }

    public ClientOptions OptionsFor(MemberName member) => new()
    {
        Key = keys.For(member),
        Server = server.Address,
        Time = networkTime,
        OpenSocket = local => new WaitingSocket(network.Bind(local.Port), Wait),
        OnCreated = clients.Add,
    };

    public void Send(MemberId sender, ReadOnlySpan<byte> command)
    {
        server.Clock.StartAt(Now);
        Invariant.Require(server.Gateway.TryWrite(sender, command), "a settled exchange has room for a command");
        Settle();
    }

    public void Settle()
    {
        CheckUse();
        rounds = 0;
        for (var quiet = 0; quiet < QuietTurns; quiet = clients.Exists(client => client.AwaitsAnswers) ? 0 : quiet + 1)
            Turn();
    }

    /// <summary>For a settled exchange.</summary>
    public void AdvanceTo(Timestamp time)
    {
        while (Now < time)
        {
            var due = server.Market.NextTimerDue;
            Now = due < time ? Timestamp.Later(due, Now + TimeSpan.FromTicks(1)) : time;
            Settle();
        }
    }

    public void Dispose()
    {
        if (isDisposed)
            return;

        isDisposed = true;
        clients.ForEach(client => client.Dispose());
        server.Dispose();
    }

    private void Wait()
    {
        CheckUse();
        rounds = 0;
        Turn();
    }

    private void CheckUse()
    {
        ObjectDisposedException.ThrowIf(isDisposed, typeof(SimulatedExchange));
        if (isInTurn)
            throw new InvalidOperationException("A handler may send commands, but must not call the exchange or wait for it.");
    }

    private void Turn()
    {
        networkTime.Elapsed += Tick;
        server.Clock.StartAt(Now);
        isInTurn = true;
        try
        {
            do
            {
                if (++rounds > MaxRounds)
                    throw new InvalidOperationException($"The members are still sending after {MaxRounds:N0} rounds with no time passing.");
            }
            while (PollClients() + server.DoWork() > 0);
        }
        finally
        {
            isInTurn = false;
        }
    }

    private int PollClients()
    {
        var work = 0;
        for (var place = 0; place < clients.Count; place++)
        {
            work += clients[place].Poll();
            if (clients[place].WhyEnded is null)
                continue;

            clients[place].Dispose();
            clients.RemoveAt(place--);
        }

        return work;
    }
}
