namespace Ante.Server.Publishing;

/// <summary>
/// The last stage: stores every event, sends each private one to its member, and the public feed to whoever asked for it.
/// </summary>
internal sealed class PublisherAgent : IAgent, IDisposable
{
    private const long CheckIntervalNs = 50_000_000;
    private const long LongestUnwrittenNs = 1_000_000;
    private const long LongestStallNs = 10_000_000_000;
    private const int BatchesPerPoll = 32;

    private readonly ISender sender;
    private readonly SharedFeed? sharedFeed;
    private readonly RingReader output;
    private readonly EventStore store;
    private readonly Subscribers subscribers;
    private readonly PrivateEvents privateEvents;
    private readonly StageLinks links;
    private readonly Action<LogEntry> report;
    private readonly byte[]? nodes;
    private readonly byte[] buffer = new byte[StatisticsEncoder.EmptyLength];

    /// <summary>The stamps of this turn's blocks of commands' events.</summary>
    private readonly List<Timestamp> untimed = new(BatchesPerPoll);
    private long nowNs;
    private long nextCheckNs = long.MinValue;
    private long? unwrittenSinceNs;

    public PublisherAgent(IDatagramSocket socket, ServerOptions options, Ring output, EventStore store, StageLinks links)
    {
        (this.store, this.links, report) = (store, links, options.Report);
        nodes = options.Cluster.IsOn ? NodeWords.Message(options.Cluster.Nodes) : null;

        // A stream lingers after its session, while the session's slot may already have a new one.
        var streams = new SenderOptions
        {
            MaxPublications = 2 * options.MaxSessions,
            BufferLength = options.SessionBuffer,
            FeedbackInterval = Timing.SparingFeedback,
            SendsRuns = true,
            FillRandom = options.FillRandom,
        };
        sender = options.Channels.NewSender(socket, streams, report);
        Feed = new FeedImage(links.Roll);
        subscribers = new Subscribers(options.MaxSessions, Feed);
        if (options.Channels.Feed is { } channel)
            sharedFeed = new SharedFeed(sender, channel, Feed, subscribers, subscriber => Close(subscriber, LogoutReason.Disconnected));
        privateEvents = new PrivateEvents(store, subscribers, Counters);
        this.output = output.AddReader(Publish, batchesPerPoll: BatchesPerPoll);
    }

    public string Name => "publisher";

    public FeedImage Feed { get; }

    public PublisherCounters Counters { get; } = new();

    public SenderCounters Transport => sender.Counters;

    public required Action<StatisticsEncoder> FillStatistics { get; init; }

    public bool IsDrained => subscribers.All.IsEmpty && sender.IsDrained;

    /// <summary>The events are written to their file last, since no answer need wait for that.</summary>
    public int DoWork()
    {
        nowNs = links.Clock.NowNs;
        var work = output.Poll() + privateEvents.Resend(nowNs) + SendSnapshots() + sender.DoWork(nowNs);
        if (untimed.Count > 0)
            TimeWhatWasSent();
        return work + WriteEventsIfDue(hasSent: work > 0) + DropDeadSessions();
    }

    public void Park(TimeSpan longest) => output.Park(longest);

    public void Dispose()
    {
        while (subscribers.All is [.., var last])
            subscribers.Remove(last);
        sender.Dispose();
    }

    private void Publish(Batch batch)
    {
        if (batch.Notice.Kind == NoticeKind.None)
            PublishEvents(batch);
        else if (batch.Notice.Kind == NoticeKind.LoggedOn)
            Open(batch.Notice, batch.Record.Stamp);
        else if (batch.Notice.Kind == NoticeKind.Deposed)
            CloseAll();
        else if (subscribers.Find(batch.Notice.Session) is { } subscriber)
            Tell(subscriber, batch.Notice, batch.Record.Stamp);
    }

    private void PublishEvents(Batch batch)
    {
        store.Append(batch.Record, batch.Messages);
        if (batch.Record.Kind == RecordKind.Events)
            untimed.Add(batch.Record.Stamp);

        var place = 0;
        foreach (var envelope in batch.Messages)
        {
            var type = Schema.TypeOf(envelope.Message);
            Counters.Count(type, envelope.Message);
            if (envelope.Member == Envelope.Everyone)
                PublishToFeed(envelope.Message);
            else
                privateEvents.Publish(envelope, (batch.Record.Number, place), nowNs);
            if (type == MessageType.Rejected && RejectedDecoder.Wrap(envelope.Message).Reason == RejectReason.RateLimited)
                links.Penalties.Add(envelope.Member, nowNs);
            place++;
        }
    }

    private void PublishToFeed(ReadOnlySpan<byte> message)
    {
        Feed.Handle(message);
        sharedFeed?.Forward(message);
        foreach (var subscriber in subscribers.OnFeed)
        {
            if (subscriber.Feed.Forward(subscriber.Publication!, message))
                Counters.FeedConflations++;
        }
    }

    /// <summary>One look at the clock does for the whole turn, and comes after the sending, so no answer waits for it.</summary>
    private void TimeWhatWasSent()
    {
        var now = links.Clock.StampAt(links.Clock.NowNs);
        foreach (var stamp in untimed)
            Counters.Latency.Add(Math.Max(now.Value - stamp.Value, 0));
        untimed.Clear();
    }

    private void Open(in SessionNotice logon, Timestamp stamp)
    {
        if (sender.Open(logon.WayBack, nowNs) is not { } publication)
        {
            links.Lost.Add(logon.Session, LogoutReason.Disconnected);
            return;
        }

        publication.TryOffer(new LoggedOnEncoder(buffer)
        {
            Time = stamp,
            NextCommandNumber = logon.CommandNumber ?? 0,
            NextEventNumber = privateEvents.Start(subscribers.Add(logon, publication), logon.EventNumber, nowNs),
            Member = logon.Member,
        }.Encoded);
        if (nodes is not null)
            publication.TryOffer(nodes);
    }

    private void Tell(Subscriber subscriber, in SessionNotice notice, Timestamp stamp)
    {
        if (notice.Kind == NoticeKind.Ended)
        {
            Close(subscriber, notice.Ending);
            return;
        }

        links.Penalties.Add(subscriber.Member, nowNs);
        if (notice.Kind == NoticeKind.Pinged)
        {
            subscriber.OwedPong = (notice.Token, stamp);
            subscriber.SendOwedPong();
            return;
        }

        var reply = notice.Kind == NoticeKind.StatisticsRequested
            ? Statistics()
            : new MessageRefusedEncoder(buffer) { CommandNumber = notice.CommandNumber, Reason = notice.Refusal }.Encoded;
        if (!subscriber.Publication!.TryOffer(reply))
            Close(subscriber, LogoutReason.TooSlow);
    }

    private Span<byte> Statistics()
    {
        var statistics = new StatisticsEncoder(buffer) { Time = links.Clock.StampAt(nowNs) };
        FillStatistics(statistics);
        return statistics.Encoded;
    }

    private void Close(Subscriber subscriber, LogoutReason reason)
    {
        subscriber.Publication!.TryOffer(new LoggedOutEncoder(buffer) { Reason = reason }.Encoded);
        subscriber.Publication.Close();
        subscribers.Remove(subscriber);
        links.Lost.Add(subscriber.Session, reason);
    }

    private void CloseAll()
    {
        while (subscribers.All is [.., var last])
            Close(last, LogoutReason.Disconnected);
    }

    private void GiveUpResend(Subscriber subscriber, Resend resend)
    {
        var words = $"a resend failed: {store.Log.Damage(resend.Place).Message}";
        report(new LogEntry(LogEvent.ResendFailed, words) { Session = subscriber.Session.Number });
        Close(subscriber, LogoutReason.EventsUnreadable);
    }

    /// <summary>Just after something has been sent if it can, which is when the next command is furthest off.</summary>
    private int WriteEventsIfDue(bool hasSent)
    {
        unwrittenSinceNs = store.LastWritten == store.LastBlock ? null : unwrittenSinceNs ?? nowNs;
        return nowNs - unwrittenSinceNs >= (hasSent ? LongestUnwrittenNs / 2 : LongestUnwrittenNs) ? store.Write() : 0;
    }

    private int SendSnapshots()
    {
        var work = sharedFeed?.DoWork(nowNs, links.Clock.StampAt(nowNs)) ?? 0;
        foreach (var subscriber in subscribers.OnFeed)
            work += subscriber.Feed.CatchUp(subscriber.Publication!, links.Clock.StampAt(nowNs));
        return work;
    }

    private int DropDeadSessions()
    {
        if (nowNs < nextCheckNs)
            return 0;

        nextCheckNs = nowNs + CheckIntervalNs;
        var before = subscribers.All.Length;
        for (var place = before - 1; place >= 0; place--)
        {
            var subscriber = subscribers.All[place];
            if (subscriber.Publication!.State is not (PublicationState.Connecting or PublicationState.Connected))
                Close(subscriber, LogoutReason.Disconnected);
            else if (subscriber.Resend is { HasFailed: true } failed)
                GiveUpResend(subscriber, failed);
            else if (subscriber.Resend is not null && nowNs - subscriber.ResentAtNs > LongestStallNs)
                Close(subscriber, LogoutReason.TooSlow);
            else
                subscriber.SendOwedPong();
        }

        return before - subscribers.All.Length;
    }
}
