using System.Net;
using Ante.Scripts.Parsing;
using Ante.Scripts.Text;
using Ante.Server.Gateway;

namespace Ante.Server.Tests.Partitions;

/// <summary>
/// Two real servers, east and west, on one thread and one fake network. The market's clock moves only when a script says so.
/// </summary>
internal sealed class TestVenue : IVenue, IDisposable
{
    public const int East = 0;
    public const int West = 1;

    public const string TwoClasses = """
        date 2029-01-02
        class XYZ
        series XYZ300118C00050000 as A
        class ABC
        series ABC300118C00050000 as B
        specialist SPEC XYZ
        specialist SPEC ABC
        trader T1 ABC
        firm F1
        firm F2
        SPEC mass-quote A 50@2.00 50@2.20 B 50@1.00 50@1.20
        SPEC open A
        SPEC open B
        """;

    private const int FirstPort = 24_004;

    private readonly FakeNetwork network = new();
    private readonly ManualTime time = new();
    private readonly MemoryKeys keys = new();
    private readonly FakeDisk[] disks = [new(seed: 1), new(seed: 2)];
    private readonly ExchangeServer?[] servers = new ExchangeServer?[2];
    private readonly Cable[] cables = new Cable[2];
    private readonly List<TestMember> members = [];
    private readonly double faults;
    private LiveVenue? live;
    private int sockets;

    /// <param name="west">The classes that are not east's.</param>
    /// <param name="faults">The share of all datagrams that is lost, the share that is repeated, and the share that is reordered.</param>
    public TestVenue(string setUp = TwoClasses, string[]? west = null, double faults = 0)
    {
        (this.faults, File) = (faults, FileWith(west ?? ["ABC"]));
        Start(East);
        Start(West);
        Now = servers[East]!.Clock.SystemTime;
        Run(setUp);
    }

    public VenueFile File { get; set; }

    public ManualTime Time => time;

    public Timestamp Now { get; private set; }

    public IReadOnlyList<IDisk> Disks => disks;

    public static VenueFile FileWith(string[] west) => VenueFile.Parse($"""
        [[partition]]
        name = "east"
        servers = "127.0.0.1:{FirstPort}"
        classes = "*"
        [[partition]]
        name = "west"
        servers = "127.0.0.1:{FirstPort + 1}"
        classes = [{string.Join(", ", west.Select(name => $"\"{name}\""))}]
        """);

    public ClientOptions OptionsFor(string member, SessionOptions session = SessionOptions.Feed) => new()
    {
        Key = keys.For(new MemberName(member)),
        Venue = File,
        Session = session,
        Time = time,
        OpenSocket = local => new WaitingSocket(Bind(local), Turn),
        BufferLength = 1 << 17,
    };

    public TestMember LogOn(string member, SessionOptions session = SessionOptions.Feed) => LogOn(OptionsFor(member, session));

    public TestMember LogOn(ClientOptions options)
    {
        members.Add(new TestMember(options));
        return members[^1];
    }

    /// <summary>As <c>ante connect</c> would.</summary>
    /// <returns>The transcript.</returns>
    public string Run(string script)
    {
        var transcript = new StringWriter { NewLine = "\n" };
        var transcriber = new Transcriber(words => transcript.WriteLine($"> {words}"));
        using (live = new LiveVenue(OptionsFor("operator"), member => keys.For(new MemberName(member)), transcriber))
        {
            var runner = new ScriptRunner(this, transcriber);
            foreach (var line in ScriptParser.Parse(TextSource.FromText("script", script)))
            {
                transcript.WriteLine(line.Text);
                runner.Run(line.Statement);
            }
        }

        return transcript.ToString();
    }

    public void Expect(string transcript) => Assert.That(Transcript.FirstDifference(transcript, Run(transcript)), Is.Null);

    public void Pass(double seconds = 0.05)
    {
        for (var end = time.Elapsed + TimeSpan.FromSeconds(seconds); time.Elapsed < end;)
            Turn();
    }

    public void Crash(int place)
    {
        cables[place].IsCut = true;
        servers[place]?.Dispose();
        servers[place] = null;
    }

    public void Start(int place)
    {
        var cable = cables[place] = new Cable();
        var options = new ServerOptions
        {
            Port = FirstPort + place,
            Time = time,
            Limits = TestExchange.Small,
            MaxSessions = 40,
            RateLimit = 0,
            DayRolling = DayRolling.Manual,
            SegmentLength = 1 << 16,
            OpenSocket = local => cable.Plug(Bind(local)),
        };
        servers[place] = new ExchangeServer(options.Listen(), options, keys, disks[place], new StartUp(() => new FirstInputs([])));
    }

    public void Dispose()
    {
        members.ForEach(member => member.Dispose());
        Array.ForEach(servers, server => server?.Dispose());
    }

    string? IVenue.Send(string sender, Span<byte> command) => live!.Send(sender, command);

    void IVenue.WaitUntil(Timestamp time)
    {
        Now = time;
        live!.WaitUntil(default);
    }

    string? IVenue.StartDay(Timestamp opening, Span<byte> command)
    {
        var why = live!.StartDay(opening, command);
        ((IVenue)this).WaitUntil(opening);
        return why;
    }

    private FaultySocket Bind(IPEndPoint local) => new(network.Bind(local.Port), sockets++, faults, faults, faults);

    private void Turn()
    {
        time.Elapsed += TimeSpan.FromMilliseconds(2);
        Array.ForEach(servers, server => server?.Clock.StartAt(Now));
        while (servers.Sum(server => server?.DoWork() ?? 0) + members.Sum(member => member.Poll()) > 0)
            continue;
    }
}
