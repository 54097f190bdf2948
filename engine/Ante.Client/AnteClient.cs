namespace Ante.Client;

/// <summary>
/// A member's session with an exchange. If the connection is lost it logs on again by itself, gets the events that it missed and
/// resends the commands that the exchange did not get, so each applies once. It has no thread of its own: all of that happens, and
/// the handler is called, when you call <see cref="Poll"/>, which you must do at least once a second. Use it from one thread at a
/// time. While connected, sending and polling allocate nothing. Given <see cref="ClientOptions.Venue"/>, it has such a session with
/// each partition, sends each command where it belongs, and merges what comes back.
/// </summary>
public sealed class AnteClient : IDisposable
{
    // Exactly one is set. An interface over both would put a call that cannot be inlined on every order's way.
    private readonly ServerSession? session;
    private readonly VenueSession? venue;
    private readonly MessageHandler handler;

    /// <summary>Starts to log on, and returns at once. <see cref="Poll"/> does the rest.</summary>
    internal AnteClient(ClientOptions options, MessageHandler handler)
    {
        (this.handler, Member) = (handler, options.Key.Member);
        if (options.Venue?.Partitions.Count > 1)
            venue = new VenueSession(options, Market, Deliver);
        else
            session = new ServerSession(options.ForPartition(0), Deliver);
        options.OnCreated?.Invoke(this);
    }

    public MemberName Member { get; }

    /// <summary>Empty unless the session has the feed. It is updated before the handler is called.</summary>
    public MarketView Market { get; } = new();

    /// <summary>The number of the command sent last, which its answer will carry.</summary>
    public long LastCommandNumber => session?.LastCommandNumber ?? venue!.LastCommandNumber;

    /// <summary>
    /// Keep this to go on, in a later run of the program, from <see cref="ClientOptions.NextEventNumber"/>. Of several partitions it only
    /// counts the events: keep <see cref="NextEventNumbers"/>.
    /// </summary>
    public long NextEventNumber => session?.NextEventNumber ?? venue!.NextEventNumber;

    /// <summary>A copy of the same for each partition, or for the only server, for <see cref="ClientOptions.NextEventNumbers"/>.</summary>
    public IReadOnlyList<long> NextEventNumbers => session is null ? venue!.NextEventNumbers : [session.NextEventNumber];

    /// <summary>False while it is trying to log on again, to every partition. Commands that are sent meanwhile wait.</summary>
    public bool IsConnected => session?.IsConnected ?? venue!.IsConnected;

    /// <summary>Why it is not connected, such as a cluster's having no majority. Null while it is.</summary>
    public string? WhyWaiting => session is not null ? session.WhyWaiting : IsConnected ? null : WhyPartlyDown;

    /// <summary>Null unless some partitions cannot be reached: then their names, each with its cause.</summary>
    public string? WhyPartlyDown => venue?.WhyPartlyDown;

    /// <summary>Why the session has ended for good, or null while it goes on.</summary>
    public string? WhyEnded => session is null ? venue!.WhyEnded : session.WhyEnded;

    internal bool IsReady => session?.IsReady ?? venue!.IsReady;

    internal bool AwaitsAnswers => session?.AwaitsAnswers ?? venue!.AwaitsAnswers;

    /// <summary>Logs on and, if the session has the feed, waits for its snapshot. The handler sees those messages too.</summary>
    /// <remarks>Of several partitions one is enough. It goes on trying the others.</remarks>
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
                client.WaitForData(ServerSession.Moment);
        }

        return client;
    }

    /// <summary>Sends what is waiting and delivers what has arrived. The handler may send, but must not poll.</summary>
    /// <returns>0 if there was nothing to do.</returns>
    public int Poll() => session?.Poll() ?? venue!.Poll();

    /// <summary>Sleeps until a datagram arrives, or at most for that long. For idling between polls.</summary>
    public void WaitForData(TimeSpan longest)
    {
        session?.WaitForData(longest);
        venue?.WaitForData(longest);
    }

    /// <summary>The same without sleeping. It notices a datagram sooner than polling does, and holds its core.</summary>
    public void SpinForData(TimeSpan longest)
    {
        session?.SpinForData(longest);
        venue?.SpinForData();
    }

    /// <summary>Numbers an encoded command, in place, and queues a copy.</summary>
    /// <returns>
    /// False, with nothing sent, if too much is still unanswered: poll, and try again. A session that is
    /// <see cref="SessionOptions.Alongside"/> keeps no copy, so it also gives false while it is not connected.
    /// </returns>
    /// <exception cref="ConnectionException">The session has ended.</exception>
    public bool TrySend(Span<byte> command) => session?.TrySend(command) ?? venue!.TrySend(command);

    /// <summary>Asks for a Pong with this token, which shows that the whole exchange is alive and tells its time.</summary>
    /// <returns>False, with nothing sent, if it is not connected or too much is waiting. A ping is never resent.</returns>
    public bool TryPing(long token) => session?.TryPing(token) ?? venue!.TryPing(token);

    /// <summary>Asks for the server's Statistics, which only the operator gets. It is sent as a ping is.</summary>
    public bool TryRequestStatistics() => session?.TryRequestStatistics() ?? venue!.TryRequestStatistics();

    /// <summary>Logs out after the commands sent so far, and delivers their events if they come within a second.</summary>
    public void LogOut()
    {
        session?.LogOut();
        venue?.LogOut();
    }

    /// <summary>Ends the session at once, which the exchange takes as a disconnect. Commands not yet polled out are not sent.</summary>
    public void Dispose()
    {
        session?.Dispose();
        venue?.Dispose();
    }

    private void Deliver(ReadOnlySpan<byte> message)
    {
        Market.Handle(message);
        handler.Handle(message);
    }
}
