namespace Ante.Market.Tests.Properties;

public class EngineProperties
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
            Assert.That(Transcript.FirstDifference(Naive.NaiveFloor.Run(script), transcript), Is.Null, $"seed {seed}");
            Assert.DoesNotThrow(() => Invariants.Check(transcript), $"seed {seed}");
        }
    }
}
