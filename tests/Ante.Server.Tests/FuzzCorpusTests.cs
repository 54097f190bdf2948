using Ante.Fuzz;

namespace Ante.Server.Tests;

/// <summary>A target throws at a broken promise. The outcomes show that its corpus still gets past the first checks.</summary>
public class FuzzCorpusTests
{
    [TestCase("frames", "message, oversized, malformed, out of window, gap, orphan, resent, bad nak, bad status, rejected")]
    [TestCase("messages", "Accepted, Rejected, MassQuoteAnswer, Fill, Claimed, Allocated, OrderElected, SeriesListed, DayStarted")]
    [TestCase("journal", "survey refuses, history refuses, verification refuses, recovery refuses, recovery passes, fatal input")]
    public void A_target_survives_its_corpus_and_reaches_each_outcome(string name, string outcomes)
    {
        var (target, reached) = (Target.Named(name), new HashSet<string>());
        foreach (var input in target.Inputs(Repo.PathOf($"tests/Ante.Fuzz/corpus/{name}.txt")))
            Assert.That(() => reached.UnionWith(target.Run(input)), Throws.Nothing, Convert.ToBase64String(input));

        Assert.That(reached, Is.SupersetOf(outcomes.Split(", ")));
    }
}
