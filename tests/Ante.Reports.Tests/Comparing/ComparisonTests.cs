using Ante.Codecs;
using Ante.Market.Tests.Properties;
using Ante.Reports.Comparing;
using Ante.Reports.Comparing.Flows;
using Ante.Reports.Comparing.Measures;
using Ante.Reports.Following;
using static Ante.Reports.Tests.Comparing.Compared;

namespace Ante.Reports.Tests.Comparing;

[Parallelizable(ParallelScope.All)]
public class ComparisonTests
{
    private static readonly string Generated = GeneratedFlow.Script(seed: 3, seconds: 600);
    private static readonly string[] Models = [.. Variant.Models.Select(variant => variant.Name)];

    private static IEnumerable<int> Seeds =>
        Enumerable.Range(0, int.TryParse(Environment.GetEnvironmentVariable("ANTE_SEEDS"), out var seeds) ? seeds : 20);

    [TestCaseSource(nameof(Seeds))]
    public void On_random_days_no_settings_give_the_flows_own_trades_and_every_models_shares_add_up(int seed)
    {
        Check(RandomScript.Generate(seed, 300), $"seed {seed}");
        Check(new RandomFloor(seed).Generate(300), $"floor seed {seed}");
    }

    [Test]
    public void In_every_case_no_settings_give_the_flows_own_trades_and_every_models_shares_add_up()
    {
        foreach (var name in Cases.All)
            Check(Cases.Read(name), name);
    }

    [Test]
    public void The_generated_flow_suits_every_model()
    {
        var outcomes = RunGenerated(Models);
        Assert.That(outcomes.Select(outcome => outcome.Refused), Is.All.Empty);
        Assert.That(outcomes.Select(outcome => outcome.Volumes.Parties.Count()), Is.All.EqualTo(8));
    }

    [Test]
    public void With_round_lots_and_automatic_makers_montage_is_price_time()
    {
        var outcomes = RunGenerated("model=price-time", "model=montage");
        Assert.That(Figures(outcomes[1]), Is.EqualTo(Figures(outcomes[0])));
    }

    [Test]
    public void A_variants_row_depends_on_nothing_but_the_flow()
    {
        Assert.That(GeneratedFlow.Script(3, 600), Is.EqualTo(Generated).And.Not.EqualTo(GeneratedFlow.Script(4, 600)));
        Assert.That(Figures(RunGenerated("model=auto-ex")[0]), Is.EqualTo(Figures(RunGenerated("take-size=0", "model=auto-ex")[1])));
    }

    [TestCase("take-size=0", "take-size=10", "take-size=50")]
    [TestCase("window=5s", "window=1s", "window=1ms")]
    public void A_larger_take_size_or_a_shorter_window_favours_the_first_claimant_and_the_fastest_trader(params string[] variants)
    {
        var outcomes = RunGenerated(variants);
        Assert.That(outcomes.Select(each => each.Windows.WonByFirst / (double)each.Windows.Pooled), Is.Ordered.And.Unique);
        Assert.That(outcomes.Select(each => each.Volumes[("T1", Capacity.Traders)]), Is.Ordered.And.Unique);
    }

    [TestCase("window=0s", "window must be from 1ms to 60m")]
    [TestCase("model=price-time take-size=5", "take-size does not apply to this model and kind of class")]
    [TestCase("model=montage kind=equity", "kind must be share in the montage model")]
    [TestCase("kind=share", "the market refuses series XYZ300118C00050000: ")]
    [TestCase("takesize=5", "unknown setting \"takesize\"")]
    [TestCase("take-size=5 take-size=6", "take-size is given twice")]
    [TestCase("take-size=5 # more", "expected setting=value")]
    public void A_variant_that_cannot_run_is_named_with_its_cause(string variant, string cause) => Assert.That(
        () => Run(Floor, [variant]), Throws.TypeOf<InputException>().With.Message.StartsWith($"variant \"{variant}\": {cause}"));

    [Test]
    public void Montage_refuses_a_flow_of_both_options_and_shares() => Assert.That(
        () => Run(Floor + "class ABC kind=share", ["model=montage"]),
        Throws.TypeOf<InputException>().With.Message.EndsWith("this has both"));

    [Test]
    public void Values_to_vary_multiply_the_named_variants() => Assert.That(
        Variant.Combine(["as-recorded", "Model=Auto-Ex"], ["schedule=1:60,2:40/1:30"]).Select(variant => variant.Name),
        Is.EqualTo(["schedule=1:60,2:40", "schedule=1:30", "model=auto-ex schedule=1:60,2:40", "model=auto-ex schedule=1:30"]));

    private static IReadOnlyList<Outcome> RunGenerated(params string[] variants) =>
        Run(Generated, variants, Options with { StandsInAlways = true }).Outcomes;

    private static string Figures(Outcome outcome) =>
        $"{Members(outcome)} {string.Join(' ', Columns.All.Select(column => column.Of(outcome).Words))}";

    private static void Check(string day, string name)
    {
        var script = $"{day}\nwait 120m";
        if (Cleared(script) is not { Length: > 0 } cleared)
            return;

        // A day with shares may have options too, which montage refuses.
        var models = Models.Where(model => model != "model=montage" || !script.Contains("kind=share", StringComparison.Ordinal));
        var outcomes = Run(script, ["as-recorded", .. models]).Outcomes;
        Assert.That((Members(outcomes[0]), outcomes[0].StoodIn), Is.EqualTo((cleared, 0)), name);
        foreach (var volumes in outcomes.Select(outcome => outcome.Volumes))
            Assert.That(Enum.GetValues<Capacity>().Sum(capacity => volumes[capacity]), Is.EqualTo(2 * volumes.Traded), name);
    }

    /// <summary>Each member's contracts in the script's own market.</summary>
    private static string Cleared(string script)
    {
        var (narrator, sides) = (new Narrator(), new List<(string, long)>());
        narrator.Add(new Clearing(narrator, match => sides.AddRange(
            from part in new[] { match.Buyer, match.Seller }
            where match.Trade.Kind != TradeKind.Away
            select (part.Value.Member.Name, match.Size))));
        new ScriptSource(TextSource.FromText("test", script), Reported.Limits).Tell(narrator, new Notes());
        narrator.End();
        return Members(sides);
    }
}
