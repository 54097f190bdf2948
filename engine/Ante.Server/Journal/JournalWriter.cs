namespace Ante.Server.Journal;

/// <summary>
/// Appends inputs to the journal and commits them in groups. The next segment is always being made ready in the background; when
/// commits go to the disk it is written with zeros, so that a commit changes no file's length and costs one sync.
/// </summary>
internal sealed class JournalWriter : IDisposable
{
    private readonly Log log;
    private readonly ServerOptions options;
    private readonly LogWriter writer;
    private Task nextSegment;
    private bool isInGroup;

    /// <param name="end">Nothing but zeros may follow it. Null for a journal with no segment.</param>
    public JournalWriter(Log log, ServerOptions options, LogPosition? end, long lastNumber)
    {
        (this.log, this.options) = (log, options);
        if (end is null)
            Prepare(1);

        var segment = log.Open(end?.Segment ?? 1, FileAccess.ReadWrite)!;
        writer = new LogWriter(segment, Math.Max(end?.Offset ?? 0, segment.Header.Length), lastNumber, options.SegmentLength);
        nextSegment = PrepareNext();
    }

    public long LastNumber => writer.LastNumber;

    /// <summary>May be read from any thread.</summary>
    public long LastWritten => writer.LastWritten;

    /// <returns>The record's number.</returns>
    public long Append(Record record, ReadOnlySpan<byte> payload)
    {
        if (writer.IsFullFor(payload.Length))
            ChangeSegment();
        (record.StartsGroup, isInGroup) = (!isInGroup, true);
        return writer.Append(record, payload);
    }

    /// <summary>Returns when all that was appended is as lasting as the mode asks.</summary>
    /// <returns>1 if there was anything to commit.</returns>
    public int Commit(SyncMode mode)
    {
        if (!isInGroup || mode == SyncMode.None)
            return 0;

        writer.Write();
        if (mode == SyncMode.Disk)
            writer.Segment.File.Sync();
        isInGroup = false;
        return 1;
    }

    /// <summary>For an idle moment. Only where a commit is nothing but a write does that write's own cost matter.</summary>
    public void PrepareForNextCommit()
    {
        if (options.Sync == SyncMode.Os)
            writer.PrepareToAppend();
    }

    public void Dispose()
    {
        Task.WaitAny(nextSegment);
        writer.Dispose();
    }

    private void ChangeSegment()
    {
        Commit(options.Sync == SyncMode.Disk ? SyncMode.Disk : SyncMode.Os);

        // If it failed the disk may have been full only for a while, so it is tried once more.
        Task.WaitAny(nextSegment);
        var number = writer.Segment.Number + 1;
        if (!nextSegment.IsCompletedSuccessfully)
            Prepare(number);
        writer.MoveTo(
            log.Open(number, FileAccess.ReadWrite) ?? throw new StorageException($"{log.Disk.PathOf(log.NameOf(number))} is gone"));
        nextSegment = PrepareNext();
    }

    private Task PrepareNext()
    {
        var number = writer.Segment.Number + 1;
        return log.Disk.InBackground(() => Prepare(number));
    }

    private void Prepare(int number) => log.Prepare(number, options.Sync == SyncMode.Disk ? options.SegmentLength : 0);
}
