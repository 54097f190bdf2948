using System.Text.Json.Nodes;
using HdrHistogram;

namespace Ante.Cli.Tests.Measuring;

/// <summary>These runs are short and share the machine, so nothing here depends on their speed.</summary>
public class MeasuringTests : CommandTest
{
    private const string Patient = "--seconds 0.5 --p99-us 10000000 --dir .";

    [Test, NonParallelizable]
    public void Latency_covers_each_rate_and_mode_and_writes_its_files_and_nothing_else()
    {
        var outcome = Ante(
            "latency --seconds 0.6 --series 20 --rates 500,1000 --sync os,disk --quotes 5000 --dir . "
            + "--json --save run.json --hlog run.hlog --report run.html");
        var run = JsonNode.Parse(outcome.Output);
        Assert.That((outcome.Status, (int)run["lost"]), Is.EqualTo((0, 0)), outcome.Errors);
        Assert.That(
            run["steps"].AsArray().Select(step => $"{step["sync"]} {step["ordersPerSecond"]} {step["traded"]} {step["disk"] is not null}"),
            Is.EqualTo(["os 500 50 False", "os 1000 100 False", "disk 500 50 True", "disk 1000 100 True"]));
        Assert.That(
            Directory.GetFileSystemEntries(PathOf(".")).Select(Path.GetFileName), Is.EquivalentTo(["run.json", "run.hlog", "run.html"]));
        Assert.That(File.ReadAllText(PathOf("run.html")), Does.Contain("<svg").And.Not.Match("<script|<link|src="));

        Assert.That(File.ReadAllBytes(PathOf("run.hlog"))[..11], Is.EqualTo("#[Histogram"u8.ToArray()));
        using var log = new HistogramLogReader(File.OpenRead(PathOf("run.hlog")));
        Assert.That(
            log.ReadHistograms().Select(histogram => $"{histogram.Tag} {histogram.TotalCount}"),
            Is.SupersetOf(["floor-1000 100", "os-500 50", "disk-1000 100"]));

        run["steps"][0]["floorFault"] = null;
        Save("run.json", run.ToJsonString());
        Assert.That(Ante("diff run.json run.json").Status, Is.Zero);
        Assert.That(DiffWith(run, "p50Us", 10), Has.Property("Status").EqualTo(1).And.Property("Output").Contains("1 regression"));
        Assert.That(DiffWith(run, "floorP50Us", 10).Status, Is.Zero, "the whole machine was slower");
        Assert.That(DiffWith(run.DeepClone(), "p99Us", 1e30), Has.Property("Errors").Contains("is no measurement"));
        run["workload"]["series"] = 21;
        Assert.That(DiffWith(run, "p50Us", 1), Has.Property("Status").EqualTo(2).And.Property("Errors").Contains("Series is 20 and 21"));
    }

    [Test, NonParallelizable]
    public void Latency_on_a_running_server_trades_nothing()
    {
        using var server = Serve(out _, "--clock", "2029-01-02T09:30", "--sync", "os");
        var outcome = Ante("latency --data data --seconds 0.2 --rates 500 --json");
        Assert.That(outcome.Status, Is.Zero, outcome.Errors);
        var step = JsonNode.Parse(outcome.Output)["steps"][0];
        Assert.That(((int)step["exchange"]["count"], (int)step["traded"], (int)step["lost"]), Is.EqualTo((50, 0, 0)));
    }

    [Test, NonParallelizable]
    public void Capacity_counts_answered_quotes_and_shows_what_given_limits_refuse()
    {
        Save("limits.ante", "# Far below any machine.\r\nquote-budget member 100\r\n");
        var outcome = Ante(
            $"capacity {Patient} --series 200 --joining 30 --updates 100000 --limits limits.ante --soak 1 "
            + "--json --save run.json --report run.html");
        var run = JsonNode.Parse(outcome.Output);
        Assert.That(((int)run["lost"], (int)run["workload"]["joining"], (int)run["tradersThatFit"]), Is.EqualTo((0, 3, 0)));
        Assert.That(new[] { run["quotesPerSecond"], run["wireQuotesPerSecond"] }.Select(rate => (long)rate), Is.All.Positive);
        Assert.That((double)run["abbosPerQuote"], Is.GreaterThan(1.0 / 3));
        Assert.That((long)run["limits"]["without"]["refusedPerSecond"], Is.Zero);
        Assert.That((long)run["limits"]["with"]["refusedPerSecond"], Is.Positive);
        Assert.That(File.ReadAllText(PathOf("run.html")), Does.Contain("<svg").And.Contain("quote-budget member 100"));
        Assert.That(DiffWith(run.DeepClone(), "quotesPerSecond", 0.5).Status, Is.EqualTo(1));

        Assert.That((long)run["soak"]["processorBytesAllocated"], Is.Zero);
        run["soak"]["fault"] = null;
        Save("run.json", run.ToJsonString());
        run["soak"]["fault"] = "memory grew";
        Assert.That(DiffWith(run, "lost", 1), Has.Property("Status").EqualTo(1).And.Property("Output").Contains("soaks failed"));
    }

    [Test, NonParallelizable]
    public void Capacity_prints_a_table_for_single_quotes_in_bursts_under_a_users_settings()
    {
        // Listing takes more messages than this limit allows.
        Save("settings.toml", "rate-limit = 100\nmax-sessions = 9\n");
        var outcome = Ante($"capacity {Patient} --series 500 --traders 2 --single --burst 4 --updates 0.01 --settings settings.toml");
        Assert.That(outcome.Status, Is.Zero, outcome.Errors);
        Assert.That(outcome.Output, Does.Contain("quote-budget venue").And.Contain("load generator").And.Contain("sync os"));
        Assert.That(outcome.Output, Does.Contain("the server's own settings refused").And.Match(@"traders +[0-5] fit"));
    }

    [Test, NonParallelizable]
    public void A_run_that_is_stopped_leaves_no_files([Values("TERM", "HUP")] string signal)
    {
        using var run = Start("capacity", "--seconds", "30", "--series", "50", "--dir", ".");
        Assert.That(() => Directory.GetDirectories(PathOf(".")), Is.Not.Empty.After(60_000, 50));
        Assert.That(run.Terminate(signal), Has.Property("Status").EqualTo(1).And.Property("Errors").Contains("no result"));
        Assert.That(Directory.GetFileSystemEntries(PathOf(".")), Is.Empty);
    }

    [TestCase("capacity --series 1000001", "", "--series")]
    [TestCase("capacity --series 5 --chain file", "", "not both")]
    [TestCase("capacity --report nowhere/run.html", "", "no such folder")]
    [TestCase("capacity --limits file", "firm F9", "file:1: only quote-budget and rate-limit lines")]
    [TestCase("capacity --limits file", "\nquote-budget class NONE 5", "file:2: the listing has no class NONE")]
    [TestCase("capacity --limits file", "quote-budget member T99 5", "no member T99")]
    [TestCase("capacity --limits file", "quote-budget venue 5 burst=6", "burst must be")]
    [TestCase("capacity --limits file", "# nothing", "it sets no limit")]
    [TestCase("capacity --save out --report ./out", "", "two outputs cannot go to one file")]
    [TestCase("capacity --seconds 0.5 --settings file", "max-sessions = 3", "needs max-sessions of at least 13")]
    [TestCase("diff file file", "{\"\\ud800\": 1, \"floorP50Us\": 1}", "this is not what latency or capacity writes")]
    [TestCase("latency --rates 0", "", "rates from 1")]
    [TestCase("latency --sync quick", "", "disk, os and none")]
    [TestCase("latency --data . --quotes 5", "", "--quotes is only for a server that this command starts")]
    [TestCase("diff file file", "[1]", "this is not what latency or capacity writes")]
    [TestCase("diff file file", "{\"floorP50Us\": 1}", "this is not what latency or capacity writes")]
    public void Bad_input_is_named(string command, string file, string cause)
    {
        Save("file", file);
        Assert.That(Ante(command), Has.Property("Status").EqualTo(2).And.Property("Errors").Contains(cause));
    }

    private Outcome DiffWith(JsonNode run, string figure, double factor)
    {
        run[figure] = Math.Ceiling((double)run[figure] * factor);
        Save("later.json", run.ToJsonString());
        return Ante("diff run.json later.json");
    }
}
