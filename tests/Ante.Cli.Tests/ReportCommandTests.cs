using System.Text.Json;
using Ante.Reports;

namespace Ante.Cli.Tests;

public class ReportCommandTests : CommandTest
{
    [Test]
    public void With_no_kind_it_lists_them_and_a_wrong_one_is_told_the_right_ones()
    {
        var (listed, wrong) = (Ante("report"), Ante("report tardes data"));
        Assert.That((listed.Status, wrong.Status, wrong.Output), Is.EqualTo((0, 2, "")));
        foreach (var kind in ReportKind.All)
            Assert.That(new[] { listed.Output, wrong.Errors }, Is.All.Contains(kind.Name));
    }

    [TestCase("trades", "report trades needs a data directory or a script")]
    [TestCase("trades nowhere", "nowhere: no such directory or script")]
    [TestCase("trades .", ".: there is no journal here")]
    [TestCase("trades - --json --csv", "--format, --json and --csv ask for different formats")]
    [TestCase("trades - --format xml", "--format must be table, csv or json, not \"xml\". Try --help.")]
    [TestCase("trades - --quarter 2029", "--quarter must be a quarter such as 2029Q1, not \"2029\". Try --help.")]
    [TestCase("trades - --json --member F9", "--member: there is no member \"F9\"")]
    public void Bad_input_gets_its_cause_and_no_output(string arguments, string cause) =>
        Assert.That(Ante($"report {arguments}"), Is.EqualTo(new Outcome(2, "", $"ante: {cause}\n")));

    [Test]
    public void It_reads_beside_a_running_server()
    {
        using var server = Serve(out _);
        Ante("connect --data data", "F1 buy o1 A 5@market");
        Assert.That(
            Ante("report trades data --csv").Output, Does.EndWith(",XYZ400120C00050000,2.20,5,F1,o1,customer,SPEC,,specialist,no,\n"));
    }

    [TestCase("format-1")]
    [TestCase("format-2")]
    public void A_directory_from_an_earlier_version_gives_what_its_transcript_does(string format)
    {
        var stored = Repo.PathOf($"tests/stored/{format}");
        using var directory = Start("report", "trades", Path.Combine(stored, "exchange"), "--csv");
        using var script = Start("report", "trades", Path.Combine(stored, "history.ante"), "--csv");
        var trades = directory.Finish("").Output;
        Assert.That(trades, Does.Match(",F1,\\w+,customer,").And.EqualTo(script.Finish("").Output));
    }

    [Test]
    public void A_pruned_directory_takes_names_seats_and_quotes_from_its_snapshot_and_says_what_is_missing()
    {
        Directory.CreateDirectory(PathOf("data"));
        Save("data/settings.toml", "segment-mib = 1");
        var quotes = string.Join(' ', Enumerable.Range(10, 400).Select(size => $"A {size}@2.05 10@2.25"));
        using (var server = Serve(out _, "--clock", "2029-01-02T09:30"))
        {
            Ante("connect --data data", "F1 sell o1 B 5@1.30\n" + string.Concat(Enumerable.Repeat($"T1 mass-quote {quotes}\n", 150)));
            server.Terminate();
        }

        Ante("prune data --keep 1");
        using var restarted = Serve(out _, "--clock", "2029-01-02T11:00");
        Ante("connect --data data", "F1 buy o2 B 55@market");

        var trades = Ante("report trades data --csv");
        Assert.That(trades.Output, Does.Contain(",5,F1,o2,customer,F1,o1,,no,\n").And.Contain(",50,F1,o2,customer,SPEC,,specialist,no,\n"));
        Assert.That(trades.Status, Is.Zero);
        Assert.That(trades.Errors, Does.StartWith("ante: the directory is pruned: nothing is known before 2029-01-02T09:30"));
        Assert.That(Ante("compare data").Errors, Is.EqualTo("ante: the directory is pruned, and a flow must start with its listings\n"));

        var row = JsonElement.Parse(Ante("report obligations data --json --member T1").Output).GetProperty("rows")[0];
        Assert.That(
            "quotedPercent graceEnds obliged".Split(' ').Select(column => row.GetProperty(column).GetRawText()),
            Is.EqualTo(new[] { "50.00", "\"2029-04-01\"", "0" }));
    }
}
