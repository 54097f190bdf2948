namespace Ante.Market.Tests.Properties;

internal sealed class RandomScriptTests
{
    private const int Seeds = 160;
    private const int Commands = 300;

    private static readonly Lazy<List<string>> Transcripts =
        new(() => [.. Enumerable.Range(0, Seeds).Select(seed => Naive.NaiveFloor.Run(RandomScript.Generate(seed, Commands)))]);

    private static readonly Lazy<List<List<Step>>> Runs = new(() => [.. Transcripts.Value.Select(Transcript.Parse)]);

    [Test]
    public void A_seed_names_one_script()
    {
        var script = RandomScript.Generate(7, Commands);
        Assert.That(RandomScript.Generate(7, Commands), Is.EqualTo(script));
        Assert.That(Naive.NaiveFloor.Run(script), Is.EqualTo(Transcripts.Value[7]));
    }

    [Test]
    public void The_naive_model_holds_the_invariants()
    {
        foreach (var (seed, transcript) in Transcripts.Value.Index())
            Assert.That(() => Invariants.Check(transcript), Throws.Nothing, $"seed {seed}");
    }

    [Test]
    public void Most_commands_are_accepted()
    {
        var steps = Runs.Value.SelectMany(run => run).ToList();
        Assert.That(100 * steps.Count(step => step.EventsOf("rejected").Any()) / steps.Count, Is.InRange(5, 25));
    }

    [Test]
    public void Every_kind_of_event_and_every_reason_comes_up_in_many_scripts()
    {
        string[] wanted =
        [
            .. Transcript.BookKinds.Except(["delivered"]),
            .. Of("display", "no-market", "betters", "size", "inverted", "away", "remainder"),
            .. Of("cancelled", "user", "ioc", "fok", "locks", "expired", "mass-cancel", "disconnect", "kill-switch", "self-trade"),
            .. Of("pulled", "purge", "disconnect", "kill-switch", "risk", "specialist", "self-trade", "budget", "rate-limit"),
            .. Of("risk", "trades", "contracts", "percent"),
            .. Of("state", "open", "manual", "halted", "closed", "pre-open"),
            .. Of("trade on", "buy", "sell", "quote", "replace", "execute", "open", "close", "wait", "mass-quote"),
            "revised -",
            "refused budget",
            "refused class",
        ];
        var scripts = Runs.Value.SelectMany(run => run.SelectMany(Features).Distinct()).CountBy(name => name).ToDictionary();
        Assert.That(wanted.Where(name => scripts.GetValueOrDefault(name) < Seeds / 32), Is.Empty);
    }

    private static IEnumerable<string> Of(string kind, params string[] details) => details.Select(detail => $"{kind} {detail}");

    private static IEnumerable<string> Features(Step step) => step.Events.SelectMany(words => new[]
    {
        words[0],
        $"{words[0]} {words[^1]}",
        $"{words[0]} on {(step.Words is ["wait" or "at" or "next-day" or "restart", ..] ? step.Words[0] : step.Words[1])}",
    });
}
