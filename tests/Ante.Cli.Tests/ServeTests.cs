using System.Net;
using System.Net.Sockets;
using Ante.Scripts.Running;

namespace Ante.Cli.Tests;

public class ServeTests : CommandTest
{
    private const string Trade = """
        F1 buy o1 A 5@market
        > trade A 5@2.20
        > fill F1/o1 buy 5@2.20
        > fill SPEC sell 5@2.20
        > abbo A 50@2.00 45@2.20

        """;

    [Test]
    public void Connect_sends_each_line_as_its_member_and_prints_what_run_would()
    {
        using var server = Serve(out _, "--clock", "2029-01-02T09:30");
        Save("day.ante", """
            class ABC window=200ms
            series ABC300118C00050000 as N
            specialist S2 ABC
            firm F2
            S2 quote N 10@1.00 10@1.30
            S2 open N
            F2 sell c1 N 10@1.30
            S2 buy s1 N 10@1.30
            wait 200ms
            F2 halt N
            F9 cancel c1
            """);
        var direct = Ante("run day.ante").Output;
        var live = Ante("connect --data data day.ante");
        Assert.That(direct, Does.Contain("wait 200ms\n> allocated S2"));
        Assert.That((live.Status, live.Errors), Is.EqualTo((0, "")));

        // How much of a real window has passed by the next line depends on the machine, so only the order is compared.
        Assert.That(
            live.Output.Split('\n').Where(line => line.StartsWith('>')),
            Is.EqualTo(direct.Split('\n').Where(line => line.StartsWith('>'))));
    }

    [Test]
    public void With_one_key_connect_is_that_member_alone_and_sees_no_one_elses_events()
    {
        using var server = Serve(out var address);
        Assert.That(
            Ante($"connect --to {address} --key data/keys/F1.key", Trade + "halt A\n").Output,
            Is.EqualTo(
                Trade.Replace("> fill SPEC sell 5@2.20\n", "")
                    + "halt A\n> rejected there is no key for operator here; ante key add makes one\n"));
    }

    [Test]
    public void A_script_with_a_bad_line_sends_nothing_and_a_wrong_key_is_told_so()
    {
        using var server = Serve(out var address);
        Save("bad.ante", "F1 buy o1 A 5@market\nF1 dance\n");
        Save("wrong.key", $"F1 {new string('0', 64)}");
        Assert.That(
            Ante("connect --data data bad.ante"), Is.EqualTo(new Outcome(2, "", "ante: bad.ante:2: unknown command \"F1 dance\"\n")));
        Assert.That(
            Ante($"connect --to {address} --key wrong.key"),
            Is.EqualTo(new Outcome(2, "", "ante: the logon as F1 was refused: unknown member or wrong key\n")));
        Assert.That(Transcript.FirstDifference(Trade, Ante("connect --data data", Trade).Output), Is.Null);
    }

    [Test]
    public void A_script_for_another_day_stops_at_its_date()
    {
        using var server = Serve(out _, "--clock", "2029-01-02T09:30");
        Assert.That(
            Ante("connect --data data", "date 2025-09-25\nfirm F7").Errors, Does.StartWith("ante: the script is for 2025-09-25, but"));
    }

    [Test]
    public void Connect_sends_for_more_members_than_it_keeps_sessions_for_and_within_the_rate_limit()
    {
        using var server = Serve(out _);
        var firms = Enumerable.Range(0, 135).Select(firm => $"firm G{firm}\nG{firm} buy o A 1@2.00\n");
        var hurried = Enumerable.Range(0, 30).Select(order => $"G0 buy h{order} A 1@2.00\n");
        var output = Ante("connect --data data", $"{string.Concat(firms)}rate-limit G0 20\n{string.Concat(hurried)}").Output;
        Assert.That(output, Does.EndWith("> abbo A 215@2.00 50@2.20\n").And.Not.Contains("rejected"));
    }

    [Test]
    [Platform(Exclude = "Win")]
    [System.Runtime.Versioning.UnsupportedOSPlatform("windows")]
    public void Keys_are_private_to_their_owner_and_a_server_stops_cleanly_when_asked()
    {
        using var server = Serve(out _);
        Assert.That(
            Directory.GetFiles(PathOf("data/keys")).Select(File.GetUnixFileMode),
            Has.Exactly(5).EqualTo(UnixFileMode.UserRead | UnixFileMode.UserWrite));
        Assert.That(server.Terminate().Status, Is.Zero);
    }

    [Test]
    public void A_port_in_use_gets_one_plain_line_and_leaves_no_directory()
    {
        using var taken = new UdpClient(new IPEndPoint(IPAddress.Loopback, 0));
        var port = ((IPEndPoint)taken.Client.LocalEndPoint).Port;
        Assert.That(
            Ante($"serve --data data --port {port}"),
            Is.EqualTo(new Outcome(2, "", $"ante: cannot listen on udp://127.0.0.1:{port}: the port is in use\n")));
        Assert.That(Directory.Exists(PathOf("data")), Is.False);
    }

    [Test]
    public void A_Java_member_on_stock_Aeron_and_the_real_SBE_tool_logs_on_quotes_trades_and_reads_its_fills()
    {
        using var java = new JavaTools();
        java.GenerateCodecs(Repo.PathOf("schemas/ante.xml"));
        java.Compile(Directory.GetFiles(Repo.PathOf("samples/java"), "*.java"));
        using var server = Serve(out var address);
        var output = java.Run("QuoteAndTrade", address, PathOf("data/keys")).ReplaceLineEndings("\n");
        Assert.That(output, Is.EqualTo("T1 logged on\nF1 logged on\nF1 fill: Buy 5 at 2.15\nT1 fill: Sell 5 at 2.15\n"));
    }
}
