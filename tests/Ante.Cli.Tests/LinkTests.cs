namespace Ante.Cli.Tests;

public class LinkTests : CommandTest
{
    [Test]
    public void Two_real_servers_are_each_others_away_market()
    {
        using var east = Serve("east");
        using var west = Serve("west");
        using var link = Start("link", "east/keys/WEST.key", "west/keys/EAST.key");
        Assert.That(new[] { link.ReadLine(), link.ReadLine() }, Is.All.Contains("logged on as"));

        // Neither order is sent before its exchange has the other's quote.
        foreach (var side in new[] { "east", "west" })
            Assert.That(() => Ante($"connect --data {side}", "SPEC books A").Output, Does.Contain(" away ").After(60_000, 100));
        Ante("connect --data east", "F1 buy o1 A 10@2.20\nSPEC send F1/o1");
        Assert.That(link.ReadLine(), Does.EndWith("link 1 to buy 10@2.15: filled 10@2.15"));
        Ante("connect --data west", "F1 sell o1 A 5@market\nSPEC send F1/o1");
        Assert.That(link.ReadLine(), Does.EndWith("link 1 to sell 5@2.00: filled 5@2.00"));

        Assert.That(
            () => Ante("replay east").Output,
            Does.Contain("fill F1/o1 buy 10@2.15").And.Contain("fill WEST/link-1 sell 5@2.00").After(60_000, 100));
        Assert.That(
            () => Ante("replay west").Output,
            Does.Contain("fill F1/o1 sell 5@2.00").And.Contain("fill EAST/link-1 buy 10@2.15").After(60_000, 100));
        Assert.That(link.Terminate().Status, Is.Zero);

        var wrong = Ante("link east/keys/F1.key west/keys/EAST.key");
        Assert.That((wrong.Status, wrong.Errors.Contains("F1 is not admitted as an exchange there")), Is.EqualTo((2, true)));
    }

    private AnteProcess Serve(string name)
    {
        var server =
            Start("serve", "--data", name, "--port", "0", "--setup", Repo.PathOf($"samples/{name}.ante"), "--clock", "2029-01-02T10:00");
        server.ReadLine();
        return server;
    }
}
