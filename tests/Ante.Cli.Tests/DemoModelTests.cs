using System.Text.Json.Nodes;

namespace Ante.Cli.Tests;

/// <summary>A slow machine trades less in a second, so the timed tests ask only for what holds however little is traded.</summary>
public class DemoModelTests : CommandTest
{
    private static readonly string[] CommonKeys =
    [
        "series", "quotes", "abboChanges", "trades", "volume", "windows", "bought", "sold", "processorBytesAllocated", "seconds",
        "closingTrades",
    ];

    [TestCase("ante")]
    [TestCase("price-time", "makers", "sweeps")]
    [TestCase("auto-ex", "wheel", "routed")]
    [TestCase("options-wheel", "wheel", "routed")]
    [TestCase("montage", "makers", "deliveries", "autoExOrders", "oddLotsShown")]
    public void Each_model_adds_up_allocates_nothing_and_has_its_own_keys(string model, params string[] keys)
    {
        var outcome = Ante($"demo --model {model} --seconds 1 --json");
        Assert.That((outcome.Status, outcome.Errors), Is.EqualTo((0, "")));

        var summary = JsonNode.Parse(outcome.Output).AsObject();
        Assert.That(summary.Select(pair => pair.Key), Is.EqualTo(CommonKeys.Concat(keys)));
        Assert.That(new[] { (long)summary["bought"], (long)summary["sold"] }, Is.All.EqualTo((long)summary["volume"]));
        Assert.That((long)summary["processorBytesAllocated"], Is.Zero);
    }

    [TestCase("auto-ex", 40, 20)]
    [TestCase("options-wheel", 30, 23.3)]
    public void The_wheels_shares_add_up_and_stand_beside_the_schedules(string model, double specialists, double traders)
    {
        var wheel = JsonNode.Parse(Ante($"demo --model {model} --seconds 1 --json").Output)["wheel"];
        var shares = wheel["shares"].AsArray();
        Assert.That(
            shares.Select(share => ((string)share["member"], (double)share["schedulePercent"])),
            Is.EqualTo(new[] { ("SPEC", specialists), ("T1", traders), ("T2", traders), ("T3", traders) }));
        Assert.That(shares.Sum(share => (long)share["volume"]), Is.EqualTo((long)wheel["volume"]));
    }

    /// <summary>It runs until each has been seen, however long that takes.</summary>
    [TestCase("price-time", "makers: M1, M2, M3, M4", "sweep: ")]
    [TestCase("auto-ex", "signed on to the wheel: T1, T2, T3", "wheel, improved by 0.01: ", "to the specialist (size): ")]
    [TestCase("options-wheel", "signed on to the wheel: T1, T2, T3", "wheel, improved by ", "to the specialist (size): ")]
    [TestCase(
        "montage",
        "M2 automatic, X1 fee, E1 delivery",
        "delivery accepted: ",
        "delivery partly accepted: ",
        "delivery declined: ",
        "delivery timed out: ",
        "auto-ex order filled: ",
        "odd lots show as SIZE: ")]
    public void Piped_each_model_tells_what_sets_it_apart_and_stops_when_asked(string model, params string[] words)
    {
        using var demo = Start("demo", "--model", model, "--seconds", "600");
        for (var unseen = words.ToList(); unseen.Count > 0;)
            unseen.RemoveAll(demo.ReadLine().Contains);

        var outcome = demo.Terminate();
        Assert.That((outcome.Status, outcome.Errors), Is.EqualTo((0, "")));
        Assert.That(outcome.Output, Does.Contain("equal to bought and printed"));
    }

    [Test]
    public void The_options_wheel_turns_on_a_users_chain()
    {
        Save("chain.csv", "date,symbol,bid,ask\n2030-01-07,QRS300118C00020000,1.51,1.58\n");
        var outcome = Ante("demo --model options-wheel --seconds 1 --chain chain.csv");
        Assert.That(outcome.Status, Is.Zero);
        Assert.That(outcome.Output, Does.StartWith("1 series").And.Contains("the schedule gives 30.0%"));
    }

    [TestCase("--model nasdaq", "--model must be one of ante, price-time, auto-ex, options-wheel, montage, not \"nasdaq\"")]
    [TestCase("--model price-time --chain chain.csv", "--chain is for ante and options-wheel")]
    [TestCase("--model auto-ex --chain chain.csv", "--chain is for ante and options-wheel")]
    [TestCase("--model montage --chain chain.csv", "--chain is for ante and options-wheel")]
    public void What_makes_no_sense_is_refused_by_name(string flags, string cause)
    {
        var outcome = Ante($"demo {flags}");
        Assert.That((outcome.Status, outcome.Output), Is.EqualTo((2, "")));
        Assert.That(outcome.Errors, Does.Contain(cause));
    }
}
