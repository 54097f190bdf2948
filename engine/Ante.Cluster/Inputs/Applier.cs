namespace Ante.Cluster.Inputs;

/// <summary>Writes committed entries' records to the journal, and then gives them to the market.</summary>
internal sealed class Applier(EntryLog log, ReplicaParts parts, TimeSpan snapshotInterval)
{
    private const int RecordsPerTurn = 64;

    private readonly JournalWriter journal = parts.Recovery.Journal;
    private readonly Queue<(Record Record, ReadOnlyMemory<byte> Payload)> journalled = [];
    private EntryRun? run;

    public Timestamp LastStamp { get; private set; } = parts.Recovery.LastStamp;

    public long Commits { get; private set; }

    public long Bytes { get; private set; }

    /// <summary>The market has handled all that is in the journal, so another thread may read its state.</summary>
    public bool IsAtRest => journalled.Count == 0 && parts.Committed.Depth == 0;

    /// <param name="proposer">This node's, if it leads.</param>
    public int DoWork(long committed, Proposer? proposer)
    {
        var work = journalled.Count == 0 && log.Applied < committed ? Journal(committed) : 0;
        for (; work < RecordsPerTurn && journalled.Count > 0 && parts.Committed.TryClaim() is { } batch; work++)
        {
            var (record, payload) = journalled.Dequeue();
            Fill(batch, record, payload.Span);
            batch.Notice = proposer?.TakeNoticeOf(record.Number) ?? default;
            parts.Committed.Publish();
        }

        return work;
    }

    private static bool AsksForSnapshot(MessageBlock commands)
    {
        foreach (var (sender, command) in commands)
        {
            if (sender == ExchangeOperator.Id && Schema.TypeOf(command) == MessageType.RequestSnapshot)
                return true;
        }

        return false;
    }

    /// <summary>A record that the journal has already, from before a restart or from a copy, is passed over.</summary>
    private int Journal(long committed)
    {
        run?.Dispose();
        run = log.Read(log.Applied + 1, committed)!;
        foreach (var entry in run)
        {
            for (var at = sizeof(long); at < entry.Content.Length;)
            {
                if (!Record.TryRead(entry.Content.Span[at..], salt: 0, out var record) || record.Number > journal.LastNumber + 1)
                    throw new StorageException($"the cluster's entry for record {journal.LastNumber + 1} is damaged. Replace the node.");

                var payload = entry.Content.Slice(at + Record.Size, record.Length);
                at += record.Extent;
                if (record.Number <= journal.LastNumber)
                    continue;

                journal.Append(record, payload.Span);
                journalled.Enqueue((record, payload));
                Bytes += payload.Length;
            }
        }

        Commits += journal.Commit(SyncMode.Os);
        log.Applied += run.Count;
        return 1;
    }

    /// <summary>Snapshots fall due by the stamps, so that every node takes its own at the same input.</summary>
    private void Fill(Batch batch, in Record record, ReadOnlySpan<byte> payload)
    {
        Invariant.Require(record.Stamp >= LastStamp, "time never runs backward");
        batch.Record = record;
        if (record.Kind == RecordKind.Commands)
            Invariant.Require(batch.Messages.TryLoad(payload), "a leader replicates whole commands");
        else if (record.Kind == RecordKind.Settings)
            batch.Settings = RunSettings.Read(payload);

        var intervalNs = snapshotInterval.Ticks * TimeSpan.NanosecondsPerTick;
        var isDue = intervalNs > 0 && record.Stamp.Value / intervalNs != LastStamp.Value / intervalNs;
        (batch.AsksForSnapshot, LastStamp) = (isDue || AsksForSnapshot(batch.Messages), record.Stamp);
    }
}
