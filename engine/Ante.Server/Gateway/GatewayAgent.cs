namespace Ante.Server.Gateway;

/// <summary>The first stage: takes in members' streams, logs them on, and stamps their commands onto the input ring.</summary>
internal sealed class GatewayAgent : IAgent, IImageHandler, IDisposable
{
    private const long KeyCheckIntervalNs = 250_000_000;

    // Timers, and the other stages on a shared thread, wait for this long at most.
    private static readonly TimeSpan LongestSpin = TimeSpan.FromMicroseconds(200);

    private readonly IReceiver receiver;
    private readonly IKeyStore keys;
    private readonly Logons logons;
    private readonly InputWriter input;
    private readonly Sessions sessions;
    private readonly ServerOptions options;
    private readonly StageLinks links;
    private readonly MarketAgent market;
    private readonly CommandGate gate;
    private DayRoller roller;
    private WheelSeeder seeder;
    private Tenure? tenure;
    private long nowNs;
    private long nextKeyCheckNs = long.MinValue;

    /// <summary>The stamp of the last batch that was written only so that timers would fire.</summary>
    private Timestamp lastTick;

    /// <param name="lastRunsEnd">When the market last had a server to close it.</param>
    public GatewayAgent(
        IDatagramSocket socket, ServerOptions options, IKeyStore keys, Ring ring, StageLinks links, MarketAgent market,
        Timestamp lastRunsEnd)
    {
        (this.options, this.keys, this.links, this.market) = (options, keys, links, market);
        input = new InputWriter(ring, options.MaxSessions);
        sessions = new Sessions(options.MaxSessions, input, Counters, options.Report);
        gate = new CommandGate(sessions, input, links.Penalties, Counters);
        logons = new Logons(new Authenticator(links.Roll, keys, links.Clock), sessions, sharesFeed: options.Channels.Feed is not null);
        roller = new DayRoller(options, market, input, lastRunsEnd);
        seeder = new WheelSeeder(market, input);
        var streams = new ReceiverOptions
        {
            StreamId = Schema.CommandStream,
            MaxImages = options.MaxSessions,
            MaxMessageLength = Schema.MaxMessageLength,
        };
        receiver = options.Channels.Listen(socket, streams, this, options.Report);
    }

    public string Name => "gateway";

    public GatewayCounters Counters { get; } = new();

    public ReceiverCounters Transport => receiver.Counters;

    /// <summary>Null for a server that is alone.</summary>
    public ILeadership? Leadership { get; init; }

    private bool IsFollower => Leadership is not null && tenure is null;

    /// <summary>Goes on from a recovered market's numbers, so that a command that it has had is not let in again.</summary>
    public void Resume(ReadOnlySpan<Market.Listing.Member> members)
    {
        foreach (var member in members)
            gate.LastNumbers[member.Id.Value] = member.LastCommandNumber;
    }

    public int DoWork()
    {
        if (Leadership?.Tenure is var next && !ReferenceEquals(next, tenure))
            Enter(next);
        nowNs = links.Clock.NowNs;
        if (IsFollower)
            return receiver.DoWork(nowNs);

        input.Stamp = links.Clock.StampAt(nowNs);
        CheckKeys();
        return roller.DoWork() + seeder.DoWork() + receiver.DoWork(nowNs) + EndLostSessions() + TickIfTimerIsDue() + input.Flush();
    }

    public void Park(TimeSpan longest)
    {
        var untilTimer = IsFollower ? longest : market.NextTimerDue - links.Clock.StampAt(links.Clock.NowNs);
        receiver.Wait(TimeSpan.FromTicks(Math.Clamp(untilTimer.Ticks, 1, longest.Ticks)));
    }

    public void Spin() => receiver.Spin(LongestSpin, TimeProvider.System);

    /// <summary>Takes a command that came by no session, as a set-up's do. Only for a server that has not been started.</summary>
    public bool TryWrite(MemberId sender, ReadOnlySpan<byte> command)
    {
        input.Stamp = links.Clock.StampAt(links.Clock.NowNs);
        return input.TryWriteAlone(sender, command);
    }

    /// <summary>Ends every session, and takes nothing more in. Call it until it gives 0.</summary>
    public int Stop()
    {
        input.Stamp = links.Clock.StampAt(links.Clock.NowNs);
        foreach (var session in sessions.All)
            sessions.End(session, LogoutReason.ServerStopping);
        return input.Flush();
    }

    public void Dispose() => receiver.Dispose();

    void IImageHandler.OnImageOpened(IImage image)
    {
    }

    bool IImageHandler.OnMessage(IImage image, ReadOnlySpan<byte> message) => TryTake(image, message, isTooLong: false);

    bool IImageHandler.OnOversizedMessage(IImage image, int length) => TryTake(image, default, isTooLong: true);

    void IImageHandler.OnImageClosed(IImage image, ImageEnd why)
    {
        if (sessions.Of(image) is { } session)
            sessions.End(session, LogoutReason.Disconnected);
    }

    /// <returns>False while the message is to wait, which holds its stream back.</returns>
    private bool TryTake(IImage image, ReadOnlySpan<byte> message, bool isTooLong)
    {
        if (IsFollower)
            return TryRedirect(image);

        var session = sessions.Of(image);
        if ((session is not null && gate.HoldsBack(session, nowNs)) || !input.HasRoomFor(message.Length))
            return false;

        if (session is null)
            logons.Take(image, message, gate.LastNumbers, nowNs);
        else if (isTooLong)
            sessions.Refuse(session, null, RejectReason.TooLong);
        else if (gate.Admit(session, message, nowNs))
            seeder.Note(session.Member, message);
        return true;
    }

    /// <summary>What it let in before may never have been committed, so nothing that it remembers of that is kept.</summary>
    private void Enter(Tenure? next)
    {
        foreach (var session in sessions.All)
            sessions.End(session, LogoutReason.Disconnected);
        input.BeginTerm(next?.Term ?? 0);
        if ((tenure = next) is null)
            return;

        tenure.LastCommandNumbers.CopyTo(gate.LastNumbers);
        (roller, seeder, lastTick) = (new DayRoller(options, market, input, tenure.LastRunsEnd), new WheelSeeder(market, input), default);
        logons.RefuseBefore(Leadership!.OthersLedUntil);
    }

    /// <returns>False while the logon is to wait for an election.</returns>
    private bool TryRedirect(IImage image)
    {
        if (Leadership!.Refusal is not { } words)
            return false;
        sessions.RefuseLogon(image, default, words);
        return true;
    }

    private int EndLostSessions()
    {
        if (!links.Lost.TakeNews())
            return 0;

        foreach (var session in sessions.All)
        {
            if (links.Lost.ReasonFor(session.Id) is { } reason)
                sessions.End(session, reason);
        }

        return 1;
    }

    private void CheckKeys()
    {
        if (nowNs < nextKeyCheckNs)
            return;

        nextKeyCheckNs = nowNs + KeyCheckIntervalNs;
        if (keys.MayHaveChanged())
            sessions.EndThoseWithChangedKeys(keys);
    }

    /// <summary>The market has no clock, so with no traffic its timers need an input that only tells the time.</summary>
    private int TickIfTimerIsDue()
    {
        var due = market.NextTimerDue;
        if (due > input.Stamp || due <= lastTick || !input.TryTick())
            return 0;

        lastTick = input.Stamp;
        return 1;
    }
}
