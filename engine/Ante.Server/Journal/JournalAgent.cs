namespace Ante.Server.Journal;

/// <summary>The stage between the gateway and the processor, which sees no input until it has been committed here.</summary>
internal sealed class JournalAgent : IJournalStage
{
    private const int RecordsPerCheckpoint = 256;

    private readonly JournalWriter journal;
    private readonly SyncMode sync;
    private readonly Func<Progress> marketsProgress;
    private long lastCheckpoint;

    public JournalAgent(Ring input, JournalWriter journal, SyncMode sync, Func<Progress> marketsProgress)
    {
        (this.journal, this.sync, this.marketsProgress) = (journal, sync, marketsProgress);
        Reader = input.AddReader(Append, beforeRelease: Commit, batchesPerPoll: int.MaxValue);
    }

    public string Name => "journal";

    public RingReader Reader { get; }

    public long LastRecord => journal.LastNumber;

    public long Commits { get; private set; }

    public long Bytes { get; private set; }

    /// <summary>When idle it writes what is only buffered.</summary>
    public int DoWork()
    {
        if (Reader.Poll() is > 0 and var work)
            return work;

        journal.PrepareForNextCommit();
        return journal.Commit(SyncMode.Os);
    }

    public void Park(TimeSpan longest) => Reader.Park(longest);

    /// <summary>Records the hash of the events so far, which every replay must arrive at too.</summary>
    public void Checkpoint(Timestamp stamp)
    {
        var progress = marketsProgress();
        lastCheckpoint =
            journal.Append(new Record { Kind = RecordKind.Checkpoint, Stamp = stamp, Input = progress.Input, Hash = progress.Hash }, []);
    }

    private void Append(Batch batch)
    {
        if (journal.LastNumber - lastCheckpoint >= RecordsPerCheckpoint)
            Checkpoint(batch.Record.Stamp);
        batch.Record.Kind = RecordKind.Commands;
        batch.Record.Number = journal.Append(batch.Record, batch.Messages.Bytes);
        Bytes += batch.Messages.Bytes.Length;
    }

    private void Commit()
    {
        journal.Commit(sync);
        Commits++;
    }
}
