using System.Text.RegularExpressions;

namespace Ante.Market.Tests.Properties;

public partial class EngineProperties
{
    private static IEnumerable<int> Hundreds =>
        Enumerable.Range(0, int.TryParse(Environment.GetEnvironmentVariable("ANTE_SEEDS"), out var seeds) ? seeds / 100 : 3);

    [TestCaseSource(nameof(Hundreds))]
    public void The_engine_agrees_with_the_naive_model_and_keeps_its_promises(int hundred)
    {
        for (var seed = 100 * hundred; seed < 100 * (hundred + 1); seed++)
        {
            var script = RandomScript.Generate(seed, 400);
            var transcript = Floor.Run(script);
            var expected = Naive.NaiveFloor.Run(script);
            Assert.That(Transcript.FirstDifference(Comparable(expected), Comparable(transcript)), Is.Null, $"seed {seed}");
            Assert.DoesNotThrow(() => Invariants.Check(transcript), $"seed {seed}");
        }
    }

    /// <summary>Which entries of a mass quote were refused counts too, and so does the limit on traffic that a refusal names.</summary>
    private static string Comparable(string transcript) => $"# compare: {string.Join(' ', Transcript.BookKinds)} refusal\n"
        + Refusal().Replace(transcript, "> refusal ${entry} ${limit}");

    [GeneratedRegex(@"^> (rejected|refused (?<entry>\d+)) ((?<limit>.*(quote budget|message rate limit).*)|.*)$", RegexOptions.Multiline)]
    private static partial Regex Refusal();
}
