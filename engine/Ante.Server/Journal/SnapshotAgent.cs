namespace Ante.Server.Journal;

/// <summary>
/// Takes snapshots without stopping the market: it keeps a second one, brings that up to date from the journal when a snapshot is
/// due, and saves it. It has a thread of its own, and no stage ever waits for it.
/// </summary>
internal sealed class SnapshotAgent(IDisk disk, ServerOptions options, Recovery recovered, MarketAgent market) : IAgent, IDisposable
{
    private const int RecordsPerTurn = 64;

    private static readonly TimeSpan LongestSleep = TimeSpan.FromSeconds(2);

    private readonly SnapshotFolder snapshots = new(disk);
    private Replayer? follower;
    private long target;
    private long requestsSeen;
    private long lastTaken = options.Time.GetTimestamp();

    public string Name => "snapshot writer";

    /// <summary>Where the newest snapshot is.</summary>
    public Progress Saved { get; private set; } = recovered.StartedFrom;

    public long Written { get; private set; }

    public long Failures { get; private set; }

    public int DoWork()
    {
        try
        {
            return target > 0 ? Follow() : StartIfDue();
        }
        catch (Exception problem) when (problem is IOException or UnauthorizedAccessException or OutOfMemoryException)
        {
            // Trading does not need a snapshot, so it goes on, and the next one starts afresh.
            Failures++;
            options.Report(new LogEntry(LogEvent.SnapshotFailed, $"no snapshot was written: {problem.Message}"));
            Dispose();
            (follower, target) = (null, 0);
            return 0;
        }
    }

    /// <summary>Where every core is spinning, each waking stalls a stage, so it sleeps until it is asked or due.</summary>
    public void Park(TimeSpan longest)
    {
        var untilDue = options.SnapshotInterval - options.Time.GetElapsedTime(lastTaken);
        market.SnapshotBell.Wait(target > 0 ? longest : untilDue > TimeSpan.Zero && untilDue < LongestSleep ? untilDue : LongestSleep);
    }

    public void Wake() => market.SnapshotBell.Ring();

    public void Dispose() => follower?.Dispose();

    public void Save(StateMachine machine)
    {
        var path = snapshots.Write(machine, Saved);
        (Saved, Written) = (machine.Progress, Written + 1);
        options.Report(new LogEntry(LogEvent.Snapshot, $"wrote {path}") { Record = Saved.Input });
        if (options.KeepSnapshots > 0)
            Pruning.Unneeded(disk, options.KeepSnapshots).ForEach(disk.Delete);
    }

    private int StartIfDue()
    {
        var (progress, requests) = market.Status;
        var isScheduled = options.SnapshotInterval > TimeSpan.Zero && options.Time.GetElapsedTime(lastTaken) >= options.SnapshotInterval;
        if (progress.Input == Saved.Input || (!isScheduled && requests == requestsSeen))
            return 0;

        // A cluster's nodes compare their snapshots, so each takes it at the very input that asked.
        var input = options.Cluster.IsOn ? market.SnapshotAskedAt : progress.Input;
        (target, requestsSeen, lastTaken) = (input > Saved.Input ? input : 0, requests, options.Time.GetTimestamp());
        return 1;
    }

    private int Follow()
    {
        if (follower is null)
        {
            var machine = snapshots.LoadNewest(words => options.Report(new LogEntry(LogEvent.RecoveryWarning, words)));
            machine.Skips = recovered.Machine.Skips;
            follower = new Replayer(Log.Journal(disk), machine);
        }

        var before = follower.Machine.Progress;
        follower.ReplayThrough(Math.Min(before.Input + RecordsPerTurn, Math.Min(target, recovered.Journal.LastWritten)));
        if (before.Input < target || before.Blocks > recovered.Events.LastWritten)
            return (int)(follower.Machine.Progress.Input - before.Input);

        Save(follower.Machine);
        target = 0;
        return 1;
    }
}
