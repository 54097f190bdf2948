using Ante.Market;
using Ante.Scripts.Text;
using Ante.Server;
using Ante.Server.Gateway;

namespace Ante.Load.Measuring;

/// <summary>
/// A real server, or one for each partition, in a process of its own, with a floor listed on it over the wire. It keeps its sessions alive
/// while it waits.
/// </summary>
internal sealed class TestVenue : MessageHandler, IDisposable
{
    private static readonly TimeSpan Moment = TimeSpan.FromMilliseconds(1);

    private readonly RunContext context;
    private readonly List<AnteClient> clients = [];
    private readonly MemoryKeys keys = new();
    private readonly List<IChild> servers = [];
    private readonly VenueFile file;
    private readonly AnteClient operatorsSession;
    private long unanswered;

    /// <param name="settings">Unless they prune, old history is thrown away whenever it passes 4 GiB.</param>
    public TestVenue(RunContext context, ServerOptions settings, Floor floor)
    {
        if (settings.MaxSessions < floor.Members.Length + 1)
            throw new InputException($"this run needs max-sessions of at least {floor.Members.Length + 1}");

        (this.context, Floor, Folder) = (context, floor, new ScratchFolder(context.Folder));
        try
        {
            file = new VenueFile([.. Enumerable.Range(0, floor.Partitions).Select(place => Start(place, settings))], path: null);
            operatorsSession = Connect(ExchangeOperator.Name, this);
            Send(floor.Listing());

            // Only now, since listing a chain is more messages than any member may send.
            var limit = new SetRateLimitEncoder(new byte[SetRateLimitEncoder.EmptyLength]) { MessagesPerSecond = settings.RateLimit };
            Send([new StampedInput(default, ExchangeOperator.Id, limit.Encoded.ToArray())]);
            if (settings.KeepSnapshots == 0)
                Folder.KeepSmall();
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    public Floor Floor { get; }

    public ScratchFolder Folder { get; }

    /// <summary>The latest that have come.</summary>
    public ServerTotals? Totals { get; private set; }

    public static TestVenue WithoutSnapshots(RunContext context, Floor floor) =>
        new(context, context.Settings with { SnapshotInterval = TimeSpan.Zero, KeepSnapshots = 0 }, floor);

    public AnteClient Connect(MemberName member, MessageHandler handler, SessionOptions session = SessionOptions.None)
    {
        // A session that was lost and found again would hide a fault in the figures.
        var options =
            new ClientOptions { Venue = file, Key = keys.For(member), Session = session, ReconnectTimeout = TimeSpan.Zero };
        var client = new AnteClient(options with { LogonTimeout = TimeSpan.FromSeconds(30) }, handler);
        clients.Add(client);
        WaitUntil(() => client.IsReady);
        return client;
    }

    /// <summary>Sends each as its sender, in order, and waits for the answers. Only the operator keeps his session afterwards.</summary>
    /// <exception cref="ConnectionException">One was rejected.</exception>
    public void Send(IEnumerable<StampedInput> inputs)
    {
        var session = operatorsSession;
        foreach (var input in inputs)
        {
            if (Floor.Members[input.Sender.Value] != session.Member)
            {
                Finish(session);
                session = input.Sender == ExchangeOperator.Id ? operatorsSession : Connect(Floor.Members[input.Sender.Value], this);
            }

            while (!session.TrySend(input.Command))
                Idle();
            if (++unanswered % 4096 == 0)
                Poll();
        }

        Finish(session);
    }

    public void RequestTotals() => operatorsSession.TryRequestStatistics();

    public ServerTotals ReadTotals()
    {
        var before = Totals;
        WaitUntil(operatorsSession.TryRequestStatistics);
        WaitUntil(() => !ReferenceEquals(Totals, before));
        return Totals!;
    }

    public void WaitUntil(Func<bool> isDone)
    {
        while (!isDone())
            Idle();
    }

    /// <summary>Polls every session.</summary>
    /// <exception cref="ConnectionException">One has ended.</exception>
    public int Poll()
    {
        context.Stop.ThrowIfCancellationRequested();
        var work = 0;
        foreach (var client in clients)
        {
            work += client.Poll();
            if ((client.WhyEnded ?? (client.IsReady ? client.WhyPartlyDown : null)) is { } why)
            {
                var died = servers.Select(server => server.WhyEnded).FirstOrDefault(cause => cause is not null);
                throw new ConnectionException(died ?? $"the session of {client.Member} ended: {why}");
            }
        }

        return work;
    }

    public void Dispose()
    {
        clients.ForEach(client => client.Dispose());
        servers.ForEach(server => server.Dispose());
        Folder.Dispose();
    }

    protected override void OnAccepted(AcceptedDecoder message) => unanswered--;

    protected override void OnRejected(RejectedDecoder message) => throw new ConnectionException(
        "the test venue refused its set-up: "
        + (message.Detail.IsEmpty ? message.Reason.Describe() : System.Text.Encoding.UTF8.GetString(message.Detail)));

    protected override void OnStatistics(StatisticsDecoder message) => Totals = ServerTotals.Of(message);

    private Partition Start(int place, ServerOptions settings)
    {
        var directory = Folder.ForPartition(place);
        foreach (var member in Floor.Members)
            new KeyFolder(Path.Combine(directory, "keys")).Write(keys.For(member));
        servers.Add(context.Children.StartServer(directory, settings with { RateLimit = 0 }, Floor.Chain.TradingDay));
        return new Partition($"partition {place + 1}", [servers[^1].Address], Floor.ClassesByPartition[place], Folders: []);
    }

    private void Finish(AnteClient session)
    {
        WaitUntil(() => unanswered == 0);
        if (session == operatorsSession)
            return;

        clients.Remove(session);
        session.LogOut();
    }

    private void Idle()
    {
        if (Poll() == 0)
            clients[^1].WaitForData(Moment);
    }
}
