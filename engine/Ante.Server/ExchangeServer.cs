using System.Net;
using Ante.Server.Gateway;
using Ante.Server.Publishing;

namespace Ante.Server;

/// <summary>A whole exchange: gateway, input ring, processor, output ring, publisher, and the threads that run them.</summary>
internal sealed class ExchangeServer : IDisposable
{
    private static readonly TimeSpan LongestGoodbye = TimeSpan.FromSeconds(1);

    private readonly ServerOptions options;
    private readonly InputWriter input;
    private readonly List<AgentThread> threads = [];
    private bool hasFailed;

    /// <exception cref="System.Net.Sockets.SocketException">The port is in use, or the address is not this machine's.</exception>
    public ExchangeServer(ServerOptions options, IKeyStore keys)
    {
        this.options = options;
        Clock = new ExchangeClock(options.Time);
        var inbound = options.OpenSocket(new IPEndPoint(options.Bind, options.Port));
        Address = inbound.LocalAddress.ToEndPoint();

        var (inputRing, outputRing) = (new Ring(options.RingSize), new Ring(options.RingSize));
        var (roll, lost) = (new MemberRoll(), new LostSessions(options.MaxSessions));
        input = new InputWriter(inputRing, options.MaxSessions);
        Publisher = new PublisherAgent(options.OpenSocket(new IPEndPoint(options.Bind, 0)), options, outputRing, roll, lost, Clock);
        Market = new MarketAgent(inputRing, outputRing, options.Limits) { WaitForRoom = () => Publisher.DoWork() };
        Gateway = new GatewayAgent(inbound, options, input, new Authenticator(roll, keys, Clock), lost, Clock, () => Market.NextTimerDue);
    }

    public IPEndPoint Address { get; }

    public ExchangeClock Clock { get; }

    public GatewayAgent Gateway { get; }

    public MarketAgent Market { get; }

    public PublisherAgent Publisher { get; }

    /// <summary>Gives the market its first inputs, before any member is heard, and starts the clock where they end.</summary>
    public void SetUp(IEnumerable<StampedInput> inputs)
    {
        foreach (var (stamp, sender, command) in inputs)
        {
            input.Stamp = stamp;
            Invariant.Require(input.HasRoomFor(command.Length), "the rings are empty between the inputs of a set-up");
            if (command.Length > 0)
                input.Write(sender, command);
            input.Flush();
            Market.DoWork();
            Publisher.DoWork();
        }

        while (Publisher.DoWork() > 0)
            continue;
        Clock.StartAt(input.Stamp);
    }

    /// <summary>One turn of every stage on the caller's thread, for a server that has not been started.</summary>
    public int DoWork() => Gateway.DoWork() + Market.DoWork() + Publisher.DoWork();

    public void Start()
    {
        IAgent[] stages = [Gateway, Market, Publisher];
        var isDedicated = options.Threading == ThreadingMode.Auto
            ? Environment.ProcessorCount > stages.Length
            : options.Threading == ThreadingMode.Dedicated;
        if (isDedicated)
            Market.WaitForRoom = WaitForPublishersThread;

        foreach (var agents in stages.Chunk(isDedicated ? 1 : stages.Length))
            threads.Add(new AgentThread(agents, options.Idling, Fail));
    }

    /// <summary>Answers what has been taken in, tells every member that the server is stopping, and closes the sockets.</summary>
    public void Dispose()
    {
        // In order of flow, since a stage may be waiting for room from the one after it.
        threads.ForEach(thread => thread.Dispose());
        Market.WaitForRoom = () => Publisher.DoWork();
        if (!hasFailed)
            SayGoodbye();
        Gateway.Dispose();
        Publisher.Dispose();
    }

    private void SayGoodbye()
    {
        Gateway.EndAllSessions();
        var started = TimeProvider.System.GetTimestamp();
        while (input.Flush() + Market.DoWork() + Publisher.DoWork() > 0 || (threads.Count > 0 && !Publisher.IsDrained))
        {
            if (TimeProvider.System.GetElapsedTime(started) > LongestGoodbye)
                return;
            Thread.Yield();
        }
    }

    private void WaitForPublishersThread()
    {
        if (Volatile.Read(ref hasFailed))
            throw new OperationCanceledException("The publisher has failed.");
        Thread.Yield();
    }

    private void Fail(string stage, Exception failure)
    {
        if (!Interlocked.Exchange(ref hasFailed, true))
            options.OnFailure(stage, failure);
    }
}
