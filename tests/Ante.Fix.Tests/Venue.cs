using System.Net;
using Ante.Scripts.Parsing;
using Ante.Scripts.Text;
using Ante.Server;
using Ante.Server.Tests;
using Ante.Server.Tests.Partitions;

namespace Ante.Fix.Tests;

/// <summary>An exchange, a gateway and firms on one thread. Firms use real TCP, and nothing moves but in a turn.</summary>
internal sealed class Venue : IDisposable
{
    public const string Call = "XYZ300118C00050000";

    public const string Market = """
        date 2029-01-02
        class XYZ
        series XYZ300118C00050000 as A
        series XYZ300118P00047500 as B
        class PT model=price-time kind=share ticks=0.01
        series PT
        specialist SPEC XYZ
        firm F1
        firm F2
        exchange WEST
        SPEC quote A 50@2.00 50@2.20
        SPEC quote B 50@1.00 50@1.20
        SPEC open-class XYZ
        """;

    private const int MostTurns = 4000;

    private readonly TemporaryFolder folder = new();
    private readonly List<Firm> firms = [];
    private readonly TestVenue? partitions;
    private FixGateway? gateway;

    public Venue(string setUp = Market)
    {
        Exchange = new TestExchange(setUp, options: new() { MaxSessions = 60, DayRolling = DayRolling.Manual });
        Restart();
    }

    /// <summary>It then has no <see cref="Exchange"/>.</summary>
    public Venue(TestVenue partitions)
    {
        this.partitions = partitions;
        Restart();
    }

    public TestExchange Exchange { get; }

    public ManualTime Time => partitions?.Time ?? Exchange.Time;

    public string Folder => folder.Path;

    public List<string> Log { get; } = [];

    public FixGateway Gateway => gateway!;

    public T Administer<T>(Func<Database, T> work)
    {
        using var database = new Database(Folder);
        return work(database);
    }

    /// <summary>A firm that has not connected yet.</summary>
    public Firm Add(string name, string password)
    {
        firms.Add(new Firm(this, name, password));
        return firms[^1];
    }

    public Firm LogOn(string name = "F1", string member = "F1", bool isDropCopy = false)
    {
        var firm = Add(name, Administer(database => new Logins(database).Add(name, member, isDropCopy)));
        firm.LogOn();
        Until(() => !Gateway.IsStarting);
        return firm;
    }

    /// <summary>Runs script lines while the gateway stands still.</summary>
    /// <returns>Their events.</returns>
    public List<string> Script(string lines)
    {
        List<string> events = [];
        var transcriber = new Transcriber(events.Add);
        using var live = new LiveVenue(Exchange.OptionsFor("operator"), member => Exchange.Keys.For(new MemberName(member)), transcriber);
        var runner = new ScriptRunner(live, transcriber);
        foreach (var line in ScriptParser.Parse(TextSource.FromText("script", lines)))
            runner.Run(line.Statement);
        Assert.That(events, Has.None.StartWith("rejected"));
        return events;
    }

    /// <summary>F1's resting orders in a series, as "size@price", from the exchange's own books.</summary>
    public List<string> Resting(string series) =>
        [.. Script($"operator books {series}").Where(entry => entry.Contains(" F1/")).Select(entry => entry.Split(' ')[4])];

    public void Turn(int count = 1)
    {
        for (; count > 0; count--)
        {
            gateway?.DoWork();
            Time.Elapsed += TimeSpan.FromMilliseconds(9);
            Exchange?.Run(0.001);
            partitions?.Pass(0.001);
        }
    }

    /// <summary>The firms read as the turns go by.</summary>
    public void Until(Func<bool> isSo)
    {
        for (var turns = 0; !isSo(); turns++)
        {
            Assert.That(turns, Is.LessThan(MostTurns), () => $"It never happened. The log:\n{string.Join('\n', Log)}");
            if (turns > MostTurns / 2)
                Thread.Sleep(1);
            Turn();
            firms.ForEach(firm => firm.Read());
        }
    }

    /// <summary>Waits for a line of the log that comes from now on.</summary>
    public void UntilLogged(string words)
    {
        var before = Log.Count;
        Until(() => Log.Skip(before).Any(line => line.Contains(words)));
    }

    public void Kill()
    {
        gateway?.Dispose();
        gateway = null;
        firms.ForEach(firm => firm.Drop());
    }

    public void Restart()
    {
        Kill();
        gateway = new FixGateway(new()
        {
            Folder = Folder,
            ExchangeFor = member => partitions?.OptionsFor(member) ?? Exchange.OptionsFor(member),
            Venue = partitions?.File,
            Log = Log.Add,
            Listen = new IPEndPoint(IPAddress.Loopback, 0),
            Time = Time,
        });
    }

    public void Dispose()
    {
        Kill();
        Exchange?.Dispose();
        folder.Dispose();
    }
}
