using System.Diagnostics;
using Ante.Client;
using Ante.Load;
using Ante.Load.Measuring;

namespace Ante.Cli.Drilling;

/// <summary>Trades on a local cluster, takes its leaders away, and holds every node's files to what the members saw.</summary>
internal sealed class Drill
{
    private const int Traders = 3;

    private static readonly TimeSpan WarmUp = TimeSpan.FromSeconds(1);

    private readonly Load.Floor floor;
    private readonly LocalCluster cluster;
    private readonly List<double> failoversMs = [];
    private readonly List<string> faults = [];

    private Drill(Load.Floor floor, LocalCluster cluster) => (this.floor, this.cluster) = (floor, cluster);

    public static DrillReport Run(DrillPlan plan, Action<string> progress, CancellationToken stop)
    {
        using var cluster = new LocalCluster(plan, stop);
        var drill = new Drill(new Load.Floor(SampleChain.OfSize(plan.Series), Traders, firms: 1), cluster);
        progress("starting three nodes");
        cluster.Found(drill.floor, plan);
        cluster.WaitForAll();

        // Each member is given one node only, as a tool that reads a directory's address is.
        using var load = new DrillLoad(drill.floor, name => drill.OptionsFor(name, node: 1 + (drill.floor.IdOf(name).Value % 3)), stop);
        progress($"trading at {plan.QuotesPerSecond:N0} quotes a second");
        load.Begin(plan.QuotesPerSecond);
        load.For(WarmUp);
        load.Measure(plan.Seconds);
        for (var kill = 1; kill <= plan.Kills; kill++)
        {
            var leader = 0;
            load.While(() => leader = cluster.WaitForAll());
            drill.failoversMs.Add(Math.Round((plan.CutsOff ? drill.CutOff(leader, load) : drill.Kill(leader, load)).TotalMilliseconds));
            progress($"{kill}: node {leader} {(plan.CutsOff ? "cut off" : "killed")}, trading again after {drill.failoversMs[^1]:N0} ms");
        }

        load.End();
        progress("checking every node's files");
        drill.StopNodes();
        return drill.Check(load);
    }

    private ClientOptions OptionsFor(MemberName member, int node) => new()
    {
        Server = cluster.Addresses[node - 1],
        Key = cluster.DirectoryOf(1).Keys.Find(member)!,
        Session = SessionOptions.None,
        LogonTimeout = TimeSpan.FromSeconds(30),
    };

    private TimeSpan Kill(int leader, DrillLoad load)
    {
        var since = Stopwatch.StartNew();
        load.While(() => cluster.Kill(leader));
        load.UntilAnswered(later: 1);
        var failover = since.Elapsed;
        load.While(() => cluster.Start(leader));
        return failover;
    }

    private TimeSpan CutOff(int leader, DrillLoad load)
    {
        CutOffWitness witness = null!;
        load.While(() => witness = new CutOffWitness(OptionsFor(floor.Firms[0], leader)));
        using var owned = witness;
        using var over = new CancellationTokenSource();
        var since = Stopwatch.StartNew();
        load.While(() => cluster.Network!.CutOff(leader));
        var pinging = Task.Factory.StartNew(() => witness.Ping(over.Token), TaskCreationOptions.LongRunning);
        try
        {
            load.UntilAnswered(later: 1);
            since.Stop();
            load.Until(() => pinging.IsCompleted);
        }
        finally
        {
            over.Cancel();
            pinging.Wait();
        }

        if (witness.Answers > 0)
            faults.Add($"node {leader} answered {witness.Answers} pings while it was cut off");
        load.While(() => cluster.Network!.Mend(leader));
        return since.Elapsed;
    }

    /// <summary>A follower's events reach its files a moment after their inputs do, and a snapshot shows that they have.</summary>
    private void StopNodes()
    {
        var leader = cluster.WaitForAll();
        var before = cluster.LastRecordOf(leader);
        using (var client = AnteClient.Connect(OptionsFor(ExchangeOperator.Name, leader), new Deaf()))
        {
            client.TrySend(new RequestSnapshotEncoder(stackalloc byte[RequestSnapshotEncoder.EmptyLength]).Encoded);
            client.LogOut();
        }

        cluster.WaitForSnapshots(after: before);
        Array.ForEach(LocalCluster.Nodes, cluster.Kill);
    }

    private DrillReport Check(DrillLoad load)
    {
        var seen = load.Members.ToDictionary(member => floor.IdOf(member.Client.Member), member => member.Ledger);
        var disks = LocalCluster.Nodes.Select(node => cluster.DirectoryOf(node).Disk);
        var audits = disks.AsParallel().AsOrdered().Select(disk => new NodeAudit(disk, seen)).ToList();
        faults.AddRange(audits.SelectMany((audit, place) => audit.Faults.Select(fault => $"node {place + 1}: {fault}")));
        var blocks = audits.Min(audit => audit.Hashes.Count);
        if (blocks == 0 || audits.DistinctBy(audit => audit.Hashes[blocks - 1]).Count() > 1)
            faults.Add("the nodes' events differ");

        var lost = seen.Sum(member => audits.SelectMany(audit => member.Value.MissingFrom(audit.Stored[member.Key])).Distinct().Count());
        var duplicated =
            seen.Sum(member => audits.SelectMany(audit => audit.Stored[member.Key].Doubled).Union(member.Value.Doubled).Count());
        if (lost + duplicated > 0)
            faults.Add($"{lost:N0} acknowledged commands were lost, and {duplicated:N0} duplicated");

        failoversMs.Sort();
        var latency = Percentiles.Of(load.Latency);
        return new DrillReport(
            seen.Values.Sum(ledger => ledger.LastAnswered), lost, duplicated, failoversMs.ElementAtOrDefault(failoversMs.Count / 2),
            failoversMs.LastOrDefault(), failoversMs.Count, load.QuotesPerSecond, latency.P50Us, latency.P99Us, latency.MaxUs,
            load.Firm.Trades, faults);
    }

    private sealed class Deaf : MessageHandler;
}
