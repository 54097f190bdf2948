namespace Ante.Cli.Tests;

public class AutoQuoteTests : CommandTest
{
    private const string Chain = """
        date,symbol,bid,ask,underlying price
        2029-01-02,XYZ290216C00100000,4.10,4.40,100
        2029-01-02,XYZ290216P00100000,4.10,4.40,100
        """;

    private const string Listing = """
        date 2029-01-02
        class XYZ
        series XYZ290216C00100000 as C
        series XYZ290216P00100000 as P
        specialist SPEC XYZ
        trader T1 XYZ
        firm F1
        """;

    [Test]
    public void It_quotes_a_chain_follows_the_underlying_spares_a_hand_quote_and_purges_as_it_ends()
    {
        Save("chain.csv", Chain);
        using var server = ServeListing();
        using var quoter = Start("auto-quote", "--data", "data", "--chain", "chain.csv", "--width", "0.2", "--size", "30", "--prompt");
        Assert.That(quoter.ReadLine(), Is.EqualTo("SPEC auto-quotes XYZ from 100.00"));

        quoter.WriteLine("SPEC open-class XYZ\nSPEC quote P 10@3.00 10@6.00\nSPEC books C");
        Assert.That(quoter.ReadLine(), Does.StartWith("> entry C quote buy 30@4.10"));
        using var watcher = Start("connect", "--data", "data");
        watcher.WriteLine("underlying XYZ 110");
        ReadUntil(watcher, "> abbo C 30@11.00 30@11.30");
        watcher.WriteLine("T1 books P");
        Assert.That(ReadUntil(watcher, "> entry P"), Does.Contain("buy 10@3.00"));

        quoter.WriteLine("SPEC auto-quote XYZ release P");
        ReadUntil(watcher, "> abbo P 30@1.00 30@1.25");
        var outcome = quoter.Finish();
        Assert.That((outcome.Status, outcome.Errors), Is.EqualTo((0, "")));
        ReadUntil(watcher, "> abbo P - -");
    }

    [Test]
    public void In_connect_it_follows_moves_that_others_send()
    {
        using var server = ServeListing();
        using var specialist = Start("connect", "--data", "data");
        specialist.WriteLine("SPEC auto-quote XYZ vol=0.3 width=0.2 underlying=100\nSPEC open C");
        Assert.That(ReadUntil(specialist, "> abbo"), Is.EqualTo("> abbo C 20@4.10 20@4.40"));
        Ante("connect --data data", "underlying XYZ 101");
        Assert.That(ReadUntil(specialist, "> abbo"), Is.EqualTo("> abbo C 20@4.60 20@4.90"));
    }

    [Test]
    public void Bad_input_is_refused_with_its_cause()
    {
        using var server = ServeListing();
        (string Flags, int Status, string Cause)[] cases =
        [
            ("", 2, "needs --vol or --chain"),
            (" --vol 30", 2, "vol must be from 0.01 to 5"),
            (" --vol 0.3 --dividend soon", 2, "expected an ex-date and an amount"),
            (" --vol 0.3 --class ABC", 2, "ABC: unknown class"),
            (" --vol 0.3 --member T9", 2, "there is no key for T9"),
            (" --vol 0.3 --skew -0.1 --underlying 100 --member F1", 1, "the member is not a participant in the class"),
        ];
        foreach (var (flags, status, cause) in cases)
        {
            var outcome = Ante($"auto-quote --data data{flags}");
            Assert.That(outcome.Errors, Does.Contain(cause));
            Assert.That(outcome.Status, Is.EqualTo(status));
        }
    }

    private static string ReadUntil(AnteProcess process, string start)
    {
        var line = process.ReadLine();
        while (!line.StartsWith(start, StringComparison.Ordinal))
            line = process.ReadLine();
        return line;
    }

    private AnteProcess ServeListing()
    {
        Save("listing.ante", Listing);
        var server = Start("serve", "--data", "data", "--port", "0", "--setup", "listing.ante");
        Assert.That(server.ReadLine(), Does.Contain("ready"));
        return server;
    }
}
