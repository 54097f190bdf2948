using Ante.Cli.Tests;

namespace Ante.Fix.Tests;

/// <summary>The real commands, against an engine that shares no code with the gateway.</summary>
public sealed class CppClientTests : IDisposable
{
    private const int Burst = 100;

    private readonly TemporaryFolder folder = new();
    private readonly CppClient client;
    private AnteProcess? server;
    private AnteProcess? gateway;
    private string port = "0";
    private int sent;

    public CppClientTests() => client = new CppClient(folder.Path);

    [Test]
    public void A_firm_on_the_Cpp_engine_trades_through_a_kill_of_each_process()
    {
        client.Compile();
        Start();
        TradeAnOption();

        SendBurst("g");
        StartGateway();
        AwaitAnswers("g");

        SendBurst("c");
        client.Dispose();
        client.Start();
        AwaitAnswers("c");

        SendBurst("x");
        StartServer();
        AwaitAnswers("x");

        // Orders are refused until the gateway is back on the exchange, but a cancel waits for that.
        Send("F1", "35=F 11=last 41=gtc 55=PT 54=1 38=1");
        client.Until(() => ((string[])["F1", "COPY"]).All(session => client.Got(session).Exists(each => Says(each, "last", "4"))));
        Assert.That(gateway.Terminate().Status, Is.Zero);
        server.Terminate();
        CompareWithTheJournal();
    }

    public void Dispose()
    {
        client.Dispose();
        gateway?.Dispose();
        server?.Dispose();
        folder.Dispose();
    }

    private static bool IsResent(Message report) => report.Header.IsSet(43);

    private static bool Says(Message report, string id, string execType) => report.Get(11) == id && report.Get(150) == execType;

    private void Start()
    {
        File.WriteAllText(Path.Combine(folder.Path, "setup.ante"), Venue.Market);
        StartServer();
        Dictionary<string, string> passwords = [];
        using (var database = new Database(Path.Combine(folder.Path, "data", "fix")))
        {
            foreach (var (name, member) in new[] { ("F1", "F1"), ("F2", "F2"), ("COPY", "F1") })
                passwords[name] = new Logins(database).Add(name, member, isDropCopy: name == "COPY");
        }

        StartGateway();
        client.Configure(port, passwords);
        client.Start();
        client.Until(() => passwords.Keys.All(name => client.Count($"{name} logon") > 0));
    }

    private void StartServer()
    {
        server?.Dispose();
        server = new AnteProcess(folder.Path, "serve", "--data", "data", "--port", "0", "--setup", "setup.ante");
        Assert.That(server.ReadLine(), Does.Contain("ready"));
    }

    private void StartGateway()
    {
        gateway?.Dispose();
        gateway = new AnteProcess(folder.Path, "fix", "--data", "data", "--port", port, "--stale-seconds", "3600");
        port = gateway.ReadLine().Split(':', ',')[2];
    }

    private void Send(string session, string fields)
    {
        client.Send(session, fields);
        sent += session == "F1" ? 1 : 0;
    }

    private void Ask(string session, string fields, params string[] answers)
    {
        var before = client.Got(session).Count;
        Send(session, fields);
        client.Until(() => client.Got(session).Count >= before + answers.Length);
        foreach (var (report, answer) in client.Got(session).Skip(before).Zip(answers))
            Firm.Check(report, answer);
    }

    private void TradeAnOption()
    {
        const string call = "55=XYZ 461=OCXXXX 541=20300118 202=50 54=1";
        Ask("COPY", $"35=D 11=no {call} 38=1 40=1", "35=j 380=6");
        Ask("F1", $"35=D 11=a {call} 38=5 40=2 44=1.95 528=A", $"150=0 48={Venue.Call}");
        Ask("F1", $"35=G 11=b 41=a {call} 38=7 40=2 44=2.20", "150=5 11=b 41=a", "150=F 39=2 14=7 6=2.2");
        Ask("F1", $"35=F 11=c 41=b {call} 38=7", "35=9 102=0");
        Ask("F1", $"35=H 11=b {call}", "150=I 39=2");
        Ask("F1", "35=D 11=d 55=XYZ 167=OPT 200=203001 205=18 201=0 202=99 204=1 54=1 38=1 40=1", "150=8 103=1");
        Ask("F1", $"35=D 11=e {call} 38=1 40=3 99=3", "150=0 636=N");
        Ask("F1", "35=D 11=gtc 55=PT 54=1 38=1 40=2 44=1 59=1", "150=0");
        Ask("F2", "35=D 11=s 55=PT 54=2 38=900000 40=2 44=9", "150=0");
    }

    /// <summary>Returns when the first order has its answer, and the rest are on their way.</summary>
    private void SendBurst(string prefix)
    {
        for (var order = 0; order < Burst; order++)
            Send("F1", $"35=D 11={prefix}{order} 55=PT 54=1 38={order + 1} 40=2 44=9");
        client.Until(() => client.Count("F1 sent") == sent && client.Got("F1").Exists(report => report.Get(11) == $"{prefix}0"));
    }

    private void AwaitAnswers(string prefix) => client.Until(() => client.Got("F1")
        .Where(report => report.Get(39) is "2" or "8").Select(report => report.Get(11))
        .Intersect(Enumerable.Range(0, Burst).Select(order => $"{prefix}{order}")).Count() == Burst);

    private void CompareWithTheJournal()
    {
        using var replay = new AnteProcess(folder.Path, "replay", "data");
        var fills = replay.Finish().Output.Split('\n').Where(line => line.StartsWith("> fill F1/", StringComparison.Ordinal)).ToList();
        foreach (var session in new[] { "F1", "COPY" })
        {
            // An engine that is killed between handing a message over and counting it asks for that one again.
            var reports = client.Got(session).GroupBy(report => report.Get(17)).Where(same => same.Key is not (null or "0")).ToList();
            Assert.That(reports.SelectMany(same => same.Skip(1)).ToList(), Has.Count.AtMost(1).And.All.Matches<Message>(IsResent));
            var traded = reports.Select(same => same.First()).Where(report => report.Get(150) == "F").ToList();
            Assert.That(traded.Select(report => report.Get(11)), Is.Unique);
            Assert.That(
                traded.Select(report => $"> fill F1/{report.Get(37)} buy {report.Get(32)}@{report.GetAmount(31):F2}"),
                Is.EqualTo(fills));
        }

        Assert.That(fills, Has.Count.GreaterThan(2 * Burst));
        Assert.That(client.Lines, Has.None.Contain(" refused "));
        TestContext.Out.WriteLine($"{fills.Count} fills; {client.Got("F1").Count(IsResent)} reports came by a resend");
    }
}
