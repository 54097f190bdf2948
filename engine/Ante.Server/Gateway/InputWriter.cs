namespace Ante.Server.Gateway;

/// <summary>Packs what the gateway lets in into stamped batches on the input ring, in order.</summary>
internal sealed class InputWriter(Ring ring, int maxSessions)
{
    // A session's end cannot be put off, so notices wait here while the ring is full. Nothing else is taken in meanwhile, so
    // there can be no more than one for each session, and the one that found the ring full.
    private readonly Queue<SessionNotice> notices = new(maxSessions + 1);
    private Batch? batch;
    private long term;

    /// <summary>The stamp for what is written from now on.</summary>
    public Timestamp Stamp { get; set; }

    /// <summary>In a cluster, what was let in under one term is void under the next. 0 is for a node that does not lead.</summary>
    public void BeginTerm(long next)
    {
        notices.Clear();
        term = next;
    }

    /// <summary>False while the ring is too full for one more message, whatever it turns out to be.</summary>
    public bool HasRoomFor(int messageLength)
    {
        if (!TryWriteNotices())
            return false;
        if (batch?.Messages.HasRoomFor(messageLength) == false)
            Publish();
        return TryStartBatch();
    }

    public void Write(MemberId sender, ReadOnlySpan<byte> command)
    {
        command.CopyTo(batch!.Messages.Append(sender, command.Length));
        batch.AsksForSnapshot |= sender == ExchangeOperator.Id && Schema.TypeOf(command) == MessageType.RequestSnapshot;
    }

    public void Write(in SessionNotice notice) => notices.Enqueue(notice);

    /// <summary>In a batch of its own, if there is room, since a new day must come before the timers that its stamp would fire.</summary>
    public bool TryWriteAlone(MemberId sender, ReadOnlySpan<byte> command)
    {
        Flush();
        if (!HasRoomFor(command.Length))
            return false;
        Write(sender, command);
        return Publish() > 0;
    }

    /// <summary>Publishes a batch with the present stamp, even an empty one, if there is room.</summary>
    public bool TryTick() => TryStartBatch() && Publish() > 0;

    public int Flush()
    {
        var work = notices.Count;
        TryWriteNotices();
        return work - notices.Count + (batch is { Messages.IsEmpty: false } ? Publish() : 0);
    }

    private bool TryStartBatch() => (batch ??= ring.TryClaim()) is not null;

    private bool TryWriteNotices()
    {
        while (notices.Count > 0 && TryStartBatch())
        {
            // With no room for the market's word of a lost session, the notice waits for the next batch.
            if (batch!.Messages.HasRoomFor(MemberDisconnectedEncoder.EmptyLength))
                batch.Notice = notices.Dequeue();
            if (batch.Notice.IsLostTradingSession)
                _ = new MemberDisconnectedEncoder(batch.Messages.Append(batch.Notice.Member, MemberDisconnectedEncoder.EmptyLength));
            Publish();
        }

        return notices.Count == 0;
    }

    private int Publish()
    {
        (batch!.Record.Stamp, batch.Term) = (Stamp, term);
        batch = null;
        ring.Publish();
        return 1;
    }
}
