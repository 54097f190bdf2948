using DotNext.IO.Log;
using DotNext.Net.Cluster.Consensus.Raft;
using DotNext.Net.Cluster.Consensus.Raft.StateMachine;

namespace Ante.Cluster.Consensus;

/// <summary>
/// What the library's Raft stores. Its own <see cref="WriteAheadLog"/> keeps the term and the vote, which it writes through to the
/// disk. It cannot keep the entries: it lets a follower acknowledge them before they are flushed, and a late request cut later ones.
/// </summary>
internal sealed class RaftStore(string folder, EntryLog log)
    : WriteAheadLog(new Options { Location = folder }, IStateMachine.CreateNoOp()), IAuditTrail<IRaftLogEntry>
{
    private static readonly TimeSpan Moment = TimeSpan.FromMilliseconds(1);

    /// <summary>Puts the copy that has come in the place of the node's market, as of an entry and its term.</summary>
    public required Action<long, long> Install { get; init; }

    /// <summary>Told if a leader's first entry cannot be written, after which the library would stay a candidate for good.</summary>
    public required Action<Exception> OnFailure { get; init; }

    long IAuditTrail.LastCommittedEntryIndex => log.Committed;

    long IAuditTrail.LastEntryIndex => log.Last;

    Task IAuditTrail.InitializeAsync(CancellationToken token) => Task.CompletedTask;

    ValueTask<long> IAuditTrail.CommitAsync(long endIndex, CancellationToken token) => new(log.Commit(endIndex));

    ValueTask IAuditTrail.WaitForApplyAsync(CancellationToken token) => WaitFor(log.Applied + 1, token);

    ValueTask IAuditTrail.WaitForApplyAsync(long index, CancellationToken token) => WaitFor(index, token);

    async ValueTask<TResult> IAuditTrail<IRaftLogEntry>.ReadAsync<TResult>(
        ILogEntryConsumer<IRaftLogEntry, TResult> reader, long startIndex, long endIndex, CancellationToken token)
    {
        if (reader.LogEntryMetadataOnly)
            return await reader.ReadAsync<Entry, Entry[]>([new Entry(log.TermOf(startIndex), default)], null, token);

        using var run = log.Read(startIndex, endIndex);
        if (run is not null)
            return await reader.ReadAsync<Entry, EntryRun>(run, null, token);

        var index = log.Applied;
        return await reader.ReadAsync<Entry, Entry[]>([new Entry(log.TermOf(index), default) { IsSnapshot = true }], index, token);
    }

    /// <summary>A follower's acknowledgement is sent when this returns.</summary>
    async ValueTask IAuditTrail<IRaftLogEntry>.AppendAsync<TEntry>(
        ILogEntryProducer<TEntry> entries, long startIndex, bool skipCommitted, CancellationToken token)
    {
        for (var index = startIndex; await entries.MoveNextAsync(); index++)
            log.Put(index, entries.Current.Term, ContentOf(entries.Current));
        log.Sync();
    }

    ValueTask IAuditTrail<IRaftLogEntry>.AppendAsync<TEntry>(TEntry entry, long startIndex, CancellationToken token)
    {
        Invariant.Require(entry.IsSnapshot, "only a snapshot is appended alone at a given index");
        Install(startIndex, entry.Term);
        return ValueTask.CompletedTask;
    }

    /// <summary>The empty entry with which a leader begins.</summary>
    ValueTask<long> IAuditTrail<IRaftLogEntry>.AppendAsync<TEntry>(TEntry entry, CancellationToken token)
    {
        try
        {
            var index = log.Append(entry.Term, ContentOf(entry), () => true);
            log.Sync();
            return new ValueTask<long>(index);
        }
        catch (Exception failure)
        {
            OnFailure(failure);
            throw;
        }
    }

    private static ReadOnlySpan<byte> ContentOf<TEntry>(TEntry entry)
        where TEntry : IRaftLogEntry =>
        entry.TryGetMemory(out var content) ? content.Span : throw new InvalidOperationException("an entry is not in memory");

    private async ValueTask WaitFor(long index, CancellationToken token)
    {
        while (log.Applied < index)
            await Task.Delay(Moment, token);
    }
}
