namespace Ante.Market.Tests;

public class CaseTests
{
    [TestCaseSource(typeof(Cases), nameof(Cases.All))]
    public void The_engine_gives_the_events_that_the_case_expects(string name) => Floor.Expect(Cases.Read(name));

    /// <summary>These hold kinds of event that a check passes over, and the words of each refusal.</summary>
    [TestCaseSource(nameof(FloorCases))]
    public void The_engine_gives_the_very_lines_of_a_floor_case(string name) =>
        Assert.That(Floor.Run(Cases.Read(name)), Is.EqualTo(Cases.Read(name)));

    private static IEnumerable<string> FloorCases() => Cases.All.Where(name => name.Split('/')[0] is "floor" or "auto-ex" or "montage");
}
