using System.Net;
using Ante.Server.Gateway;
using Ante.Server.Publishing;

namespace Ante.Server;

/// <summary>A whole exchange: its stages, the two rings between them, and the threads that run them.</summary>
internal sealed class ExchangeServer : IDisposable
{
    private static readonly TimeSpan LongestGoodbye = TimeSpan.FromSeconds(1);

    private readonly ServerOptions options;
    private readonly Recovery recovery;
    private AgentThread[] threads = [];
    private bool hasThreads;
    private bool hasFailed;

    /// <summary>Recovers the market on the disk, or sets a new one up. No member is heard until it is started or given turns.</summary>
    /// <param name="inbound">Bound already, so that a port in use is found before anything is written. The server owns it.</param>
    /// <exception cref="IOException">The directory cannot be started from, or written.</exception>
    public ExchangeServer(IDatagramSocket inbound, ServerOptions options, IKeyStore keys, IDisk disk, StartUp startUp)
    {
        (this.options, Address, Clock) = (options, inbound.LocalAddress.ToEndPoint(), new ExchangeClock(options.Time));
        (recovery, var lastRunsEnd) = Recover(inbound, disk, startUp);

        (InputRing, OutputRing) = (new Ring(options.RingSize), new Ring(options.RingSize));
        var links = new StageLinks(Clock, new MemberRoll(), new LostSessions(options.MaxSessions), Pacer.ForPenalties());
        Publisher = new PublisherAgent(options.OpenResponseSocket(), options, OutputRing, recovery.Events, links)
        {
            FillStatistics = Fill,
        };
        (Journal, Market) = startUp.Replicate is { } replicate ? Replicated(replicate) : Alone();
        Market.WaitForRoom = () => Publisher.DoWork();
        Gateway = new GatewayAgent(inbound, options, keys, InputRing, links, Market, lastRunsEnd) { Leadership = Journal as ILeadership };
        Snapshots = new SnapshotAgent(disk, options, recovery, Market);

        recovery.Machine.Processor.Describe(Publisher.Feed);
        Gateway.Resume(recovery.Machine.Processor.Members);
    }

    public IPEndPoint Address { get; }

    public ExchangeClock Clock { get; }

    public Ring InputRing { get; }

    public Ring OutputRing { get; }

    public GatewayAgent Gateway { get; }

    public IJournalStage Journal { get; }

    public MarketAgent Market { get; }

    public PublisherAgent Publisher { get; }

    public SnapshotAgent Snapshots { get; }

    public long CommandsReplayed => recovery.CommandsReplayed;

    /// <summary>The stages whose turn has lasted longer than that. A snapshot may take any time, since none waits for it.</summary>
    public IEnumerable<IAgent> StuckFor(TimeSpan longest) =>
        threads.Select(thread => thread.StuckFor(longest)).OfType<IAgent>().Where(stage => stage != Snapshots);

    /// <summary>The time spent in its turns that found work. May be read from any thread.</summary>
    public long BusyNsOf(IAgent stage)
    {
        var busyNs = 0L;
        foreach (var thread in threads)
            busyNs += thread.BusyNsOf(stage);
        return busyNs;
    }

    /// <summary>One turn of every stage on the caller's thread, for a server that has not been started.</summary>
    public int DoWork() => Gateway.DoWork() + Journal.DoWork() + Market.DoWork() + Publisher.DoWork() + Snapshots.DoWork();

    public void Start()
    {
        IAgent[] stages = [Gateway, Journal, Market, Publisher];
        var isDedicated = options.ThreadingHere == ThreadingMode.Dedicated;
        if (isDedicated)
            Market.WaitForRoom = WaitForPublishersThread;

        // The gateway sleeps on its socket, where a cluster's commit could not wake it.
        var groups = isDedicated ? stages.Chunk(1) : Journal is IReplication ? [stages[..1], stages[1..]] : [stages];
        hasThreads = true;
        threads =
        [
            .. groups.Select(agents => new AgentThread(agents, options.Idling, Fail)),
            new AgentThread([Snapshots], Idling.Backoff, Fail),
        ];
    }

    /// <summary>A clean stop: answers what has been taken in, tells every member, and writes a snapshot.</summary>
    public void Stop()
    {
        var hadThreads = StopThreads();
        if (hasFailed)
            return;

        while (Gateway.Stop() + Journal.DoWork() + Market.DoWork() + Publisher.DoWork() > 0)
            continue;
        for (var started = TimeProvider.System.GetTimestamp(); hadThreads && !Publisher.IsDrained; Thread.Sleep(1))
        {
            if (Publisher.DoWork() == 0 && TimeProvider.System.GetElapsedTime(started) > LongestGoodbye)
                break;
        }

        recovery.Events.Write();
        (Journal as JournalAgent)?.Checkpoint(Clock.StampAt(Clock.NowNs));
        recovery.Journal.Commit(SyncMode.Disk);
        recovery.Machine.PassOver(recovery.Journal.LastNumber);
        Snapshots.Save(recovery.Machine);
    }

    /// <summary>Closes the sockets and files. Without <see cref="Stop"/> first, that is as a crash would leave them.</summary>
    public void Dispose()
    {
        StopThreads();
        Gateway.Dispose();
        Publisher.Dispose();
        Snapshots.Dispose();
        recovery.Dispose();
    }

    private (Recovery Recovery, Timestamp LastRunsEnd) Recover(IDatagramSocket inbound, IDisk disk, StartUp startUp)
    {
        Recovery? recovered = null;
        try
        {
            recovered = Recovery.Run(disk, options, startUp.Skips);
            Timestamp? lastRunsEnd = recovered.Machine.Settings.IsSetUp ? recovered.LastStamp : null;
            if (startUp.Replicate is null)
                new RunStart(recovered, options, Clock).Begin(startUp);
            return (recovered, lastRunsEnd ?? recovered.LastStamp);
        }
        catch
        {
            recovered?.Dispose();
            inbound.Dispose();
            throw;
        }
    }

    private (IJournalStage, MarketAgent) Alone()
    {
        var journal = new JournalAgent(InputRing, recovery.Journal, options.Sync, () => Market.Status.Progress);
        return (journal, new MarketAgent(recovery.Machine, InputRing, journal.Reader, OutputRing));
    }

    private (IJournalStage, MarketAgent) Replicated(Func<ReplicaParts, IReplication> replicate)
    {
        var committed = new Ring(options.RingSize);
        var market = new MarketAgent(recovery.Machine, committed, journal: null, OutputRing);
        return (replicate(new ReplicaParts(recovery, InputRing, committed, market, Clock)), market);
    }

    private void Fill(StatisticsEncoder totals)
    {
        (totals.GatewayBusyNs, totals.JournalBusyNs, totals.ProcessorBusyNs) = (BusyNsOf(Gateway), BusyNsOf(Journal), BusyNsOf(Market));
        (totals.PublisherBusyNs, totals.SnapshotBusyNs) = (BusyNsOf(Publisher), BusyNsOf(Snapshots));
        (totals.ProcessorBytesAllocated, totals.BytesAllocated) = (Market.BytesAllocated, GC.GetTotalAllocatedBytes());
        (totals.Collections, totals.ResidentBytes) = (GC.CollectionCount(0), Environment.WorkingSet);
        (totals.NaksSent, totals.DatagramsResent) = (Gateway.Transport.NaksSent, Publisher.Transport.DatagramsResent);
    }

    /// <summary>In order of flow, since a stage may be waiting for room from the one after it.</summary>
    private bool StopThreads()
    {
        var hadThreads = hasThreads;
        Array.ForEach(threads, thread => thread.Dispose());
        hasThreads = false;
        Market.WaitForRoom = () => Publisher.DoWork();
        return hadThreads;
    }

    private void WaitForPublishersThread()
    {
        if (Volatile.Read(ref hasFailed))
            throw new OperationCanceledException("The publisher has failed.");
        Thread.Yield();
    }

    private void Fail(string stage, Exception failure)
    {
        if (!Interlocked.Exchange(ref hasFailed, true))
            options.OnFailure(stage, failure);
    }
}
