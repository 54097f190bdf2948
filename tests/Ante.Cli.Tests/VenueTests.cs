using System.Text.Json.Nodes;

namespace Ante.Cli.Tests;

public class VenueTests : CommandTest
{
    private const string SetUp = """
        date 2029-01-02
        class XYZ
        series XYZ300118C00050000 as A
        class ABC
        series ABC300118C00050000 as B
        specialist SPEC XYZ
        specialist SPEC ABC
        trader T1 XYZ
        trader T1 ABC
        firm F1
        SPEC mass-quote A 50@2.00 50@2.20 B 50@1.00 50@1.20
        SPEC open A
        SPEC open B
        F1 buy gone B 1@0.50
        F1 cancel gone
        F1 buy rests A 7@1.90 gtc broker-dealer
        """;

    [Test]
    public void A_venue_is_set_up_from_one_script_trades_moves_a_class_and_reports_as_one()
    {
        using var venue = new Running(this);
        Assert.That(Ante("connect --venue venue.toml", """
            firm F2
            T1 quote A 10@2.00 10@2.15
            T1 quote B 10@1.00 10@1.15
            F2 buy o1 A 3@market
            F2 buy o2 B 4@market
            next-day
            """).Output, Does.Contain("> fill F2/o1 buy 3@2.15").And.Contain("> fill F2/o2 buy 4@1.15").And.Not.Contain("rejected"));

        var moved = Ante("venue move venue.toml xyz west");
        Assert.That(moved.Output, Does.Contain("1 series, 2 seats, 1 orders").And.EndWith("XYZ is on west\n"), moved.Errors);
        Assert.That(File.ReadAllText(PathOf("venue.toml")), Does.Contain("classes = [\"ABC\", \"XYZ\"] # the busy ones"));
        Assert.That(
            Ante("connect --venue venue.toml", "SPEC quote A 50@1.80 50@2.20\nSPEC open A\nF2 sell o3 A 2@market").Output,
            Does.Contain("> fill F1/rests buy 2@1.90"));

        venue.West.Terminate();
        var trades = JsonNode.Parse(Ante("report trades venue.toml --json").Output)["rows"].AsArray();
        Assert.That(
            trades.Select(row => $"{row["trade"]} {row["series"]} {row["buyer"]} {row["buyOrigin"]} {row["seller"]}"),
            Is.EquivalentTo(new[]
            {
                "1 XYZ300118C00050000 F2 customer T1",
                "1000000000001 ABC300118C00050000 F2 customer T1",
                "1000000000002 XYZ300118C00050000 F1 broker-dealer F2",
            }));
        Assert.That(
            Ante("venue status venue.toml"),
            Has.Property("Status").EqualTo(1).And.Property("Output").StartsWith("east: 2029-01-03, 0 series\nwest: no exchange answers"));
    }

    [Test]
    public async Task The_console_shows_both_partitions_and_goes_on_when_one_is_lost()
    {
        using var venue = new Running(this);
        using var console = Start("floor", "--venue", "venue.toml", "--web", "0");
        var address = new Uri(console.ReadLine().Split("console on ")[1]);
        using var firm = await RawScreen.Open(address, File.ReadAllText(PathOf("west/keys/F1.key")));
        using var staff = await RawScreen.Open(address, File.ReadAllText(PathOf("east/keys/operator.key")), "control");

        Assert.That(firm.Shown["classes"].AsArray().Select(name => (string)name), Is.EquivalentTo(new[] { "XYZ", "ABC" }));
        Assert.That(staff.Shown["control"]["members"].AsArray(), Has.Count.EqualTo(4));
        Assert.That(await firm.Send("buy o1 B 4@market"), Is.EqualTo("accepted"));
        venue.West.Terminate();
        Assert.That((string)await firm.Until("whyPartlyDown", why => why is not null), Does.StartWith("west: "));
        Assert.That(await firm.Send("buy o2 A 3@market"), Is.EqualTo("accepted"));

        var fills = await firm.Until("fills", all => all.AsArray().Count == 2);
        Assert.That(fills.AsArray().Select(fill => (string)fill["source"]), Is.EquivalentTo(new[] { "o1", "o2" }));
        Assert.That(await staff.Send("kill-switch F1 on"), Does.StartWith("done on east; "));
    }

    [Test]
    public void A_set_up_with_a_class_that_has_no_partition_makes_nothing()
    {
        SaveFile("127.0.0.1:24004", "127.0.0.1:24005");
        Save("setup.ante", "class XYZ\nclass SPY");

        Assert.That(
            Ante("venue init venue.toml --setup setup.ante"),
            Is.EqualTo(new Outcome(2, "", "ante: setup.ante:2: venue.toml has no partition for the class SPY\n")));
        Assert.That(Directory.GetDirectories(PathOf(".")), Is.Empty);
    }

    [Test]
    public void A_partition_with_several_servers_is_set_up_as_a_cluster()
    {
        Save("venue.toml", "[[partition]]\nname = 'p'\nservers = ['127.0.0.1:1', '127.0.0.1:2', '127.0.0.1:3']\ndata = ['a', 'b', 'c']");

        Assert.That(Ante("venue init venue.toml").Output, Does.StartWith("ante serve --data a --seed\nante serve --data b\n"));

        var cluster = new DataDirectory(PathOf("b")).ReadSettings().Cluster;
        Assert.That((cluster.Nodes.Count, cluster.Node), Is.EqualTo((3, 2)));
        Assert.That(File.ReadAllText(PathOf("c/keys/operator.key")), Is.EqualTo(File.ReadAllText(PathOf("a/keys/operator.key"))));
    }

    [Test, NonParallelizable]
    public void Latency_is_measured_across_partitions_with_quotes_that_span_them()
    {
        var outcome = Ante("latency --partitions 2 --seconds 0.4 --series 2000 --rates 500 --quotes 5000 --dir . --json");
        Assert.That(outcome.Status, Is.Zero, outcome.Errors);

        var run = JsonNode.Parse(outcome.Output);
        Assert.That(((int)run["lost"], (int)run["workload"]["partitions"], (int)run["steps"][0]["traded"]), Is.EqualTo((0, 2, 100)));
    }

    private void SaveFile(string east, string west) => Save("venue.toml", $"""
        [[partition]]
        name = "east"
        servers = ["{east}"]
        classes = ["XYZ"]
        data = "east"

        [[partition]]
        name = "west"
        servers = ["{west}"]
        classes = ["ABC"] # the busy ones
        data = "west"
        """);

    /// <summary>Started as <c>venue init</c> says, but on free ports.</summary>
    private sealed class Running : IDisposable
    {
        private readonly AnteProcess[] servers;

        public Running(VenueTests test)
        {
            test.SaveFile("127.0.0.1:24004", "127.0.0.1:24005");
            test.Save("setup.ante", SetUp);
            var made = test.Ante("venue init venue.toml --setup setup.ante");
            Assert.That(made.Errors, Is.Empty);
            servers = [.. made.Output.TrimEnd().Split('\n').Select(line => test.Start([.. line.Split(' ')[1..], "--port", "0"]))];
            var addresses = Array.ConvertAll(servers, server => server.ReadLine().Split("ready on udp://")[1]);
            test.SaveFile(addresses[0], addresses[1]);
        }

        public AnteProcess West => servers[1];

        public void Dispose() => Array.ForEach(servers, server => server.Dispose());
    }
}
