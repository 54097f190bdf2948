using System.Buffers;
using System.Diagnostics;

namespace Ante.Cluster.Entries;

/// <summary>A node's Raft log. It counts no entry as committed before that is on its own disk. Any thread may use it.</summary>
internal sealed class EntryLog : IDisposable
{
    private const int SegmentsKept = 32;
    private const int SegmentsKeptForALaggard = 16 * SegmentsKept;

    // Taken before the other, by whatever syncs the last segment or changes which that is. Readers never wait for it.
    private readonly Lock syncing = new();
    private readonly Lock gate = new();
    private readonly IDisk disk;
    private readonly EntryFiles files;
    private List<StoredEntry> entries = [];
    private LogStart start;
    private long last;
    private long synced;
    private long agreed;
    private long committed;
    private long applied;
    private long syncBegan;

    /// <param name="length">How many bytes of old entries to keep.</param>
    /// <exception cref="StorageException">Its files are damaged.</exception>
    public EntryLog(IDisk disk, long length)
    {
        (this.disk, files) = (disk, new EntryFiles(disk, length / SegmentsKept));
        try
        {
            Open();
        }
        catch
        {
            files.Dispose();
            throw;
        }
    }

    public LogStart Start
    {
        get
        {
            lock (gate)
                return start;
        }
    }

    public long Last => Volatile.Read(ref last);

    public long Synced => Volatile.Read(ref synced);

    public long Committed => Volatile.Read(ref committed);

    /// <summary>The last entry whose records are in the journal's files.</summary>
    public long Applied
    {
        get => Volatile.Read(ref applied);
        set => Volatile.Write(ref applied, value);
    }

    /// <summary>How long the sync that is under way has taken, if one is.</summary>
    public TimeSpan Syncing => Volatile.Read(ref syncBegan) is > 0 and var began ? Stopwatch.GetElapsedTime(began) : TimeSpan.Zero;

    /// <summary>Called when more is synced or committed.</summary>
    public Action? OnProgress { get; set; }

    /// <summary>The start's own term stands for those before it.</summary>
    public long TermOf(long index)
    {
        lock (gate)
            return index <= start.Index ? start.Term : index <= last ? At(index).Header.Term : -1;
    }

    /// <summary>Only committed entries reach the journal, so its end shows how far a node that starts had come.</summary>
    public void NoteJournal(long lastRecord)
    {
        lock (gate)
        {
            applied = start.Index + 1 + entries.FindLastIndex(entry => entry.LastRecord > 0 && entry.LastRecord <= lastRecord);
            committed = Math.Max(committed, applied);
        }
    }

    /// <summary>As many of them as a run holds. Null if the first is no longer kept.</summary>
    public EntryRun? Read(long first, long through)
    {
        lock (gate)
        {
            if (first <= start.Index)
                return null;

            var (end, length) = (first, 0);
            for (; end <= Math.Min(through, last) && length + At(end).Extent <= EntryRun.MaxLength; end++)
                length += At(end).Extent;
            var (bytes, at) = (ArrayPool<byte>.Shared.Rent(length), 0);
            for (var index = first; index < end; at += At(index++).Extent)
                At(index).Segment.File.Read(At(index).Offset, bytes.AsSpan(at, At(index).Extent));
            return new EntryRun(bytes.AsMemory(0, length)) { IsPartial = end <= through, Rented = bytes };
        }
    }

    /// <summary>A leader's. It is not synced yet, so that the followers' disks can work at the same time as its own.</summary>
    /// <param name="mayAppend">Asked at a moment when nothing else can change the log.</param>
    /// <returns>Its index, or 0 if it was not appended.</returns>
    public long Append(long term, ReadOnlySpan<byte> content, Func<bool> mayAppend)
    {
        lock (syncing)
        {
            if (!mayAppend())
                return 0;
            Write(term, content);
            return last;
        }
    }

    /// <summary>A follower's. One that it has already changes nothing, so a request that comes late cannot cut those after it.</summary>
    public void Put(long index, long term, ReadOnlySpan<byte> content)
    {
        lock (syncing)
        {
            if (index <= Start.Index || TermOf(index) == term)
                return;

            Invariant.Require(index > Committed && index <= last + 1, "a leader replaces only entries that are not committed");
            if (index <= last)
                CutFrom(index);
            Write(term, content);
        }
    }

    public void Sync()
    {
        lock (syncing)
        {
            if (synced == last)
                return;
            Volatile.Write(ref syncBegan, Stopwatch.GetTimestamp());
            files.Last.File.Sync();
            Volatile.Write(ref syncBegan, 0);
            Volatile.Write(ref synced, last);
        }

        Commit(0);
    }

    /// <summary>Raft counts a leader as holding all that it has appended, so a commit may have to wait for the next sync.</summary>
    /// <returns>How many entries that committed now.</returns>
    public long Commit(long index)
    {
        long count;
        lock (gate)
        {
            agreed = Math.Max(agreed, Math.Min(index, last));
            count = Math.Max(Math.Min(agreed, synced) - committed, 0);
            Volatile.Write(ref committed, committed + count);
        }

        OnProgress?.Invoke();
        return count;
    }

    public void LetVote()
    {
        lock (syncing)
        {
            var next = start with { Standing = Standing.Voting };
            next.Write(disk);
            lock (gate)
                start = next;
        }
    }

    /// <summary>Drops the oldest segment, if the log is longer than it should be and the journal has that segment's records.</summary>
    /// <param name="needed">The oldest entry that a node which is catching up still needs.</param>
    /// <param name="syncJournal">Makes the journal lasting, from a record onward.</param>
    public bool TryShorten(long needed, Action<long> syncJournal)
    {
        StoredEntry[] oldest;
        lock (gate)
            oldest = files.Count > SegmentsKept ? [.. entries.TakeWhile(entry => entry.Segment == entries[0].Segment)] : [];
        if (oldest is not [.., { Header: var final }] || final.Index > Applied
            || (final.Index >= needed && files.Count <= SegmentsKeptForALaggard))
        {
            return false;
        }

        syncJournal(Start.Record);
        Segment taken;
        lock (syncing)
        {
            var record = Math.Max(start.Record, oldest.Max(entry => entry.LastRecord));
            var next = start with { Index = final.Index, Term = final.Term, Record = record };
            next.Write(disk);
            lock (gate)
            {
                entries.RemoveRange(0, oldest.Length);
                (start, taken) = (next, files.TakeOldest());
            }
        }

        files.Delete(taken);
        return true;
    }

    /// <summary>Lets go of its files while they are replaced, and then goes on from what it finds.</summary>
    public void Reopen(Action replace)
    {
        lock (syncing)
        {
            lock (gate)
            {
                files.Dispose();
                replace();
                Open();
            }
        }
    }

    public void Dispose()
    {
        lock (syncing)
            files.Dispose();
    }

    private StoredEntry At(long index) => entries[(int)(index - start.Index - 1)];

    private void Open()
    {
        (start, entries) = (LogStart.Read(disk), files.Open());

        // A crash may have come between moving the start and deleting the segment before it.
        while (files.Count > 1 && entries[0].Header.Index <= start.Index)
        {
            var taken = files.TakeOldest();
            entries.RemoveAll(entry => entry.Segment == taken);
            files.Delete(taken);
        }

        entries.RemoveAll(entry => entry.Header.Index <= start.Index);
        if (entries is [var first, ..] && first.Header.Index != start.Index + 1)
            throw new StorageException($"{first.Segment.Path}: the entries before this file are missing. Replace the node.");
        synced = last = start.Index + entries.Count;
        agreed = committed = applied = start.Index;
    }

    private void Write(long term, ReadOnlySpan<byte> content)
    {
        if (files.IsFull)
            files.ChangeSegment();
        var stored = files.Write(last + 1, term, content);
        lock (gate)
        {
            entries.Add(stored);
            Volatile.Write(ref last, last + 1);
        }
    }

    private void CutFrom(long index)
    {
        lock (gate)
        {
            files.Cut(At(index), index - 1 > start.Index ? At(index - 1) : null);
            entries.RemoveRange((int)(index - start.Index - 1), (int)(last - index + 1));
            (last, synced, agreed) = (index - 1, Math.Min(synced, index - 1), Math.Min(agreed, index - 1));
        }
    }
}
