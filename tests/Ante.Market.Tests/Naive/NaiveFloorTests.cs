namespace Ante.Market.Tests.Naive;

public class NaiveFloorTests
{
    /// <summary>It models the book and its protections, but not the crowd, the Linkage or the auto-quote.</summary>
    private static IEnumerable<string> Modelled =>
        Cases.All.Where(name => name.Split('/')[0] is "core" or "day" or "price-time" or "protections" or "traffic");

    [TestCaseSource(nameof(Modelled))]
    public void The_naive_model_gives_the_events_that_the_case_expects(string name) =>
        Assert.That(Transcript.FirstDifference(Cases.Read(name), NaiveFloor.Run(Cases.Read(name))), Is.Null);
}
