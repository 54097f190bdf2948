namespace Ante.Cli.Tests;

public class RunTests : CommandTest
{
    [Test]
    public void Run_reads_standard_input_and_prints_the_transcript() =>
        Assert.That(
            Ante("run -", "# hello\r\nhalt A\r\n> stale\r\n"),
            Is.EqualTo(new Outcome(0, "# hello\nhalt A\n> rejected unknown series\n", "")));

    [Test]
    public void A_bad_line_ends_the_transcript_with_its_file_line_and_cause()
    {
        Save("day.ante", "class XYZ\nwait soon\nfirm F1\n");
        Assert.That(
            Ante("run day.ante"),
            Is.EqualTo(new Outcome(2, "class XYZ\n", "ante: day.ante:2: expected a duration such as 500ms, 5s or 2m, not \"soon\"\n")));
    }

    [Test]
    public void Check_names_the_first_difference_in_each_file_that_has_one()
    {
        Save("good.ante", Cases.Read("core/stops.ante"));
        Save("bad.ante", "halt A\n> state A halted\n");
        Assert.That(Ante("run --check good.ante bad.ante"), Is.EqualTo(new Outcome(
            1, "bad.ante: line 1: halt A\n  expected: state A halted\n  got:      rejected\n1 passed, 1 failed\n", "")));
    }

    [TestCase("run nothing.ante", "nothing.ante: no such file")]
    [TestCase("import .", ".: this is a folder, not a file")]
    [TestCase("demo --chain nothing.csv", "nothing.csv: no such file")]
    [TestCase("demo --seconds soon", "--seconds must be a number from 0.1 to 21600, not \"soon\". Try --help.")]
    [TestCase("run --chek a.ante", "There is no option --chek. Try --help.")]
    [TestCase("serve --data data --setup nothing.ante", "nothing.ante: no such file")]
    [TestCase("serve --data data --port 70000", "--port must be a number from 0 to 65535, not \"70000\". Try --help.")]
    [TestCase("demo --second 3", "There is no option --second. Try --help.")]
    [TestCase("serve --data ", "the argument after --data is empty")]
    [TestCase("run --check -", "stdin: there is no command to check")]
    [TestCase("replay data", "data: there is no journal here")]
    [TestCase("simulate --seeds 5..1", "--seeds must be such as 7 or 1..500, up to ten million, not \"5..1\". Try --help.")]
    [TestCase("connect", "connect needs --data or --key")]
    [TestCase("connect --data data", "data: no server has run in this directory")]
    public void Bad_input_gets_one_plain_line_and_changes_nothing(string arguments, string line)
    {
        Assert.That(Ante(arguments), Is.EqualTo(new Outcome(2, "", $"ante: {line}\n")));
        Assert.That(Directory.GetFileSystemEntries(PathOf(".")), Is.Empty);
    }
}
