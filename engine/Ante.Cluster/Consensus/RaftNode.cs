using System.Diagnostics;
using System.Net;
using DotNext.IO.Log;
using DotNext.Net.Cluster;
using DotNext.Net.Cluster.Consensus.Raft;
using Microsoft.Extensions.Logging;

namespace Ante.Cluster.Consensus;

/// <summary>The library's Raft, which decides every election and commit, on this project's links and log.</summary>
internal sealed class RaftNode : RaftCluster<Peer>
{
    private const int StateVersion = 0;

    private readonly ClusterOptions options;
    private readonly EntryLog log;
    private readonly Peer[] peers;
    private readonly Action<string, Exception> onFailure;
    private volatile Contact lastContact = new(null, Stopwatch.GetTimestamp(), default);

    public RaftNode(ServerOptions server, EntryLog log, IDisk disk, Identity identity)
        : base(new Timing((int)server.Cluster.ElectionTimeout.TotalMilliseconds))
    {
        (options, onFailure, Logger, this.log, Disk) = (server.Cluster, server.OnFailure, new RaftFaults(server), log, disk);
        peers = [.. options.Nodes.Select(node => new Peer(node, node.Equals(options.Address) ? null : new Link(node, identity), this))];
    }

    public IDisk Disk { get; }

    public IEnumerable<Peer> Others => peers.Where(peer => peer.IsRemote);

    public int NodesReached => Others.Count(peer => peer.Link!.IsUp);

    /// <summary>An election that waits longer than its time-out for any one node is lost.</summary>
    public TimeSpan VotePatience => options.ElectionTimeout * 0.75;

    /// <summary>A leader that hears from no majority for this long stands down.</summary>
    public TimeSpan AppendPatience => options.ElectionTimeout * 3;

    /// <summary>Its disk or a stage hangs. Its links would go on, so it must give up its lead itself, and seek none.</summary>
    public bool IsStuck { get; set; }

    public bool MayVote => log.Start.Standing != Standing.Joining;

    public bool MayStand => MayVote && !IsStuck;

    public bool IsFounding => log.Start.Standing == Standing.Founder && log.Committed == 1;

    /// <summary>The leader, if another node is known to have led within that time.</summary>
    public IPEndPoint? LeaderWithin(TimeSpan time) =>
        lastContact is var contact && Stopwatch.GetElapsedTime(contact.At) < time ? contact.Leader : null;

    public Timestamp OthersLedUntil => lastContact.SystemTime;

    /// <summary>The last entry that a leader has said is committed.</summary>
    public long LeadersCommit { get; private set; }

    /// <summary>The leader's last request was for entries that follow on from this node's.</summary>
    public bool IsInStep { get; private set; }

    protected override ILogger Logger { get; }

    public override async Task StartAsync(CancellationToken token = default)
    {
        await using (var change = await ChangeConfigurationAsync(token))
            Array.ForEach(peers, change.MarkAsAdded);
        await base.StartAsync(token);
        StartFollowing();
    }

    /// <summary>Has the followers sent what was appended, without waiting for it.</summary>
    public async void Replicate()
    {
        try
        {
            await ForceReplicationAsync();
        }
        catch (Exception problem) when (problem is NotLeaderException or OperationCanceledException or ObjectDisposedException)
        {
            // The stage that asked finds out at its next turn.
        }
    }

    public Note AnswerPreVote(in Note request)
    {
        var result = MayVoteOn(request)
            ? Wait(PreVoteAsync(IdOf(request), request.Term + 1, request.Index, request.IndexTerm, StateVersion, default))
            : new() { Term = AuditTrail.Term, Value = PreVoteResult.RejectedByFollower };
        return new Note(request.Kind) { Term = result.Term, Outcome = (byte)result.Value };
    }

    public Note AnswerVote(in Note request)
    {
        var result = MayVoteOn(request)
            ? Wait(VoteAsync(IdOf(request), request.Term, request.Index, request.IndexTerm, StateVersion, default))
            : new() { Term = AuditTrail.Term, Value = false };
        return new Note(request.Kind) { Term = result.Term, Outcome = result.Value ? (byte)1 : (byte)0 };
    }

    public Note AnswerAppend(in Note request, ReadOnlyMemory<byte> content)
    {
        // What lies before the log's start is committed, so it is the same as any leader's.
        var (start, run) = (log.Start, new EntryRun(content));
        var known = (int)Math.Clamp(start.Index - request.Index, 0, run.Count);
        var (index, term) = request.Index < start.Index ? (start.Index, start.Term) : (request.Index, request.IndexTerm);
        var entries = new LogEntryProducer<Entry>(known == 0 ? run : [.. run.Skip(known)]);
        var result = Wait(AppendEntriesAsync(IdOf(request), request.Term, entries, index, term, request.Place, StateVersion, default));
        var isAccepted = result.Value.Result is HeartbeatResult.Replicated or HeartbeatResult.ReplicatedWithLeaderTerm;
        if (HearLeader(request))
            (LeadersCommit, IsInStep) = (request.Place, isAccepted);
        if (isAccepted && start is { Cluster: not 0, Standing: Standing.Joining } && index + run.Count - known >= request.Place)
            log.LetVote();

        // After a mismatch the leader goes back to what is surely the same, instead of one entry at a time.
        var shared = index <= log.Last && !isAccepted ? log.Committed : result.Value.LastIndex;
        return new Note(request.Kind) { Term = result.Term, Outcome = (byte)result.Value.Result, Index = shared };
    }

    /// <summary>The reply with which a copy ends before it is installed, or null if it is wanted.</summary>
    public Note? WhyNotCopy(in Note request)
    {
        if (!HearLeader(request))
            return CopyReply(HeartbeatResult.Rejected);

        IsInStep = request.Index <= log.Committed || log.TermOf(request.Index) == request.IndexTerm;
        return IsInStep ? CopyReply(HeartbeatResult.Replicated) : null;
    }

    /// <summary>It never counts toward a commit, since it is not for the last entry of the leader's round.</summary>
    public Note InstallCopy(in Note request)
    {
        var snapshot = new Entry(request.IndexTerm, default) { IsSnapshot = true };
        var result = Wait(InstallSnapshotAsync(IdOf(request), request.Term, snapshot, request.Index, StateVersion, default));
        return CopyReply(result.Value == HeartbeatResult.ReplicatedWithLeaderTerm ? HeartbeatResult.Replicated : result.Value);
    }

    /// <summary>
    /// The library changes its term and vote in memory before it stores them. So a failure here must not pass for a broken link, after
    /// which the node would answer on the strength of what its disk lacks.
    /// </summary>
    private T Wait<T>(ValueTask<T> task)
    {
        try
        {
            return task.IsCompleted ? task.Result : task.AsTask().GetAwaiter().GetResult();
        }
        catch (Exception failure) when (failure is not OperationCanceledException)
        {
            onFailure("cluster's log", failure);
            throw;
        }
    }

    private Note CopyReply(HeartbeatResult result) => new(NoteKind.EndCopy) { Term = AuditTrail.Term, Outcome = (byte)result };

    private bool MayVoteOn(in Note request) => MayVote || request.Outcome == 1;

    private ClusterMemberId IdOf(in Note request) => peers[request.From - 1].Id;

    private bool HearLeader(in Note request)
    {
        if (request.Term < AuditTrail.Term)
            return false;
        lastContact = new Contact(peers[request.From - 1].Address, Stopwatch.GetTimestamp(), Timestamp.From(DateTimeOffset.UtcNow));
        return true;
    }

    private sealed record Contact(IPEndPoint? Leader, long At, Timestamp SystemTime);

    /// <summary>It needs no lease, which would trust the clocks: every answer follows a commit.</summary>
    private sealed class Timing(int leastMs) : IClusterMemberConfiguration
    {
        public double HeartbeatThreshold => 0.2;

        public ElectionTimeout ElectionTimeout => new() { LowerValue = leastMs, UpperValue = 2 * leastMs };

        public bool Standby => false;

        public bool AggressiveLeaderStickiness => true;

        public bool IsLeaderLeaseEnabled => false;
    }
}
