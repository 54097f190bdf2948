namespace Ante.Server.Journal;

/// <summary>A first pass over the journal, which checks every record and changes nothing.</summary>
internal sealed class JournalSurvey
{
    /// <summary>Reads from the segment that holds a record; from the start for 0.</summary>
    /// <exception cref="StorageException">The journal is damaged, or does not hold that record.</exception>
    public JournalSurvey(Log log, long fromRecord)
    {
        if (log.Segments() is not [var oldest, ..])
        {
            if (fromRecord > 0)
                throw new StorageException($"{log.Disk.PathOf(log.Folder)}: the journal is missing. Restore it from a backup.");
            return;
        }

        FirstSegment = log.SegmentOf(Math.Max(fromRecord, 1)) ?? oldest;
        using var reader = new LogReader(log, FirstSegment);
        var wanted = Math.Max(fromRecord, 1);
        while (reader.TryRead())
            Note(log, reader, wanted);

        // What looks like damage may be a running server that has written on meanwhile.
        Tail = LogTail.After(log, reader.End, Last.Number);
        if (Tail.HasLaterGroup && reader.TryRead())
        {
            Note(log, reader, wanted);
            Tail = default;
        }

        End = reader.End;
        if (Tail.HasLaterGroup || Last.Number < fromRecord)
            throw log.Damage(reader.End);
    }

    public int FirstSegment { get; } = 1;

    /// <summary>Null if there is no segment.</summary>
    public LogPosition? End { get; }

    public LogTail Tail { get; }

    public Record Last { get; private set; }

    /// <summary>The last that were read, if any.</summary>
    public RunSettings? Settings { get; private set; }

    public HashSet<InputPlace> Skips { get; } = [];

    /// <summary>Takes a torn write away for good, so that nothing of it can be read after the records that follow.</summary>
    public void CutTail(Log log)
    {
        if (End is not { } end)
            return;

        log.DeleteAfter(end.Segment);
        using var segment = log.Open(end.Segment, FileAccess.ReadWrite)!;
        var from = Math.Max(end.Offset, segment.Header.Length);
        segment.File.WriteZeros(from, Math.Min(from + Tail.Length, segment.File.Length));
    }

    private void Note(Log log, LogReader reader, long wanted)
    {
        if (Last.Number == 0 && reader.Current.Number > wanted)
        {
            throw new StorageException(
                $"{log.Describe(reader.Position)}: the journal starts at record {reader.Current.Number}, and no snapshot that can be "
                + "read reaches it. Restore the earlier segments or a snapshot from a backup.");
        }

        Last = reader.Current;
        if (Last.Kind == RecordKind.Settings)
            Settings = RunSettings.Read(reader.Payload);
        if (Last is { Kind: RecordKind.Skip, Length: sizeof(int) })
            Skips.Add(new InputPlace(Last.Input, Sbe.Read<int>(reader.Payload, 0)));
    }
}
