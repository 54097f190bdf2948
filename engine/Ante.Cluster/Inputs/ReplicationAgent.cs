using System.Diagnostics;

namespace Ante.Cluster.Inputs;

/// <summary>
/// The stage between a node's gateway and its market. A leader's inputs go to Raft, and on every node only what Raft has committed
/// goes on. So a deposed leader's market has seen nothing that must be undone, and no answer, not even a pong, needs a lease.
/// </summary>
internal sealed class ReplicationAgent : IReplication
{
    private const int MostEntriesUnapplied = 4;
    private const int TimeoutsOfAnElection = 8;

    private readonly ReplicaParts parts;
    private readonly ServerOptions options;
    private readonly RaftNode raft;
    private readonly EntryLog log;
    private readonly Agreement agreement;
    private readonly Action wantSync;
    private readonly Applier applier;
    private readonly Func<bool> isInTerm;
    private readonly byte[] buffer = GC.AllocateUninitializedArray<byte>(Entry.MaxLength);
    private volatile Tenure? tenure;
    private Proposer? proposer;
    private CancellationToken leading;
    private long ledAt = Stopwatch.GetTimestamp();
    private bool owesNotice;

    public ReplicationAgent(ReplicaParts parts, ServerOptions options, RaftNode raft, EntryLog log, Agreement agreement, Action wantSync)
    {
        (this.parts, this.options, this.raft, this.log, this.agreement, this.wantSync) = (parts, options, raft, log, agreement, wantSync);
        applier = new Applier(log, parts, options.SnapshotInterval);
        Reader = parts.Proposed.AddReader(Take, batchesPerPoll: ServerOptions.MaxRingSize);
        isInTerm = () => raft.AuditTrail.Term == proposer!.Term;
        log.NoteJournal(LastRecord);
        (log.OnProgress, parts.Market.AfterInput) = (Reader.Wake, agreement.Own.Add);
        agreement.Own.Restart(parts.Recovery.Machine.Progress);
        parts.Clock.StartAt(Now());
    }

    public string Name => "journal";

    public RingReader Reader { get; }

    public long LastRecord => parts.Recovery.Journal.LastNumber;

    public long Commits => applier.Commits;

    public long Bytes => applier.Bytes;

    public Tenure? Tenure => tenure;

    public Timestamp OthersLedUntil => raft.OthersLedUntil;

    public string? Refusal
    {
        get
        {
            var (cluster, longest) = (options.Cluster, options.Cluster.ElectionTimeout * TimeoutsOfAnElection);
            if (raft.LeaderWithin(cluster.ElectionTimeout) is { } leader)
                return NodeWords.Following(leader, cluster.Nodes);

            var isRecent = raft.LeaderWithin(longest) is not null || Stopwatch.GetElapsedTime(Volatile.Read(ref ledAt)) < longest;
            var isElecting = !raft.LeadershipToken.IsCancellationRequested || (isRecent && raft.NodesReached + 1 >= cluster.Majority);
            return isElecting ? null : NodeWords.Leaderless(cluster.Nodes);
        }
    }

    public int DoWork()
    {
        // Read first, so that no entry of a later leader is applied while this one's sessions are open.
        var committed = log.Committed;
        var work = proposer is null ? TryTakeOffice() : leading.IsCancellationRequested ? LeaveOffice() : 0;
        if (owesNotice && !TryEndSessions())
            return work;
        return work + Propose() + applier.DoWork(committed, proposer);
    }

    public void Park(TimeSpan longest) => Reader.Park(longest);

    public void Wake() => Reader.Wake();

    private Timestamp Now() =>
        Timestamp.Later(applier.LastStamp, parts.Clock.SystemTime.AddNanoseconds(parts.Recovery.Machine.Settings.ClockOffsetNs));

    /// <summary>Only once its market has had all that earlier leaders committed does it know the last stamp and numbers.</summary>
    private int TryTakeOffice()
    {
        var (token, term) = (raft.LeadershipToken, raft.AuditTrail.Term);
        if (token.IsCancellationRequested || owesNotice || log.Applied != log.Last || log.TermOf(log.Last) != term || !applier.IsAtRest
            || token.IsCancellationRequested)
        {
            return 0;
        }

        var (machine, now, numbers) = (parts.Recovery.Machine, Now(), new long[MarketLimits.MaxMembers]);
        foreach (var member in machine.Processor.Members)
            numbers[member.Id.Value] = member.LastCommandNumber;
        (leading, proposer) = (token, new Proposer(term, LastRecord, buffer, () => agreement.Agreed));
        proposer.Open(machine.Settings, options, now);
        parts.Clock.StartAt(now);
        tenure = new Tenure(term, numbers, applier.LastStamp);
        return Append();
    }

    private int LeaveOffice()
    {
        (tenure, proposer, owesNotice) = (null, null, true);
        Volatile.Write(ref ledAt, Stopwatch.GetTimestamp());
        return 1;
    }

    private bool TryEndSessions()
    {
        if (parts.Committed.TryClaim() is not { } batch)
            return false;

        (batch.Notice, owesNotice) = (new SessionNotice(NoticeKind.Deposed, default), false);
        parts.Committed.Publish();
        return true;
    }

    /// <summary>All that comes while the disk syncs one entry goes into the next.</summary>
    private int Propose()
    {
        if (proposer is null)
            return Reader.Poll();
        return log.Synced == log.Last && log.Last - log.Applied < MostEntriesUnapplied ? Reader.Poll() + Append() : 0;
    }

    private void Take(Batch batch)
    {
        if (batch.Term == proposer?.Term)
            proposer.Add(batch);
    }

    private int Append()
    {
        var entry = proposer!.TakeEntry();
        if (entry.IsEmpty || log.Append(proposer.Term, entry, isInTerm) == 0)
            return 0;

        wantSync();
        raft.Replicate();
        return 1;
    }
}
