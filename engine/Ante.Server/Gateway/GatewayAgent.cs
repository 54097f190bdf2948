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
    private readonly Pacer views = Pacer.ForViews();
    private readonly Pacer classWide = Pacer.ForWholeClasses();
    private readonly long[] lastCommandNumbers = new long[MarketLimits.MaxMembers];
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
            lastCommandNumbers[member.Id.Value] = member.LastCommandNumber;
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

    bool IImageHandler.OnMessage(IImage image, ReadOnlySpan<byte> message)
    {
        if (IsFollower)
            return TryRedirect(image);
        if (IsHeldBack(image) || !input.HasRoomFor(message.Length))
            return false;

        if (sessions.Of(image) is { } session)
            Admit(session, message);
        else
            logons.Take(image, message, lastCommandNumbers, nowNs);
        return true;
    }

    bool IImageHandler.OnOversizedMessage(IImage image, int length)
    {
        if (IsFollower)
            return TryRedirect(image);
        if (IsHeldBack(image) || !input.HasRoomFor(0))
            return false;

        if (sessions.Of(image) is { } session)
            sessions.Refuse(session, null, RejectReason.TooLong);
        else
            logons.Take(image, default, lastCommandNumbers, nowNs);
        return true;
    }

    void IImageHandler.OnImageClosed(IImage image, ImageEnd why)
    {
        if (sessions.Of(image) is { } session)
            sessions.End(session, LogoutReason.Disconnected);
    }

    /// <summary>What it let in before may never have been committed, so nothing that it remembers of that is kept.</summary>
    private void Enter(Tenure? next)
    {
        foreach (var session in sessions.All)
            sessions.End(session, LogoutReason.Disconnected);
        input.BeginTerm(next?.Term ?? 0);
        if ((tenure = next) is null)
            return;

        tenure.LastCommandNumbers.CopyTo(lastCommandNumbers, 0);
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

    private bool IsHeldBack(IImage image)
    {
        if (sessions.Of(image) is not { Member: var member } session)
            return false;

        var isHeld = links.Penalties.Holds(member, nowNs) || views.Holds(member, nowNs) || classWide.Holds(member, nowNs);
        if (isHeld && !session.IsHeld)
            Counters.SessionsPaced++;
        return session.IsHeld = isHeld;
    }

    /// <summary>Lets a numbered command through. Whether the rest of it makes sense is the market's to say.</summary>
    private void Admit(Session session, ReadOnlySpan<byte> message)
    {
        var type = Schema.TypeOf(message);
        if (type == MessageType.Logout)
            sessions.End(session, LogoutReason.Requested);
        else if (PingDecoder.TryWrap(message, out var ping))
            input.Write(new SessionNotice(NoticeKind.Pinged, session.Id) { PingToken = ping.Token });
        else if (type == MessageType.RequestStatistics && session.Member == ExchangeOperator.Id)
            input.Write(new SessionNotice(NoticeKind.StatisticsRequested, session.Id));
        else if (type == MessageType.RequestStatistics)
            sessions.Refuse(session, null, RejectReason.NotAllowed);
        else if (message.Length < Sbe.HeaderLength || type == MessageType.Ping)
            sessions.Refuse(session, null, RejectReason.Malformed);
        else if (!type.IsCommand())
            sessions.Refuse(session, null, RejectReason.UnknownMessage);
        else if (Schema.CommandNumberOf(message) is not { } number || number == long.MaxValue)
            sessions.Refuse(session, null, RejectReason.Malformed);
        else if (session.IsAlongside && number is < 0 and > long.MinValue)
            Pass(session, type, number, message);
        else if (session.IsWatchOnly)
            sessions.Refuse(session, number, RejectReason.NotAllowed);
        else if (number <= lastCommandNumbers[session.Member.Value])
            sessions.Refuse(session, number, RejectReason.StaleNumber);
        else
            Pass(session, type, number, message);
    }

    private void Pass(Session session, MessageType type, long number, ReadOnlySpan<byte> command)
    {
        Counters.Commands[(int)type]++;
        lastCommandNumbers[session.Member.Value] = Math.Max(number, lastCommandNumbers[session.Member.Value]);
        input.Write(session.Member, command);
        seeder.Note(session.Member, command);
        PacerFor(type)?.Add(session.Member, nowNs);
    }

    private Pacer? PacerFor(MessageType type) => type switch
    {
        MessageType.ViewBooks or MessageType.ViewOrders or MessageType.ViewPost => views,
        MessageType.OpenClass or MessageType.CloseClass or MessageType.JoinClass or MessageType.SetQuoteAssist => classWide,
        _ => null,
    };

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
