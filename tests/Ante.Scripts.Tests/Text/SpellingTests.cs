using Ante.Scripts.Running;
using Ante.Scripts.Text;

namespace Ante.Scripts.Tests.Text;

public class SpellingTests
{
    private const string Day = """
        date 2030-10-17
        class XYZ
        series XYZ400120C00050000 as A
        specialist SPEC XYZ
        trader T1 XYZ
        SPEC quote A 50@2.00 50@2.20
        SPEC open A
        T1 quote A - 20@2.15
        T1 auto-quote XYZ vol=0.125 underlying=50.5
        wait 1.5s
        at 2030-10-17T10:00
        calendar 2030-10-22 closed
        """;

    [TestCase("2.15", "2,15")]
    [TestCase("0.125", "0,125")]
    [TestCase("1.5s", "1,5s")]
    [TestCase("2030-10-17", "2030/10/17")]
    [TestCase("2030-10-17", "10/17/2030")]
    [TestCase("2030-10-17", "17/10/2030")]
    [TestCase("2030-10-17", "17.10.2030")]
    [TestCase("2030-10-17", "17-OCT-2030")]
    [TestCase(" - ", " \u2013 ")]
    [TestCase("auto-quote", "auto\u2011quote")]
    [TestCase("T1 ", "T1\u200B\u00A0")]
    public void A_script_runs_the_same_in_another_spelling(string clean, string other) => Assert.That(
        Events(Day.Replace(clean, other, StringComparison.Ordinal)), Is.EqualTo(Events(Day)).And.Contain("> abbo A 50@2.00 20@2.15"));

    [TestCase("away A 1,250 -", "\"1,250\" could be 1250 or 1.250: write one of those")]
    [TestCase("wait 1,500ms", "\"1,500\" could be 1500 or 1.500: write one of those")]
    [TestCase("T1 join A 1,500", "expected a size, a whole number with no commas, not \"1,500\"")]
    [TestCase("date 03/01/2030", "\"03/01/2030\" could be 2030-03-01 or 2030-01-03: write it as the one that is meant")]
    [TestCase("date 30-01-17", "expected a date from 2000 to 2099, such as 2030-01-17, not \"30-01-17\"")]
    [TestCase("date 2030-01-17T09:00", "expected a date from 2000 to 2099, such as 2030-01-17, not \"2030-01-17T09:00\"")]
    public void What_could_be_read_two_ways_is_refused(string line, string cause) =>
        Assert.That(() => Events(line), Throws.TypeOf<InputException>().With.Message.EqualTo($"day:1: {cause}"));

    private static List<string> Events(string script)
    {
        var transcript = new StringWriter { NewLine = "\n" };
        ScriptRunner.Transcribe(TextSource.FromText("day", script), transcript);
        return [.. transcript.ToString().Split('\n').Where(line => line.StartsWith('>'))];
    }
}
