namespace Ante.Client;

/// <summary>
/// A member's session with an exchange. It has no thread of its own: commands go out, and the handler is called, when you call
/// <see cref="Poll"/>, which you must do at least once a second. Use it from one thread at a time. Sending and polling allocate
/// nothing.
/// </summary>
public sealed class AnteClient : IDisposable
{
    private static readonly TimeSpan Moment = TimeSpan.FromMilliseconds(1);
    private static readonly TimeSpan LongestGoodbye = TimeSpan.FromSeconds(1);

    private readonly ClientOptions options;
    private readonly MessageHandler handler;
    private readonly Connection connection;
    private bool hasSnapshot;

    /// <summary>Starts to log on, and returns at once. <see cref="Poll"/> does the rest.</summary>
    internal AnteClient(ClientOptions options, MessageHandler handler)
    {
        (this.options, this.handler) = (options, handler);
        connection = new Connection(options, OnMessage);
    }

    public MemberName Member => options.Key.Member;

    /// <summary>Empty unless the session has the feed. It is updated before the handler is called.</summary>
    public MarketView Market { get; } = new();

    /// <summary>The number of the command sent last, which its answer will carry.</summary>
    public long LastCommandNumber { get; private set; }

    /// <summary>Why the session has ended, or null while it goes on.</summary>
    public string? WhyEnded => connection.WhyEnded;

    internal bool IsReady => connection.IsLoggedOn && (hasSnapshot || (options.Session & SessionOptions.Feed) == 0);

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
    public int Poll() => connection.DoWork();

    /// <summary>Sleeps until a datagram arrives, or at most for that long. For idling between polls.</summary>
    public void WaitForData(TimeSpan longest) => connection.WaitForData(longest);

    /// <summary>Numbers an encoded command, in place, and queues a copy.</summary>
    /// <returns>False, with nothing sent, if too much is already waiting: poll, and try again.</returns>
    /// <exception cref="ConnectionException">The session has ended.</exception>
    public bool TrySend(Span<byte> command)
    {
        if (WhyEnded is { } why)
            throw new ConnectionException(why);
        if (!Schema.TypeOf(command).IsCommand() || command.Length > Schema.MaxMessageLength)
            throw new ArgumentException("This is not a command of up to 8,192 bytes.", nameof(command));

        Schema.SetCommandNumber(command, LastCommandNumber + 1);
        if (!connection.TryOffer(command))
            return false;
        LastCommandNumber++;
        return true;
    }

    /// <summary>Asks for a Pong with this token, which shows that the whole exchange is alive and tells its time.</summary>
    /// <returns>False, with nothing sent, if too much is already waiting.</returns>
    public bool TryPing(long token) =>
        connection.TryOffer(new PingEncoder(stackalloc byte[PingEncoder.EmptyLength]) { Token = token }.Encoded);

    /// <summary>Logs out after the commands sent so far, and delivers their events if they come within a second.</summary>
    public void LogOut()
    {
        var started = TimeProvider.System.GetTimestamp();
        Span<byte> logout = new LogoutEncoder(stackalloc byte[LogoutEncoder.EmptyLength]).Encoded;
        for (var isSent = false; connection.IsLoggedOn && TimeProvider.System.GetElapsedTime(started) < LongestGoodbye;)
        {
            isSent = isSent || connection.TryOffer(logout);
            if (Poll() == 0)
                WaitForData(Moment);
        }

        Dispose();
    }

    /// <summary>Ends the session at once. Commands that have not been polled out are not sent.</summary>
    public void Dispose() => connection.Dispose();

    private void OnMessage(ReadOnlySpan<byte> message)
    {
        if (LoggedOnDecoder.TryWrap(message, out var logon))
            LastCommandNumber = logon.NextCommandNumber - 1;
        hasSnapshot |= Schema.TypeOf(message) == MessageType.SnapshotComplete;
        Market.Handle(message);
        handler.Handle(message);
    }
}
