using System.Net;
using Ante.Cluster.Inputs;

namespace Ante.Cluster;

/// <summary>One node: Raft, its links, and an ordinary server that is fed what Raft commits.</summary>
internal sealed class ClusterNode : IClusterStatus, IDisposable
{
    private const int MostEntriesBehind = 1000;

    // Long enough for the other nodes' verdicts to come, and for theirs on this one to be heard.
    private const int TurnsOfDissent = 20;

    private static readonly TimeSpan Turn = TimeSpan.FromMilliseconds(50);
    private static readonly TimeSpan BetweenChecks = TimeSpan.FromMilliseconds(250);

    private readonly Stack<IDisposable> parts = [];
    private readonly Lock marketLock = new();
    private readonly ServerOptions options;
    private readonly NodeDirectory directory;
    private readonly EntryLog log;
    private readonly RaftNode raft;
    private readonly Agreement agreement;
    private readonly CopyReceiver copies;
    private readonly KeyMirror keys;
    private readonly Watcher watcher;
    private readonly Syncer syncer;
    private readonly LinkListener listener;
    private volatile ExchangeServer? server;
    private string? role;
    private int dissent;
    private bool hasLeft;

    /// <summary>Recovers its market, if it has one, and joins the others.</summary>
    /// <exception cref="IOException">The directory cannot be started from, or its ports are in use.</exception>
    public ClusterNode(ServerOptions options, NodeDirectory directory)
    {
        (this.options, this.directory, agreement) = (options, directory, new Agreement(options.Cluster));
        try
        {
            var identity = new Identity(options.Cluster, Own(new ClusterKey(directory.KeyPath)), () => log!.Start.Cluster);
            listener = Own(new LinkListener(new IPEndPoint(options.Bind, options.Port)));
            directory.Create();
            copies = Own(new CopyReceiver(directory, options.Report));
            copies.Resume();
            log = Own(new EntryLog(directory.Own, options.Cluster.LogLength));
            syncer = Own(new Syncer(log, Fail));
            var store = Own(new RaftStore(directory.Own.PathOf("vote"), log) { Install = Install, OnFailure = Fail });
            Array.ForEach(["vote", ""], directory.Own.SyncFolder);
            raft = Own(new RaftNode(options, log, directory.Market, identity) { AuditTrail = store });
            keys = new KeyMirror(directory);
            watcher = new Watcher(options, identity, agreement, keys);
            StartMarket();
            raft.StartAsync().GetAwaiter().GetResult();
            listener.Start(identity, Answer);
            watcher.Start(raft);
            Own(new Timer(_ => raft.IsStuck = IsStuck, null, BetweenChecks, BetweenChecks));
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    public ExchangeServer? Server => server;

    public bool IsLeader => server?.Journal is ILeadership { Tenure: not null };

    public long Term => raft.AuditTrail.Term;

    public int NodesReached => raft.NodesReached;

    public long EntriesBehind => Math.Max(Math.Max(raft.LeadersCommit, log.Committed) - log.Applied, 0);

    public long AgreedRecord => agreement.AgreedRecord;

    public string? WhyNotReady =>
        IsLeader ? null
        : Leader is null ? "no leader"
        : server is null || !raft.IsInStep || !raft.MayVote || EntriesBehind > MostEntriesBehind ? "catching up"
        : null;

    /// <summary>Asked on a timer, since the thread that does the chores may be waiting for the same disk.</summary>
    private bool IsStuck => log.Syncing > options.Monitoring.StuckAfter || server?.StuckFor(options.Monitoring.StuckAfter).Any() == true;

    private IPEndPoint? Leader => raft.LeaderWithin(raft.AppendPatience);

    /// <summary>Does the node's slow chores on the caller's thread, until it is asked to stop.</summary>
    /// <exception cref="DivergenceException">Its market is not the others'.</exception>
    public void Run(CancellationToken stop)
    {
        while (!stop.WaitHandle.WaitOne(Turn))
        {
            lock (marketLock)
            {
                StartMarket();
                NoteSnapshot();
                ShortenLog();
            }

            keys.LookForChanges();
            TellRole();
            dissent = agreement.Dissenter is null ? 0 : dissent + 1;
            if (dissent >= TurnsOfDissent && agreement.Dissenter is { } other)
                throw new DivergenceException(other, agreement.AgreedRecord);
        }
    }

    /// <summary>A clean stop: it leaves the cluster, tells every member, and writes a snapshot.</summary>
    public void Stop()
    {
        Leave();
        server?.Stop();
    }

    /// <summary>Without <see cref="Stop"/> first, its files are as a crash would leave them.</summary>
    public void Dispose()
    {
        Leave();
        server?.Dispose();
        server = null;
        while (parts.TryPop(out var part))
            part.Dispose();
    }

    private T Own<T>(T part)
        where T : IDisposable
    {
        parts.Push(part);
        return part;
    }

    private void Fail(Exception failure) => options.OnFailure("cluster's log", failure);

    /// <summary>Any of these may be missing, after a start that failed.</summary>
    private void Leave()
    {
        if (hasLeft)
            return;

        hasLeft = true;
        watcher?.Dispose();
        listener?.Dispose();
        raft?.StopAsync().GetAwaiter().GetResult();
    }

    private Reply Answer(Note request, ReadOnlyMemory<byte> content) => request.Kind switch
    {
        NoteKind.Hello => new Reply(new Note(NoteKind.Hello)),
        NoteKind.PreVote => new Reply(raft.AnswerPreVote(request)),
        NoteKind.Vote => new Reply(raft.AnswerVote(request)),
        NoteKind.Append => new Reply(raft.AnswerAppend(request, content)),
        NoteKind.BeginCopy or NoteKind.CopyPiece or NoteKind.EndCopy => new Reply(AnswerCopy(request, content.Span)),
        NoteKind.Compare => watcher.AnswerCompare(request, content.Span),
        _ => throw new InvalidDataException("a request is of no known kind"),
    };

    private Note AnswerCopy(in Note request, ReadOnlySpan<byte> content)
    {
        try
        {
            return copies.Answer(request, content, raft);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            options.OnFailure("copy of the leader's market", failure);
            throw;
        }
    }

    /// <summary>The journal needs no sync of its own, and the stamps say when a snapshot is due.</summary>
    private void StartMarket()
    {
        if (server is not null || log.Start is not { Cluster: not 0 } start)
            return;

        directory.CutJournalAtFirstHole(start.Record);
        var startUp = new StartUp(() => throw new InvalidOperationException("a node's market is set up already"))
        {
            Replicate = given => given.Recovery.Journal.LastNumber >= start.Record
                ? new ReplicationAgent(given, options, raft, log, agreement, syncer.Wake)
                : throw new StorageException($"{directory.Market.PathOf("journal")}: the journal is cut short. Replace the node."),
        };
        var own = options with { Sync = SyncMode.Os, SnapshotInterval = TimeSpan.Zero };
        var started = new ExchangeServer(options.Listen(), own, directory.Keys, directory.Market, startUp);
        var words = $"replayed {started.CommandsReplayed} commands after record {started.Snapshots.Saved.Input}";
        options.Report(new LogEntry(LogEvent.Recovered, words) { Record = started.Journal.LastRecord });
        started.Start();
        server = started;
    }

    private void Install(long index, long term)
    {
        lock (marketLock)
        {
            var (old, standing) = (server, raft.MayVote ? Standing.Voting : Standing.Joining);
            server = null;
            old?.Dispose();
            agreement.Own.Restart(default);
            log.Reopen(() => copies.Install(index, term, standing));
        }
    }

    private void NoteSnapshot()
    {
        if (server?.Snapshots.Saved.Input is not { } input || input == agreement.Own.Latest.Snapshot)
            return;

        using var file = directory.Market.Open(SnapshotFolder.NameOf(input), FileAccess.Read);
        if (file is not null)
            agreement.Own.AddSnapshot(input, SnapshotFile.StoredHash(file));
    }

    private void ShortenLog()
    {
        if (raft.LeadershipToken.IsCancellationRequested)
            raft.Others.ToList().ForEach(peer => peer.Forget());
        while (log.TryShorten(raft.Others.Min(peer => peer.Needed), Log.Journal(directory.Market).SyncFrom))
            continue;
    }

    private void TellRole()
    {
        var now = IsLeader ? "this node leads the cluster" : Leader is { } leader ? $"following {leader}" : "the cluster has no leader";
        if (now != role)
            options.Report(new LogEntry(LogEvent.Cluster, role = now));
    }
}
