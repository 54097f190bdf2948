using Ante.Scripts.Running;

namespace Ante.Scripts.Tests.Running;

internal sealed class TranscriptTests
{
    [TestCase("go\n> held a\n> held b", "go\n> held b\n> held a")]
    [TestCase("go\n> fill T1 buy 5@2.00", "go\n> fill T1 buy 2@2.00\n> fill T1 buy 3@2.00")]
    [TestCase("go\n> claim T1 A buy 5@2.00", "go\n> claim T1 A buy 2@2.00\n> claim T1 A buy 3@2.00")]
    [TestCase("go\n> rejected for one reason", "go\n> rejected for another")]
    [TestCase("go", "go\n> gossip 5")]
    [TestCase("go  on # why\n\n", "# what\ngo on")]
    [TestCase("# compare: trade\ngo\n> trade A 1@2.00", "go\n> trade A 1@2.00\n> held a")]
    public void These_agree(string expected, string actual) => Assert.That(Transcript.FirstDifference(expected, actual), Is.Null);

    [TestCase("go\n> trade A 5@2.00", "go\n> trade A 2@2.00\n> trade A 3@2.00")]
    [TestCase("go\n> fill T1 buy 5@2.00", "go\n> fill T1 buy 2@2.00\n> fill T1 buy 3@2.05")]
    [TestCase("go\n> held a", "go\n> held a\n> held a")]
    [TestCase("go\n> held a\nstop", "go\nstop\n> held a")]
    [TestCase("go\nstop", "go")]
    [TestCase("go", "go\nstop")]
    public void These_differ(string expected, string actual) =>
        Assert.That(Transcript.FirstDifference(expected, actual), Is.Not.Null);

    [Test]
    public void A_difference_names_the_line_the_command_and_both_sets_of_events() => Assert.That(
        Transcript.FirstDifference("# why\nhalt A\n> state A halted\n> abbo A - -", "halt A"),
        Is.EqualTo("line 2: halt A\n  expected: abbo A - -; state A halted\n  got:      nothing"));
}
