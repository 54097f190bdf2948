using System.Runtime.InteropServices;
using Ante.Market.Events;

namespace Ante.Cluster.Tests;

public class NodeTests
{
    [Test]
    public void A_node_that_is_far_behind_gets_a_copy_and_ends_with_the_same_market()
    {
        using var cluster = new TestCluster();
        var leader = cluster.StartAll();
        var away = leader == 3 ? 2 : 3;
        var trader = cluster.Connect("T1", leader);
        cluster.Kill(away);
        var lacks = LogStart.Read(cluster[away].Own).Index + 50;
        while (cluster.Nodes.Any(node => node != away && LogStart.Read(cluster[node].Own).Index <= lacks))
        {
            for (var quote = 0; quote < 500; quote++)
                trader.Offer(10 + (quote % 50), 2.20m);
            cluster.Until(() => trader.IsSettled);
        }

        cluster.Log.Clear();
        cluster.Start(away);
        trader.Session.LogOut();
        cluster.WaitForAll();
        Assert.That(cluster.Log.Any(line => line.Node == away && line.Words.StartsWith("copying", StringComparison.Ordinal)));
        AssertSameOnceStopped(cluster);
    }

    [Test]
    public void A_node_that_has_lost_its_disk_elects_nobody_until_it_has_caught_up()
    {
        using var cluster = new TestCluster();
        var firm = cluster.Connect("F1", cluster.StartAll());
        cluster.WaitForAll();
        cluster.Kill(3);
        firm.Buy("known-to-1-and-2");
        cluster.Until(() => firm.IsSettled);
        cluster.Kill(1);
        cluster.Kill(2);
        cluster.Wipe(2);
        cluster.Start(2);
        cluster.Start(3);
        cluster.Until(() => cluster.Node(3).NodesReached == 1 && cluster.RefusalAt(3).Contains("no leader"));
        Assert.That(cluster.Node(3).IsLeader, Is.False);

        cluster.Start(1);
        firm.Buy("o2");
        cluster.Until(() => firm.IsSettled);
        firm.Session.LogOut();
        cluster.WaitForAll();
        Assert.That(firm.Answered, Is.EqualTo([1, 2]));
        AssertSameOnceStopped(cluster);
    }

    [Test]
    public void Every_node_may_lose_what_it_had_not_synced_of_its_journal()
    {
        using var cluster = new TestCluster();
        var firm = cluster.Connect("F1", cluster.StartAll());
        for (var order = 0; order < 20; order++)
        {
            firm.Buy($"o{order}");
            cluster.Until(() => firm.IsSettled);
        }

        cluster.WaitForAll();
        foreach (var node in cluster.Nodes)
        {
            cluster.Kill(node);
            var (journal, lasting) = (Log.Journal(cluster[node].Market), LogStart.Read(cluster[node].Own).Record);
            using var reader = new LogReader(journal, 1);
            while (reader.Current.Number < lasting + 5 && reader.TryRead())
                continue;
            using var segment = journal.Open(reader.End.Segment, FileAccess.ReadWrite);
            segment.File.Write(reader.End.Offset, new byte[512]);
        }

        cluster.StartAll();
        firm.Buy("o0");
        cluster.Until(() => firm.IsSettled || firm.Session.WhyEnded is not null);
        Assert.That(firm.Answered, Is.EqualTo(Enumerable.Range(1, 21)));
        Assert.That(firm.Of(MessageType.Rejected), Has.Count.EqualTo(1), "the first order is still live");
    }

    [Test]
    public void The_node_whose_market_differs_stops_and_the_others_trade_on()
    {
        static void Spoil(Envelope command)
        {
            if (Schema.TypeOf(command.Message) == MessageType.NewOrder)
                MemoryMarshal.CreateSpan(ref MemoryMarshal.GetReference(command.Message), command.Message.Length)[Sbe.HeaderLength] ^= 2;
        }

        using var cluster = new TestCluster();
        cluster.Start(1);
        cluster.Start(2);
        cluster.WaitForAll();
        cluster.Start(3, options => options with { BeforeCommand = Spoil });
        var firm = cluster.Connect("F1", cluster.WaitForAll());
        firm.Buy("o1");
        cluster.Until(() => cluster.RunOf(3).IsCompleted);
        Assert.That(cluster.RunOf(3).Exception?.InnerException, Is.TypeOf<DivergenceException>());

        cluster.Kill(3);
        firm.Buy("o2");
        cluster.Until(() => firm.IsSettled);
        Assert.That(new[] { cluster.RunOf(1).IsCompleted, cluster.RunOf(2).IsCompleted }, Is.All.False);
    }

    [Test]
    public void A_key_that_is_changed_on_any_node_is_changed_on_all()
    {
        using var cluster = new TestCluster();
        cluster.StartAll();
        var (rotated, revoked) = (MemberKey.Generate(new MemberName("F1")), new MemberName("T1"));
        cluster.Until(() => cluster.Nodes.All(node => new[] { rotated.Member, revoked, ExchangeOperator.Name }
            .All(member => cluster[node].Keys.Find(member) is not null)));
        cluster[2].Keys.Write(rotated);
        cluster[3].Keys.Delete(revoked);
        cluster.Until(() => cluster.Nodes.All(node =>
            cluster[node].Keys.Find(rotated.Member).Export() == rotated.Export() && cluster[node].Keys.Find(revoked) is null));
        Assert.That(File.ReadAllText(cluster[1].Own.PathOf("keys")), Does.Not.Contain(Convert.ToHexString(rotated.Secret)).IgnoreCase);
    }

    [Test]
    public void A_node_with_another_cluster_key_gets_nothing()
    {
        using var cluster = new TestCluster();
        File.Delete(cluster[3].KeyPath);
        Links.ClusterKey.CreateIfMissing(cluster[3].KeyPath);
        Array.ForEach(cluster.Nodes, node => cluster.Start(node));
        cluster.Until(() => cluster.Log.Contains((1, "node 3 cannot be in this cluster: it has another cluster.key"))
            && cluster.Node(2).WhyNotReady is null);
        Assert.That(cluster.Node(3).Server, Is.Null);
        Assert.That(cluster[3].Keys.Find(new MemberName("F1")), Is.Null);
    }

    [Test]
    public void A_second_seed_is_kept_out()
    {
        using var cluster = new TestCluster();
        cluster.Seed(2);
        cluster.Start(1);
        cluster.Start(2);
        cluster.Until(() => cluster.Log.Contains((1, "node 2 cannot be in this cluster: it was seeded as another cluster")));
        Assert.That(new[] { cluster.Node(1).IsLeader, cluster.Node(2).IsLeader }, Is.All.False);
    }

    /// <summary>A change of leader at the last moment adds records to some nodes only, so they are compared by their common ones.</summary>
    private static void AssertSameOnceStopped(TestCluster cluster)
    {
        Array.ForEach(cluster.Nodes, node => cluster.Kill(node, cleanly: true));
        var common = cluster.Nodes.Min(node => Verification.Of(cluster[node].Market).Records);
        var hashes = cluster.Nodes.Select(node =>
        {
            using var replayer = new Replayer(Log.Journal(cluster[node].Market), new StateMachine(RunSettings.None));
            replayer.ReplayThrough(common);
            return SnapshotFile.HashOf(replayer.Machine);
        });
        Assert.That(hashes.Distinct().Count(), Is.EqualTo(1));
    }
}
