namespace Ante.Market.Tests.Naive;

public class NaiveFloorTests
{
    private static IEnumerable<string> RulebookCases => Cases.All.Where(name => name.Split('/')[0] is "core" or "day" or "protections");

    [TestCaseSource(nameof(RulebookCases))]
    public void The_naive_model_gives_the_events_that_the_case_expects(string name) =>
        Assert.That(Transcript.FirstDifference(Cases.Read(name), NaiveFloor.Run(Cases.Read(name))), Is.Null);
}
