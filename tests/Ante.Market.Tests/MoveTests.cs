using Ante.Codecs;
using Ante.Load.Workloads;
using Ante.Scripts.Text;

namespace Ante.Market.Tests;

public class MoveTests
{
    private static IEnumerable<string> Leaving => ["moves/leaving.ante", "moves/other-models.ante"];

    /// <summary>The first run compiles the code and fills its static tables.</summary>
    [Test]
    public void Only_the_listings_and_admissions_of_a_move_allocate([Values("leaving", "arriving", "other-models")] string name)
    {
        var inputs = SetUp.From(TextSource.FromText(name, Cases.Read($"moves/{name}.ante")), limits: Floor.Small).Inputs;
        var (market, allocated) = (default(BareMarket), new List<long>());
        for (var run = 0; run < 2; run++)
        {
            (market, allocated) = (new BareMarket([]), []);
            foreach (var input in inputs)
            {
                var before = GC.GetAllocatedBytesForCurrentThread();
                market.Process(input);
                var bytes = GC.GetAllocatedBytesForCurrentThread() - before;
                if (Schema.TypeOf(input.Command) is >= MessageType.MoveClass and <= MessageType.ViewRoster)
                    allocated.Add(bytes);
            }
        }

        Assert.That(allocated, Is.Not.Empty.And.All.Zero);
    }

    [TestCaseSource(nameof(Leaving))]
    public void A_class_that_is_set_up_from_its_parts_has_the_same_parts(string name)
    {
        var shown = Transcript.Parse(Cases.Read(name)).FindAll(step => step.Words is ["move", _, "show"] && step.EventsOf("part").Any());
        Assert.That(shown, Is.Not.Empty);
        foreach (var step in shown)
        {
            var (className, parts) = (step.Words[1], PartsIn(step));
            var script = $"firm F1\nfirm F2\n{string.Join('\n', parts)}\n"
                + $"move {className} resume\nmove {className} freeze\nmove {className} show";
            var transcript = new StringWriter();
            ScriptRunner.Transcribe(TextSource.FromText(name, script), transcript, Floor.Small);

            Assert.That(PartsIn(Transcript.Parse(transcript.ToString())[^1]), Is.EqualTo(parts));
        }
    }

    private static List<string> PartsIn(Step step) => [.. step.EventsOf("part").Select(words => string.Join(' ', words[1..]))];
}
