using System.Text.Json;

namespace Ante.Cli.Tests;

public class DemoTests : CommandTest
{
    private const string Chain = """
        date,symbol,bid,ask
        2030-01-07,QRS300118C00020000,1.51,1.58
        2030-01-07,QRS300118P00020000,0,0.04
        2030-01-07,QRS300118C00030000,0,0
        """;

    [Test]
    public void The_demo_trades_and_ends_by_itself_with_bought_equal_to_sold()
    {
        var outcome = Ante("demo --seconds 2 --json");
        var summary = JsonSerializer.Deserialize<Dictionary<string, double>>(outcome.Output);
        Assert.That(
            (outcome.Status, summary["series"], summary["bought"], summary["processorBytesAllocated"]),
            Is.EqualTo((0, 656, summary["sold"], 0)));
        Assert.That(new[] { summary["quotes"], summary["trades"], summary["sold"], summary["closingTrades"] }, Is.All.Positive);
        Assert.That(summary, Does.ContainKey("windows"));
    }

    [Test]
    public void Piped_the_demo_prints_plain_lines_on_a_users_chain()
    {
        Save("chain.csv", Chain);
        var outcome = Ante("demo --seconds 1 --chain chain.csv");
        Assert.That(
            outcome.Output,
            Does.StartWith("3 series on udp://127.0.0.1:").And.Contains("closing rotation Jan18 20C")
                .And.Contains("equal to bought and printed").And.Not.Contains("\u001b"));
    }

    [Test]
    public void An_imported_chain_opens_at_its_prices_and_what_cannot_is_reported()
    {
        Save("chain.csv", Chain);
        var imported = Ante("import chain.csv");
        Assert.That(imported.Errors, Does.StartWith("chain.csv:4: QRS300118C00030000"));
        Assert.That(
            Ante("run -", imported.Output).Output.Split('\n').Where(line => line.StartsWith("> abbo", StringComparison.Ordinal)),
            Is.EqualTo(new[] { "> abbo QRS300118C00020000 20@1.51 20@1.58", "> abbo QRS300118P00020000 - 20@0.04" }));
    }
}
