namespace Ante.Cluster.Entries;

/// <summary>Where an entry is stored, and what is asked of it without reading it.</summary>
internal readonly record struct StoredEntry(EntryHeader Header, long LastRecord, Segment Segment, long Offset)
{
    public int Extent => EntryHeader.Size + (int)Header.Length;
}

/// <summary>The entries' segments, each filled with zeros beforehand so that a commit costs one sync. For one thread at a time.</summary>
internal sealed class EntryFiles(IDisk disk, long segmentLength) : IDisposable
{
    private readonly Log log = new(disk, "entries", "ANTEENTR");
    private readonly List<Segment> segments = [];
    private readonly byte[] buffer = GC.AllocateUninitializedArray<byte>(EntryRun.MaxLength);
    private Task spare = Task.CompletedTask;
    private long offset;
    private ulong chain;

    public Segment Last => segments[^1];

    public int Count => segments.Count;

    public bool IsFull => offset >= segmentLength;

    public static void Delete(IDisk disk) => new EntryFiles(disk, 0).log.DeleteAfter(0);

    /// <summary>Reads every whole entry, and gets ready to write after the last, over any that is torn.</summary>
    /// <exception cref="StorageException">Entries are missing before others that are stored.</exception>
    public List<StoredEntry> Open()
    {
        var found = new List<StoredEntry>();
        foreach (var number in log.Segments())
        {
            var segment = log.Open(number, FileAccess.ReadWrite) ?? throw Damage(number);
            var (at, seed, before) = ((long)segment.Header.Length, segment.Header.Salt, found.Count);
            for (; Read(segment, at, seed) is { } entry; (at, seed) = (at + entry.Extent, entry.Header.Checksum))
                found.Add(found is [.., var last] && entry.Header.Index != last.Header.Index + 1 ? throw Damage(Last.Number) : entry);
            if (found.Count == before)
            {
                segment.Dispose();
                continue;
            }

            segments.Add(segment);
            (offset, chain) = (at, seed);
        }

        log.DeleteAfter(segments is [.., var newest] ? newest.Number : 0);
        if (segments.Count == 0)
            Begin(1);
        else
            PrepareSpare();
        Last.File.Sync();
        return found;
    }

    public StoredEntry Write(long index, long term, ReadOnlySpan<byte> content)
    {
        var stored = new StoredEntry(EntryHeader.Of(index, term, content, chain), Entry.LastRecordOf(content), Last, offset);
        Sbe.Write(buffer, 0, stored.Header);
        content.CopyTo(buffer.AsSpan(EntryHeader.Size));
        Last.File.Write(offset, buffer.AsSpan(0, stored.Extent));
        (offset, chain) = (offset + stored.Extent, stored.Header.Checksum);
        return stored;
    }

    /// <summary>The full one is synced first, so that only the last ever needs it.</summary>
    public void ChangeSegment()
    {
        Last.File.Sync();
        Begin(Last.Number + 1);
    }

    /// <param name="before">The entry before the first that goes, if it is stored.</param>
    public void Cut(StoredEntry first, StoredEntry? before)
    {
        if (Last != first.Segment)
        {
            Task.WaitAny(spare);
            log.DeleteAfter(first.Segment.Number);
            for (; Last != first.Segment; segments.RemoveAt(Count - 1))
                Last.Dispose();
            PrepareSpare();
        }

        Last.File.Write(first.Offset, stackalloc byte[EntryHeader.Size]);
        Last.File.Sync();
        (offset, chain) = (first.Offset, first.Offset == Last.Header.Length ? Last.Header.Salt : before!.Value.Header.Checksum);
    }

    /// <summary>Gives the oldest segment up. The caller deletes it, which is slow.</summary>
    public Segment TakeOldest()
    {
        var oldest = segments[0];
        segments.RemoveAt(0);
        return oldest;
    }

    public void Delete(Segment taken)
    {
        taken.Dispose();
        disk.Delete(log.NameOf(taken.Number));
        disk.SyncFolder(log.Folder);
    }

    public void Dispose()
    {
        Task.WaitAny(spare);
        segments.ForEach(segment => segment.Dispose());
        segments.Clear();
    }

    private StorageException Damage(int segment) =>
        new($"{disk.PathOf(log.NameOf(segment))}: the entries cannot be read to the end, though more were written. Replace the node.");

    private StoredEntry? Read(Segment segment, long at, ulong seed)
    {
        if (segment.File.Read(at, buffer.AsSpan(0, EntryHeader.Size)) < EntryHeader.Size
            || Sbe.Read<EntryHeader>(buffer, 0) is not { Index: > 0, Length: >= 0 and <= Entry.MaxLength } header)
        {
            return null;
        }

        var content = buffer.AsSpan(0, segment.File.Read(at + EntryHeader.Size, buffer.AsSpan(0, (int)header.Length)));
        return header == EntryHeader.Of(header.Index, header.Term, content, seed)
            ? new StoredEntry(header, Entry.LastRecordOf(content), segment, at)
            : null;
    }

    private void Begin(int number)
    {
        Task.WaitAny(spare);
        if (segments.Count == 0 || !spare.IsCompletedSuccessfully)
            log.Prepare(number, segmentLength);
        segments.Add(log.Open(number, FileAccess.ReadWrite) ?? throw Damage(number));
        (offset, chain) = (Last.Header.Length, Last.Header.Salt);
        PrepareSpare();
    }

    private void PrepareSpare()
    {
        var number = Last.Number + 1;
        spare = disk.InBackground(() => log.Prepare(number, segmentLength));
    }
}
