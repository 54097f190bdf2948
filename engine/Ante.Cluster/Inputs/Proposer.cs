namespace Ante.Cluster.Inputs;

/// <summary>One tenure's entries. It numbers the journal's records, so they are the same on every node.</summary>
internal sealed class Proposer(long term, long lastRecord, byte[] buffer, Func<Progress?> agreed)
{
    private const int RecordsPerCheckpoint = 256;

    // They are for this node's publisher alone, so they wait here until their records are committed.
    private readonly Queue<(long Record, SessionNotice Notice)> notices = [];
    private int length = sizeof(long);
    private long lastCheckpoint;
    private Timestamp lastStamp;

    public long Term => term;

    /// <summary>What begins a tenure, as at a single server's start: the leader's settings, and word that every session is gone.</summary>
    public void Open(RunSettings last, ServerOptions options, Timestamp stamp)
    {
        // A pool that proved too small for the market would stop every node, so none shrinks.
        var (was, asked) = (last.Limits, options.Limits);
        var limits = was with { Orders = Math.Max(was.Orders, asked.Orders), Claims = Math.Max(was.Claims, asked.Claims) };
        var settings = last with { RulesVersion = Edition.Latest, Limits = limits, RateLimit = options.RateLimit, Sync = SyncMode.Disk };
        Add(new Record { Kind = RecordKind.Settings, Stamp = stamp }, settings.ToBytes());

        var block = new MessageBlock();
        if (options.RateLimit != last.RateLimit)
        {
            var command = block.Append(ExchangeOperator.Id, SetRateLimitEncoder.EmptyLength);
            _ = new SetRateLimitEncoder(command) { MessagesPerSecond = options.RateLimit };
        }

        _ = new ExchangeRestartedEncoder(block.Append(ExchangeOperator.Id, ExchangeRestartedEncoder.EmptyLength));
        Add(new Record { Kind = RecordKind.Commands, Stamp = stamp }, block.Bytes);
    }

    /// <summary>A hash goes into the journal only once a majority shares it, or a faulty leader would spoil every node's.</summary>
    public void Add(Batch batch)
    {
        if (lastRecord - lastCheckpoint >= RecordsPerCheckpoint && agreed() is { } progress)
        {
            Add(new Record { Kind = RecordKind.Checkpoint, Stamp = lastStamp, Input = progress.Input, Hash = progress.Hash }, []);
            lastCheckpoint = lastRecord;
        }

        Add(new Record { Kind = RecordKind.Commands, Stamp = batch.Record.Stamp }, batch.Messages.Bytes);
        if (batch.Notice.Kind != NoticeKind.None)
            notices.Enqueue((lastRecord, batch.Notice));
    }

    /// <summary>All that was added since the last. It is empty if nothing was, and valid until more is.</summary>
    public ReadOnlySpan<byte> TakeEntry()
    {
        Sbe.Write(buffer, 0, lastRecord);
        var entry = buffer.AsSpan(0, length > sizeof(long) ? length : 0);
        length = sizeof(long);
        return entry;
    }

    public SessionNotice TakeNoticeOf(long record) =>
        notices.TryPeek(out var next) && next.Record == record ? notices.Dequeue().Notice : default;

    private void Add(Record record, ReadOnlySpan<byte> payload)
    {
        (record.Number, lastStamp) = (++lastRecord, record.Stamp);
        length += record.WriteTo(buffer.AsSpan(length), payload, salt: 0);
    }
}
