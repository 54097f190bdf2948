namespace Ante.Market.Tests.Naive;

public class NaiveFloorTests
{
    [TestCaseSource(typeof(Cases), nameof(Cases.All))]
    public void The_naive_model_gives_the_events_that_the_case_expects(string name) =>
        Assert.That(Transcript.FirstDifference(Cases.Read(name), NaiveFloor.Run(Cases.Read(name))), Is.Null);
}
