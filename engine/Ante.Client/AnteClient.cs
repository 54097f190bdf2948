namespace Ante.Client;

/// <summary>
/// A member's session with an exchange. If the connection is lost it logs on again by itself, gets the events that it missed and
/// resends the commands that the exchange did not get, so each applies once. It has no thread of its own: all of that happens, and
/// the handler is called, when you call <see cref="Poll"/>, which you must do at least once a second. Use it from one thread at a
/// time. While connected, sending and polling allocate nothing.
/// </summary>
public sealed class AnteClient : IDisposable
{
    private const long GuestsGap = 1_000_000;

    private static readonly TimeSpan Moment = TimeSpan.FromMilliseconds(1);
    private static readonly TimeSpan BetweenLogons = TimeSpan.FromMilliseconds(250);
    private static readonly TimeSpan LongestGoodbye = TimeSpan.FromSeconds(1);

    private readonly ClientOptions options;
    private readonly MessageHandler handler;
    private readonly Outbox outbox;
    private Connection connection;
    private MemberId? member;
    private long connectedAt;
    private long? lostAt;
    private long lastAnswered;
    private bool hasSnapshot;
    private bool isLeaving;

    /// <summary>Starts to log on, and returns at once. <see cref="Poll"/> does the rest.</summary>
    internal AnteClient(ClientOptions options, MessageHandler handler)
    {
        (this.options, this.handler, NextEventNumber) = (options, handler, options.NextEventNumber);
        outbox = new Outbox(options.BufferLength);
        connection = NewConnection();
        options.OnCreated?.Invoke(this);
    }

    /// <summary>Whose session it is.</summary>
    public MemberName Member => options.Key.Member;

    /// <summary>Empty unless the session has the feed. It is updated before the handler is called.</summary>
    public MarketView Market { get; } = new();

    /// <summary>The number of the command sent last, which its answer will carry.</summary>
    public long LastCommandNumber { get; private set; }

    /// <summary>Keep this to go on, in a later run of the program, from <see cref="ClientOptions.NextEventNumber"/>.</summary>
    public long NextEventNumber { get; private set; }

    /// <summary>False while it is trying to log on again. Commands that are sent meanwhile wait.</summary>
    public bool IsConnected => WhyEnded is null && connection.IsLoggedOn;

    /// <summary>Why the session has ended for good, or null while it goes on.</summary>
    public string? WhyEnded { get; private set; }

    internal bool AwaitsAnswers => IsConnected && !outbox.IsEmpty;

    internal bool IsReady => IsConnected && (hasSnapshot || (options.Session & SessionOptions.Feed) == 0);

    private bool IsAlongside => (options.Session & SessionOptions.Alongside) != 0;

    /// <summary>Logs on and, if the session has the feed, waits for its snapshot. The handler sees those messages too.</summary>
    /// <exception cref="ConnectionException">No exchange answered, or it refused the logon.</exception>
    public static AnteClient Connect(ClientOptions options, MessageHandler handler)
    {
        var client = new AnteClient(options, handler);
        while (!client.IsReady)
        {
            if (client.WhyEnded is { } why)
            {
                client.Dispose();
                throw new ConnectionException(why);
            }

            if (client.Poll() == 0)
                client.WaitForData(Moment);
        }

        return client;
    }

    /// <summary>Sends what is waiting and delivers what has arrived. The handler may send, but must not poll.</summary>
    /// <returns>0 if there was nothing to do.</returns>
    public int Poll()
    {
        if (IsConnected)
            outbox.SendTo(connection);
        var work = connection.DoWork();
        if (WhyEnded is null && connection.WhyEnded is { } why)
            Reconnect(why);
        return work;
    }

    /// <summary>Sleeps until a datagram arrives, or at most for that long. For idling between polls.</summary>
    public void WaitForData(TimeSpan longest) => connection.WaitForData(longest);

    /// <summary>The same without sleeping. It notices a datagram sooner than polling does, and holds its core.</summary>
    public void SpinForData(TimeSpan longest) => connection.SpinForData(longest);

    /// <summary>Numbers an encoded command, in place, and queues a copy.</summary>
    /// <returns>
    /// False, with nothing sent, if too much is still unanswered: poll, and try again. A session that is
    /// <see cref="SessionOptions.Alongside"/> keeps no copy, so it also gives false while it is not connected.
    /// </returns>
    /// <exception cref="ConnectionException">The session has ended.</exception>
    public bool TrySend(Span<byte> command)
    {
        if (WhyEnded is { } why)
            throw new ConnectionException(why);
        if (!Schema.TypeOf(command).IsCommand() || Schema.CommandNumberOf(command) is null || command.Length > Schema.MaxMessageLength)
            throw new ArgumentException("This is not a command of up to 8,192 bytes.", nameof(command));

        Schema.SetCommandNumber(command, LastCommandNumber + 1);
        if (member is null || !(IsAlongside ? TrySendAfterCommands(command) : outbox.TryAdd(command)))
            return false;
        LastCommandNumber++;
        return true;
    }

    /// <summary>Asks for a Pong with this token, which shows that the whole exchange is alive and tells its time.</summary>
    /// <returns>False, with nothing sent, if it is not connected or too much is waiting. A ping is never resent.</returns>
    public bool TryPing(long token) =>
        TrySendAfterCommands(new PingEncoder(stackalloc byte[PingEncoder.EmptyLength]) { Token = token }.Encoded);

    /// <summary>Asks for the server's Statistics, which only the operator gets. It is sent as a ping is.</summary>
    public bool TryRequestStatistics() =>
        TrySendAfterCommands(new RequestStatisticsEncoder(stackalloc byte[RequestStatisticsEncoder.EmptyLength]).Encoded);

    /// <summary>Logs out after the commands sent so far, and delivers their events if they come within a second.</summary>
    public void LogOut()
    {
        isLeaving = true;
        Span<byte> logout = new LogoutEncoder(stackalloc byte[LogoutEncoder.EmptyLength]).Encoded;
        var (isSent, started) = (false, options.Time.GetTimestamp());
        while (IsConnected && options.Time.GetElapsedTime(started) < LongestGoodbye)
        {
            isSent = isSent || TrySendAfterCommands(logout);
            if (Poll() == 0)
                WaitForData(Moment);
        }

        Dispose();
    }

    /// <summary>Ends the session at once, which the exchange takes as a disconnect. Commands not yet polled out are not sent.</summary>
    public void Dispose()
    {
        WhyEnded ??= "the client was closed";
        connection.Dispose();
    }

    private bool TrySendAfterCommands(ReadOnlySpan<byte> message) =>
        IsConnected && outbox.SendTo(connection) && connection.TryOffer(message);

    /// <summary>Sessions alongside each other see each other's answers, so each counts up from a place of its own.</summary>
    private long FarBelowZero()
    {
        Span<byte> random = stackalloc byte[sizeof(long)];
        options.FillRandom(random);
        return (BitConverter.ToInt64(random) & (long.MaxValue >> 1)) - long.MaxValue;
    }

    private Connection NewConnection()
    {
        connectedAt = options.Time.GetTimestamp();
        return new Connection(options with { NextEventNumber = NextEventNumber }, OnMessage);
    }

    private void Reconnect(string why)
    {
        lostAt ??= options.Time.GetTimestamp();
        if (member is null || isLeaving || connection.IsFinal || options.Time.GetElapsedTime(lostAt.Value) >= options.ReconnectTimeout)
        {
            WhyEnded = why;
        }
        else if (options.Time.GetElapsedTime(connectedAt) >= BetweenLogons)
        {
            connection.Dispose();
            connection = NewConnection();
        }
    }

    private void OnMessage(ReadOnlySpan<byte> message)
    {
        var type = Schema.TypeOf(message);
        if (LoggedOnDecoder.TryWrap(message, out var logon))
            WhyEnded ??= Resume(logon);
        if (WhyEnded is not null)
            return;

        if (type.IsPrivateEvent() && Schema.HeaderOf(message) is var header && header.Member == member)
        {
            NextEventNumber = header.Number + 1;
            if (type.IsAnswer())
            {
                lastAnswered = Math.Max(lastAnswered, Schema.AnsweredBy(message));
                outbox.Answered(Schema.AnsweredBy(message));
            }
        }
        else if (MessageRefusedDecoder.TryWrap(message, out var refused) && refused.CommandNumber is { } number)
        {
            outbox.Answered(number);
        }

        hasSnapshot |= type == MessageType.SnapshotComplete;
        Market.Handle(message);
        handler.Handle(message);
    }

    /// <returns>Why the session cannot go on as if nothing had happened, or null.</returns>
    private string? Resume(in LoggedOnDecoder logon)
    {
        var (isAudit, isWatchOnly) = ((options.Session & SessionOptions.Audit) != 0, options.Session.IsWatchOnly());
        if (member is null && IsAlongside)
            LastCommandNumber = FarBelowZero();
        else if (member is null)
            outbox.LastSent = LastCommandNumber = logon.NextCommandNumber - 1 + (options.IsGuest ? GuestsGap : 0);
        if (!isAudit && NextEventNumber > logon.NextEventNumber)
            return $"the exchange has no event {NextEventNumber - 1} for {Member}: it has lost its data, or is another exchange";
        if (logon.NextCommandNumber <= lastAnswered)
            return $"the exchange has no command {lastAnswered} from {Member}: it has lost its data, or is another exchange";
        if (!isAudit && NextEventNumber > 0 && NextEventNumber < logon.NextEventNumber)
            return $"events {NextEventNumber} to {logon.NextEventNumber - 1} are no longer stored";
        if (!isWatchOnly && logon.NextCommandNumber > outbox.LastSent + 1)
            return $"another program has sent commands as {Member}";

        (member, NextEventNumber, lostAt) = (logon.Member, logon.NextEventNumber, null);
        outbox.ResendFrom(logon.NextCommandNumber);
        return null;
    }
}
