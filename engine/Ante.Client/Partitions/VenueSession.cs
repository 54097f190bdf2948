namespace Ante.Client;

/// <summary>
/// A member's sessions with all of a venue's partitions, as one. <see cref="AnteClient"/> says what each of its members does.
/// </summary>
internal sealed class VenueSession : IDisposable
{
    private static readonly TimeSpan LongestGoodbye = TimeSpan.FromSeconds(1);

    private readonly ClientOptions options;
    private readonly MessageCallback deliver;
    private readonly PartitionLink[] links;
    private readonly MemberIds members = new();
    private readonly OrderHomes orders = new();
    private readonly FeedMerger feed;
    private readonly Dispatcher dispatcher;
    private readonly Pings pings;
    private readonly VenueStatistics statistics;
    private readonly byte[] incoming = new byte[Schema.MaxMessageLength];
    private (Timestamp Time, long ReadAt) clock;
    private bool owesSnapshotComplete;
    private bool hasStarted;
    private bool isLeaving;
    private int lastWaitedOn;

    public VenueSession(ClientOptions options, MarketView market, MessageCallback deliver)
    {
        (this.options, this.deliver, var partitions) = (options, deliver, options.Venue!.Partitions);

        // Only the feed tells which members of two partitions are the same one.
        var asked = Wants(SessionOptions.Audit) ? options with { Session = options.Session | SessionOptions.Feed } : options;
        links = new PartitionLink[partitions.Count];
        for (var place = 0; place < links.Length; place++)
            links[place] = new PartitionLink(partitions[place].Name, new(place, links.Length), asked.ForPartition(place), Take);

        var classes = new ClassHomes(options.Venue, market);
        (feed, dispatcher) = (new FeedMerger(classes, members), new Dispatcher(links, classes, orders, OwnHeader, deliver));
        (pings, statistics) = (new Pings(links, deliver), new VenueStatistics(links, deliver));
        if (Wants(SessionOptions.Alongside))
            dispatcher.CountFrom(options.FarBelowZero());
    }

    public long LastCommandNumber => dispatcher.LastNumber;

    public long NextEventNumber
    {
        get
        {
            var next = 1L;
            foreach (var link in links)
                next += Math.Max(0, link.Session.NextEventNumber - 1);
            return next;
        }
    }

    public long[] NextEventNumbers => Array.ConvertAll(links, link => link.Session.NextEventNumber);

    public bool IsConnected => Array.Exists(links, link => link.IsConnected);

    public bool IsReady => hasStarted && IsConnected;

    public bool AwaitsAnswers => Array.Exists(links, link => link.IsConnected && dispatcher.AwaitsAnswer(link.Place));

    public string? WhyEnded { get; private set; }

    public string? WhyPartlyDown => Array.TrueForAll(links, link => link.IsConnected)
        ? null
        : string.Join("; ", links.Where(link => !link.IsConnected).Select(link => $"{link.Name}: {link.WhyDown}"));

    private bool IsStarting => Array.Exists(links, link => link.IsStarting);

    public int Poll()
    {
        var work = 0;
        for (var place = 0; place < links.Length && WhyEnded is null; place++)
            work += links[place].Poll();
        if (WhyEnded is null && !Array.Exists(links, link => link.IsAlive))
            WhyEnded = WhyPartlyDown;
        if (WhyEnded is not null)
            Dispose();

        pings.DoWork();
        CompleteSnapshot();
        return work + dispatcher.DoWork();
    }

    /// <summary>It can sleep on one socket only: one that owes an answer, or else each in turn, and for a moment at most.</summary>
    public void WaitForData(TimeSpan longest)
    {
        var chosen = links[lastWaitedOn];
        for (var (turn, best) = (1, -1); turn <= links.Length; turn++)
        {
            var link = links[(lastWaitedOn + turn) % links.Length];
            var claim = link.Session.WhyEnded is not null ? 0 : !link.IsConnected ? 1 : dispatcher.AwaitsAnswer(link.Place) ? 3 : 2;
            (chosen, best) = claim > best ? (link, claim) : (chosen, best);
        }

        lastWaitedOn = chosen.Place;
        chosen.Session.WaitForData(longest < ServerSession.Moment ? longest : ServerSession.Moment);
    }

    /// <summary>One look at each socket, since spinning on any would leave the others unheard.</summary>
    public void SpinForData()
    {
        foreach (var link in links)
            link.Session.SpinForData(TimeSpan.Zero);
    }

    public bool TrySend(Span<byte> command)
    {
        if (WhyEnded is { } why)
            throw new ConnectionException(why);
        if (!Schema.TypeOf(command).IsCommand() || Schema.CommandNumberOf(command) is null || command.Length > Schema.MaxMessageLength)
            throw new ArgumentException("This is not a command of up to 8,192 bytes.", nameof(command));
        return dispatcher.TrySend(command);
    }

    public bool TryPing(long token) => pings.TrySend(token);

    public bool TryRequestStatistics() => statistics.TryRequest();

    /// <summary>An answer may call for another command, as a participant's admission does, so the answers come first.</summary>
    public void LogOut()
    {
        isLeaving = true;
        var started = options.Time.GetTimestamp();
        while (AwaitsAnswers && options.Time.GetElapsedTime(started) < LongestGoodbye)
        {
            if (Poll() == 0)
                WaitForData(ServerSession.Moment);
        }

        foreach (var link in links)
            link.Session.LogOut();
        Dispose();
        dispatcher.DoWork();
    }

    public void Dispose()
    {
        WhyEnded ??= "the client was closed";
        foreach (var link in links)
            link.Dispose();
    }

    private bool Wants(SessionOptions option) => (options.Session & option) != 0;

    /// <summary>It has no event number, since it is in no partition's record.</summary>
    private EventHeader OwnHeader() => new(0, clock.Time + options.Time.GetElapsedTime(clock.ReadAt), members.Own ?? default);

    private void Take(PartitionLink link, ReadOnlySpan<byte> received)
    {
        var (type, place) = (Schema.TypeOf(received), link.Place);
        if (ClassListedDecoder.TryWrap(received, out var listed) && !link.Numbering.HasRoomFor(listed.ClassId))
            WhyEnded ??= $"{link.Name} has more than its share of a venue's 65,535 classes";
        if (WhyEnded is not null)
            return;

        received.CopyTo(incoming);
        var message = incoming.AsSpan(0, received.Length);
        link.Numbering.ToVenue(message);
        if (type.IsPrivateEvent())
            TakeEvent(link, type, message);
        else if (type == MessageType.SnapshotComplete)
            CompleteSnapshot(isOwed: true);
        else if (type < MessageType.Quote)
            TakeSessionMessage(link, message);
        else if (feed.Take(place, message) && Wants(SessionOptions.Feed))
            deliver(message);
    }

    private void TakeEvent(PartitionLink link, MessageType type, Span<byte> message)
    {
        var header = Schema.HeaderOf(message);
        header = header with { Number = link.Numbering.ToVenue(header.Number), Member = members.Of(link.Place, header.Member) };
        Sbe.Write(message, Sbe.HeaderLength, header);
        var isOwn = header.Member == members.Own;
        if (isOwn)
            orders.Note(link.Place, type, message);
        if (!isOwn || !type.IsAnswer() || !dispatcher.Take(link.Place, Schema.AnsweredBy(message), message))
            deliver(message);
    }

    private void TakeSessionMessage(PartitionLink link, Span<byte> message)
    {
        if (LoggedOnDecoder.TryWrap(message, out var logon))
        {
            TakeLogon(link, logon);
        }
        else if (LoggedOutDecoder.TryWrap(message, out var logout))
        {
            // Whoever has taken the member's session, or its key, on one partition means it for all.
            if (logout.Reason is LogoutReason.Displaced or LogoutReason.KeyRevoked && !isLeaving)
                WhyEnded = logout.Reason.Describe();
            if (WhyEnded is not null || !IsConnected)
                deliver(message);
        }
        else if (PongDecoder.TryWrap(message, out var pong))
        {
            pings.Take(link.Place, pong);
        }
        else if (StatisticsDecoder.TryWrap(message, out _))
        {
            statistics.Take(link.Place, message);
        }
        else if (!(MessageRefusedDecoder.TryWrap(message, out var refused) && refused.CommandNumber is { } number
            && dispatcher.Take(link.Place, number, message)))
        {
            deliver(message);
        }
    }

    private void TakeLogon(PartitionLink link, in LoggedOnDecoder logon)
    {
        var own = members.Own ??= logon.Member;
        clock = (logon.Time, options.Time.GetTimestamp());
        if (link.IsNew)
            dispatcher.NoteNewSession(link);
        deliver(new LoggedOnEncoder(stackalloc byte[LoggedOnEncoder.EmptyLength])
        {
            Time = logon.Time,
            NextCommandNumber = LastCommandNumber + 1,
            NextEventNumber = link.Numbering.ToVenue(logon.NextEventNumber),
            Member = own,
        }.Encoded);
    }

    /// <summary>
    /// The first waits for every partition that can be reached, since a program takes it to mean that it knows every series.
    /// </summary>
    private void CompleteSnapshot(bool isOwed = false)
    {
        owesSnapshotComplete |= isOwed && Wants(SessionOptions.Feed);
        hasStarted = hasStarted || (!IsStarting && Array.Exists(links, link => link.Session.IsReady));
        if (!hasStarted || !owesSnapshotComplete || WhyEnded is not null)
            return;

        owesSnapshotComplete = false;
        deliver(new SnapshotCompleteEncoder(stackalloc byte[SnapshotCompleteEncoder.EmptyLength]).Encoded);
    }
}
