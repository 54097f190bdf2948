using Ante.Client;
using Ante.Scripts.Chains;
using Ante.Scripts.Running;
using Ante.Scripts.Text;

namespace Ante.Cli.Tests.Docs;

/// <summary>The scripts, settings and chains that the manual shows, through the readers that a user's would go through.</summary>
public class FileExampleTests
{
    [Test]
    public void Every_script_gives_the_events_that_it_shows()
    {
        var scripts = Page.BlocksOf("text").Where(block => block.Lines.Any(line => line.StartsWith("class ", StringComparison.Ordinal)));
        Assert.That(
            scripts.Select(block => (block.Place, Difference: Transcript.FirstDifference(block.Text, Run(block.Place, block.Text))))
                .Select(found => found.Difference is null ? "" : $"{found.Place}: {found.Difference}"),
            Is.Not.Empty.And.All.Empty);
    }

    [TestCase("setup", "window")]
    [TestCase("quarter")]
    [TestCase("east")]
    [TestCase("west")]
    public void No_line_of_a_sample_is_rejected(params string[] names)
    {
        var script = string.Concat(names.Select(name => File.ReadAllText(Repo.PathOf($"samples/{name}.ante"))));
        Assert.That(Run(names[^1], script), Does.Contain("\n> ").And.Not.Contain("> rejected"));
    }

    [Test]
    public void Every_settings_file_and_venue_file_is_read()
    {
        Assert.That(Page.BlocksOf("toml"), Is.Not.Empty);
        foreach (var block in Page.BlocksOf("toml"))
            Assert.That(() => Read(block), Throws.Nothing, block.Place);
    }

    [Test]
    public void A_chain_is_imported_as_it_is_shown()
    {
        var session = Page.BlocksOf("console").Single(block => block.Lines[0] == "$ cat xyz.csv").Text;
        var outputs = $"\n{session}".Split("\n$ ")[1..].Select(step => step.Split('\n', 2)).ToDictionary(step => step[0], step => step[1]);
        var (chain, script) = (ChainReader.Read(TextSource.FromText("xyz.csv", outputs["cat xyz.csv"])), new StringWriter());
        ChainScript.Write(chain, script);
        Assert.That(string.Join('\n', chain.Notes), Is.EqualTo(outputs["ante import xyz.csv > xyz.ante"]));
        Assert.That(script.ToString().ReplaceLineEndings("\n").TrimEnd(), Is.EqualTo(outputs["cat xyz.ante"]));
    }

    private static string Run(string name, string script)
    {
        var transcript = new StringWriter { NewLine = "\n" };
        ScriptRunner.Transcribe(TextSource.FromText(name, script), transcript);
        return transcript.ToString();
    }

    /// <summary>A block with <c>servers</c> and no heading is a part of a partition.</summary>
    private static object Read(Block block) =>
        block.Text.Contains("[[partition]]") ? new VenueFileReader(block.Text, block.Place).Read()
        : block.Text.Contains("servers =") ? Read(block with { Lines = ["format = 1", "[[partition]]", "name = \"p\"", .. block.Lines] })
        : SettingsFile.Read(TextSource.FromText(block.Place, block.Text));
}
