using System.Text.Json;
using Ante.Cli.Drilling;
using Ante.Codecs;

namespace Ante.Cli.Tests;

public class ClusterCommandTests : CommandTest
{
    private const string Nodes = "cluster-nodes = [\"127.0.0.1:24101\", \"127.0.0.1:24102\", \"127.0.0.1:24103\"]";

    [Test]
    public void A_drill_loses_nothing()
    {
        var outcome = Ante("drill --json --rate 5000 --seconds 0.1 --series 100 --election-ms 500 --dir .");
        Assert.That(outcome.Status, Is.Zero, outcome.Errors);
        var report = JsonDocument.Parse(outcome.Output).RootElement;
        Assert.That(report.GetProperty("acknowledged").GetInt64(), Is.Positive);
        Assert.That(report.GetProperty("failoverMs").GetDouble(), Is.Positive);
        Assert.That(report.GetProperty("lost").GetInt64() + report.GetProperty("duplicated").GetInt64(), Is.Zero);
        Assert.That(Directory.GetFileSystemEntries(PathOf(".")), Is.Empty);
    }

    [Test]
    public void A_drill_would_notice_a_command_that_is_missing_changed_or_doubled()
    {
        var (seen, stored) = (new Ledger(1), new Ledger(1));
        foreach (var number in (long[])[1, 2, 3, 4])
            Add(seen, number, "o1");
        foreach (var (number, id) in ((long, string)[])[(1, "o1"), (1, "o1"), (3, "o2"), (4, "o1")])
            Add(stored, number, id);
        Assert.That(seen.MissingFrom(stored), Is.EqualTo([2, 3]));
        Assert.That(stored.Doubled, Is.EqualTo([1]));
    }

    [TestCase("", "--seed", "--seed needs cluster-nodes")]
    [TestCase(Nodes, "--sync os", "--sync is not for a cluster's node")]
    [TestCase(Nodes, "--clock 2029-01-02T09:30", "--setup and --clock need --seed")]
    [TestCase(Nodes, "--log plain", "cluster.key: no such file")]
    public void A_start_that_cannot_make_a_node_says_why_and_makes_no_market(string settings, string flags, string cause)
    {
        Directory.CreateDirectory(PathOf("data"));
        Save("data/settings.toml", settings);
        var outcome = Ante($"serve --data data {flags}");
        Assert.That((outcome.Status, outcome.Errors.Contains(cause)), Is.EqualTo((2, true)), outcome.Errors);
        Assert.That(Directory.GetDirectories(PathOf("data")), Is.Empty);
    }

    [Test]
    public void A_directory_goes_into_a_cluster_and_out_of_it_only_when_asked()
    {
        using (var alone = Serve(out _))
            alone.Terminate();
        Save("data/settings.toml", Nodes.Replace("241", "242"));
        Assert.That(Ante("serve --data data").Errors, Does.Contain("Add --seed"));

        using (var node = Start("serve", "--data", "data", "--seed"))
        {
            Assert.That(node.ReadLine(), Is.EqualTo("ready on udp://127.0.0.1:24201"));
            Assert.That(Ante("connect --data data", "F1 buy o1 A 1@1.00\n").Errors, Does.Contain("cannot reach a majority"));
            Assert.That(node.Terminate().Status, Is.Zero);
        }

        Save("data/settings.toml", "");
        Assert.That(Ante("serve --data data").Errors, Does.Contain("delete its cluster folder"));
    }

    private static void Add(Ledger ledger, long number, string id)
    {
        ledger.AddCommand(new CancelOrderEncoder(new byte[256]) { CommandNumber = number, OrderId = new OrderId(id) }.Encoded);
        ledger.AddEvent(new AcceptedEncoder(new byte[256]) { CommandNumber = number }.Encoded);
    }
}
