using System.Text.Json;

namespace Ante.Cli.Tests;

public class CompareCommandTests : CommandTest
{
    [Test]
    public void With_no_variants_it_compares_the_models_and_a_saved_flow_gives_the_same_rows()
    {
        var generated = Ante("compare --seconds 120 --csv --save-flow flow.ante");
        Assert.That(
            generated.Output.Split('\n').Select(line => line.Split(',')[0]),
            Is.EqualTo(["variant", "model=ante", "model=price-time", "model=auto-ex", "model=montage", ""]));
        Assert.That(Ante("compare flow.ante --stand-in --csv").Output, Is.EqualTo(generated.Output));
    }

    [TestCase("--with window=0s", "variant \"window=0s\": window must be from 1ms to 60m")]
    [TestCase("--vary take-size=1,1", "variant \"take-size=1\" is given twice")]
    [TestCase("--vary take-size", "--vary must be a setting and its values, such as take-size=0,10,25, not \"take-size\"")]
    [TestCase("--vary take-size=1,2,3,4,5 --vary min-quote=1,2,3,4", "at most 16 variants can be compared at once")]
    [TestCase("--seconds 23401", "--seconds must be a number from 1 to 23400, not \"23401\". Try --help.")]
    [TestCase("--json --csv", "--json and --csv ask for different formats")]
    [TestCase("--report nowhere/page.html", "nowhere/page.html: there is no such folder")]
    [TestCase("day.ante --report day.ante", "day.ante: the report would overwrite the flow")]
    [TestCase("- --seed 2", "--seed is for a generated flow, and - is a recorded one")]
    [TestCase("-", "the flow lists no series, so there is nothing to compare")]
    public void Bad_input_gets_its_cause_and_no_output(string arguments, string cause) =>
        Assert.That(Ante($"compare {arguments}"), Is.EqualTo(new Outcome(2, "", $"ante: {cause}\n")));

    [Test]
    public void A_directory_gives_what_its_transcript_does()
    {
        var stored = Repo.PathOf("tests/stored/format-2");
        using var directory = Start("compare", Path.Combine(stored, "exchange"), "--members", "--json", "--vary", "model=ante,price-time");
        using var script = Start("compare", Path.Combine(stored, "history.ante"), "--members", "--json", "--vary", "model=ante,price-time");
        var rows = Array.ConvertAll([directory, script], run => JsonElement.Parse(run.Finish("").Output).GetProperty("rows").GetRawText());
        Assert.That(rows[0], Does.Contain("\"member\":\"F1\",\"role\":\"customers\"").And.EqualTo(rows[1]));
    }

    [Test]
    public void The_page_has_the_tables_figures_and_its_charts_and_keeps_the_flows_name_as_text()
    {
        File.Copy(Repo.PathOf("samples/quarter.ante"), PathOf("a&b.ante"));
        var (run, page) = (Ante("compare a&b.ante --with as-recorded --report page.html"), File.ReadAllText(PathOf("page.html")));
        Assert.That(run.Output, Does.Match("as-recorded +1000 +12.50 +37.50 +50.00"));
        Assert.That(page, Does.Contain("<td>as-recorded</td><td>1000</td><td>12.50</td>").And.Contain("<svg").And.Contain("a&amp;b.ante"));
    }
}
