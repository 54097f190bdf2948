namespace Ante.Market.Tests;

public class CaseTests
{
    [TestCaseSource(typeof(Cases), nameof(Cases.All))]
    public void The_engine_gives_the_events_that_the_case_expects(string name) => Floor.Expect(Cases.Read(name));
}
