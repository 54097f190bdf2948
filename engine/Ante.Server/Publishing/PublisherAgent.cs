namespace Ante.Server.Publishing;

/// <summary>The last stage: sends each private event to its member alone, and the public feed to whoever asked for it.</summary>
internal sealed class PublisherAgent : IAgent, IDisposable
{
    private const long CheckIntervalNs = 50_000_000;

    private readonly Sender sender;
    private readonly RingReader output;
    private readonly FeedImage image;
    private readonly Subscribers subscribers;
    private readonly LostSessions lost;
    private readonly ExchangeClock clock;
    private readonly long[] lastEventNumbers = new long[MarketLimits.MaxMembers];
    private readonly byte[] buffer = new byte[LoggedOnEncoder.EmptyLength];
    private long nowNs;
    private long nextCheckNs = long.MinValue;

    public PublisherAgent(
        IDatagramSocket socket, ServerOptions options, Ring output, MemberRoll roll, LostSessions lost, ExchangeClock clock)
    {
        (this.lost, this.clock) = (lost, clock);

        // A stream lingers after its session, while the session's slot may already have a new one.
        sender = new Sender(socket, new SenderOptions { MaxPublications = 2 * options.MaxSessions, BufferLength = options.SessionBuffer });
        image = new FeedImage(roll);
        subscribers = new Subscribers(options.MaxSessions, image);
        this.output = output.AddReader(Publish);
    }

    public string Name => "publisher";

    public SenderCounters Transport => sender.Counters;

    public bool IsDrained => subscribers.All.IsEmpty && sender.IsDrained;

    public int DoWork()
    {
        nowNs = clock.NowNs;
        return output.Poll() + SendSnapshots() + sender.DoWork(nowNs) + DropDeadSessions();
    }

    public void Park(TimeSpan longest) => output.Park(longest);

    public void Dispose() => sender.Dispose();

    private void Publish(Batch batch)
    {
        foreach (var envelope in batch.Messages)
        {
            if (envelope.Member == Envelope.Everyone)
                PublishToFeed(envelope.Message);
            else
                PublishToMember(envelope.Member, envelope.Message);
        }

        if (batch.Notice.Kind == NoticeKind.LoggedOn)
            Open(batch.Notice);
        else if (batch.Notice.Kind != NoticeKind.None && subscribers.Find(batch.Notice.Session) is { } subscriber)
            Tell(subscriber, batch.Notice, batch.Stamp);
    }

    private void PublishToFeed(ReadOnlySpan<byte> message)
    {
        image.Handle(message);
        foreach (var subscriber in subscribers.OnFeed)
            subscriber.Feed.Forward(subscriber.Publication!, message);
    }

    private void PublishToMember(MemberId member, ReadOnlySpan<byte> message)
    {
        lastEventNumbers[member.Value]++;
        for (var subscriber = subscribers.FirstOf(member); subscriber is not null; subscriber = subscriber.Next)
            Send(subscriber, message);
        for (var place = subscribers.Auditors.Length - 1; place >= 0; place--)
            Send(subscribers.Auditors[place], message);
    }

    private void Open(in SessionNotice logon)
    {
        if (sender.Open(logon.ResponseAddress, logon.ResponseStream, nowNs) is not { } publication)
        {
            lost.Add(logon.Session);
            return;
        }

        Send(subscribers.Add(logon, publication), new LoggedOnEncoder(buffer)
        {
            Time = clock.StampAt(nowNs),
            NextCommandNumber = logon.CommandNumber ?? 0,
            NextEventNumber = lastEventNumbers[logon.Member.Value] + 1,
            Member = logon.Member,
        }.Encoded);
    }

    private void Tell(Subscriber subscriber, in SessionNotice notice, Timestamp stamp)
    {
        if (notice.Kind == NoticeKind.Ended)
            Close(subscriber, notice.Ending);
        else if (notice.Kind == NoticeKind.Pinged)
            Send(subscriber, new PongEncoder(buffer) { Token = notice.PingToken, Time = stamp }.Encoded);
        else
            Send(subscriber, new MessageRefusedEncoder(buffer) { CommandNumber = notice.CommandNumber, Reason = notice.Refusal }.Encoded);
    }

    /// <summary>A private event is never skipped, and never waited for: a session that has no room for it ends.</summary>
    private void Send(Subscriber subscriber, ReadOnlySpan<byte> message)
    {
        if (!subscriber.Publication!.TryOffer(message))
            Close(subscriber, LogoutReason.TooSlow);
    }

    private void Close(Subscriber subscriber, LogoutReason reason)
    {
        subscriber.Publication!.TryOffer(new LoggedOutEncoder(buffer) { Reason = reason }.Encoded);
        subscriber.Publication.Close();
        subscribers.Remove(subscriber);
        lost.Add(subscriber.Session);
    }

    private int SendSnapshots()
    {
        var work = 0;
        foreach (var subscriber in subscribers.OnFeed)
            work += subscriber.Feed.CatchUp(subscriber.Publication!, clock.StampAt(nowNs));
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
            if (subscribers.All[place].Publication!.State is not (PublicationState.Connecting or PublicationState.Connected))
                Close(subscribers.All[place], LogoutReason.Disconnected);
        }

        return before - subscribers.All.Length;
    }
}
