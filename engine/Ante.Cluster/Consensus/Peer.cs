using System.Net;
using DotNext.IO;
using DotNext.Net.Cluster;
using DotNext.Net.Cluster.Consensus.Raft;

namespace Ante.Cluster.Consensus;

/// <summary>A node as the library's Raft sees it. The library's own transport has one time-out for a vote and a snapshot alike.</summary>
/// <param name="link">Null for this node itself.</param>
internal sealed class Peer(IPEndPoint address, Link? link, RaftNode local) : IRaftClusterMember, IDisposable
{
    private IRaftClusterMember.ReplicationState state;
    private long needed = long.MaxValue;

    /// <summary>Nothing here listens for it, and the library only raises it.</summary>
    event Action<ClusterMemberStatusChangedEventArgs> IClusterMember.MemberStatusChanged
    {
        add { }
        remove { }
    }

    public IPEndPoint Address => address;

    public Link? Link => link;

    /// <summary>The oldest entry that it may yet ask this leader for.</summary>
    public long Needed => link?.IsUp == true ? Volatile.Read(ref needed) : long.MaxValue;

    public EndPoint EndPoint => address;

    public ClusterMemberId Id { get; } = ClusterMemberId.FromEndPoint(address);

    public bool IsLeader => local.Leader == this;

    public bool IsRemote => link is not null;

    public ClusterMemberStatus Status => link?.IsUp == false ? ClusterMemberStatus.Unavailable : ClusterMemberStatus.Available;

    ref IRaftClusterMember.ReplicationState IRaftClusterMember.State => ref state;

    public async Task<Result<PreVoteResult>> PreVoteAsync(long term, long lastLogIndex, long lastLogTerm, CancellationToken token)
    {
        if (link is null || !local.MayStand)
            return new() { Term = term, Value = local.MayStand ? PreVoteResult.Accepted : PreVoteResult.RejectedByFollower };

        var reply = await AskForVote(NoteKind.PreVote, term, lastLogIndex, lastLogTerm, token);
        return new() { Term = reply.Term, Value = (PreVoteResult)reply.Outcome };
    }

    public async Task<Result<bool>> VoteAsync(long term, long lastLogIndex, long lastLogTerm, CancellationToken token)
    {
        if (link is null)
            return new() { Term = term, Value = true };

        var reply = await AskForVote(NoteKind.Vote, term, lastLogIndex, lastLogTerm, token);
        return new() { Term = reply.Term, Value = reply.Outcome == 1 };
    }

    public async Task<Result<ReplicationStatus>> AppendEntriesAsync<TEntry, TList>(
        long term, TList entries, long prevLogIndex, long prevLogTerm, long commitIndex, CancellationToken token)
        where TEntry : IRaftLogEntry
        where TList : IReadOnlyList<TEntry>
    {
        if (local.IsStuck)
            throw new MemberUnavailableException(this, "this node is stuck");

        var run = (EntryRun)(object)entries;
        var request = new Note(NoteKind.Append) { Term = term, Index = prevLogIndex, IndexTerm = prevLogTerm, Place = commitIndex };
        request.Outcome = run.IsPartial ? (byte)0 : (byte)1;
        Volatile.Write(ref needed, prevLogIndex);
        var reply = await Call(request, run.Bytes, local.AppendPatience, token);

        // The library commits the median of a round's acknowledgements, which is safe only if each is for the round's last entry.
        var result = (HeartbeatResult)reply.Outcome;
        result = run.IsPartial && result == HeartbeatResult.ReplicatedWithLeaderTerm ? HeartbeatResult.Replicated : result;
        return new() { Term = reply.Term, Value = new ReplicationStatus { Result = result, LastIndex = reply.Index } };
    }

    public async Task<Result<HeartbeatResult>> InstallSnapshotAsync(
        long term, IRaftLogEntry snapshot, long snapshotIndex, IDataTransferObject configuration, long configurationVersion,
        CancellationToken token)
    {
        Volatile.Write(ref needed, snapshotIndex);
        var about = new Note { Term = term, Index = snapshotIndex, IndexTerm = snapshot.Term };
        var reply = await CopySender.Send(local.Disk, about, (note, bytes) => Call(note, bytes, CopySender.Patience, token));
        return new() { Term = reply.Term, Value = (HeartbeatResult)reply.Outcome };
    }

    /// <summary>Once this node no longer leads, nothing is kept for the others.</summary>
    public void Forget() => Volatile.Write(ref needed, long.MaxValue);

    public Task<long?> SynchronizeAsync(long commitIndex, CancellationToken token) =>
        throw new NotSupportedException("Followers answer no reads.");

    public Task<bool> ResignAsync(CancellationToken token) => throw new NotSupportedException("No node asks another to resign.");

    public ValueTask<IReadOnlyDictionary<string, string>> GetMetadataAsync(bool refresh, CancellationToken token) =>
        new(new Dictionary<string, string>());

    public ValueTask CancelPendingRequestsAsync()
    {
        Dispose();
        return ValueTask.CompletedTask;
    }

    public void Dispose() => link?.Dispose();

    private Task<Note> AskForVote(NoteKind kind, long term, long lastIndex, long lastTerm, CancellationToken token) => Call(
        new Note(kind) { Term = term, Index = lastIndex, IndexTerm = lastTerm, Outcome = local.IsFounding ? (byte)1 : (byte)0 },
        default,
        local.VotePatience,
        token);

    private async Task<Note> Call(Note request, ReadOnlyMemory<byte> content, TimeSpan patience, CancellationToken token)
    {
        try
        {
            return (await link!.Call(request, content, patience, token)).Note;
        }
        catch (IOException problem)
        {
            throw new MemberUnavailableException(this, problem.Message, problem);
        }
    }
}
