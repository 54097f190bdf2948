using System.Collections.Concurrent;
using System.Diagnostics;
using System.Net;
using Ante.Scripts.Running;
using Ante.Scripts.Text;

namespace Ante.Cluster.Tests;

/// <summary>Real nodes in this process, on loopback. The first is seeded with a small market, and none is started.</summary>
internal sealed class TestCluster : IDisposable
{
    private const string Market = """
        class XYZ window=2s
        series XYZ400120C00050000 as A
        specialist SPEC XYZ
        trader T1 XYZ
        firm F1
        SPEC quote A 50@2.00 50@2.20
        SPEC open A
        """;

    // Below the ports that the system hands out, and above those of the drill.
    private static int lastPort = 25_000 + (Environment.ProcessId % 60 * 100);

    private readonly TemporaryFolder folder = new();
    private readonly ConcurrentDictionary<int, (ClusterNode Node, CancellationTokenSource Stop, Task Run)> running = [];
    private readonly ConcurrentQueue<Exception> failures = [];
    private readonly List<TestMember> members = [];

    public TestCluster(int count = 3)
    {
        Nodes = [.. Enumerable.Range(1, count)];
        Addresses = [.. Nodes.Select(_ => new IPEndPoint(IPAddress.Loopback, Interlocked.Increment(ref lastPort)))];
        Seed(1);
        Array.ForEach(Nodes[1..], Wipe);
    }

    public int[] Nodes { get; }

    public IPEndPoint[] Addresses { get; }

    public ConcurrentQueue<(int Node, string Words)> Log { get; } = [];

    public NodeDirectory this[int node] => new(Path.Combine(folder.Path, $"{node}"));

    public ClusterNode Node(int node) => running[node].Node;

    public Task RunOf(int node) => running[node].Run;

    public void Seed(int node)
    {
        var setUp = SetUp.From(TextSource.FromText("set-up", Market));
        foreach (var member in setUp.Members)
            this[node].Keys.AddIfMissing(member);
        this[node].Seed(OptionsOf(node).Listen(), OptionsOf(node), new StartUp(() => new FirstInputs(setUp.Inputs)));
    }

    /// <summary>Leaves it what a new machine would have.</summary>
    public void Wipe(int node)
    {
        var (path, key) = (this[node].Market.PathOf(""), File.ReadAllBytes(this[1].KeyPath));
        if (Directory.Exists(path))
            Directory.Delete(path, recursive: true);
        Directory.CreateDirectory(path);
        File.WriteAllBytes(this[node].KeyPath, key);
    }

    public void Start(int node, Func<ServerOptions, ServerOptions> change = null)
    {
        var started = new ClusterNode(change?.Invoke(OptionsOf(node)) ?? OptionsOf(node), this[node]);
        var stop = new CancellationTokenSource();
        running[node] = (started, stop, Task.Factory.StartNew(() => started.Run(stop.Token), TaskCreationOptions.LongRunning));
    }

    /// <returns>The leader.</returns>
    public int StartAll()
    {
        Array.ForEach(Nodes, node => Start(node));
        return WaitForAll();
    }

    public void Kill(int node, bool cleanly = false)
    {
        running.Remove(node, out var each);
        each.Stop.Cancel();
        Task.WaitAny(each.Run);
        if (cleanly)
            each.Node.Stop();
        each.Node.Dispose();
    }

    /// <returns>The leader, once every running node follows it and has all its records.</returns>
    public int WaitForAll()
    {
        var leader = 0;
        Until(() => (leader = running.FirstOrDefault(each => each.Value.Node.IsLeader).Key) > 0 && running.Values.All(each =>
            each.Node.WhyNotReady is null && each.Node.Server?.Journal.LastRecord == Node(leader).Server.Journal.LastRecord));
        return leader;
    }

    public ClientOptions OptionsFor(string member, int node) => new()
    {
        Key = this[1].Keys.Find(new MemberName(member)),
        Server = Addresses[node - 1],
        LogonTimeout = TimeSpan.FromMinutes(1),
    };

    public TestMember Connect(string member, int node) => Connect(OptionsFor(member, node));

    public TestMember Connect(ClientOptions options)
    {
        var member = new TestMember(options);
        members.Add(member);
        Until(() => member.Session.IsReady || member.Session.WhyEnded is not null);
        return member;
    }

    /// <summary>As a client that knows nothing of clusters.</summary>
    public string RefusalAt(int node)
    {
        using var connection = new Connection(OptionsFor("T1", node), _ => { });
        Until(() => connection.DoWork() >= 0 && (connection.IsLoggedOn || connection.WhyEnded is not null));
        return connection.WhyEnded ?? "";
    }

    public void Until(Func<bool> isDone)
    {
        for (var waited = Stopwatch.StartNew(); !isDone(); Thread.Sleep(1))
        {
            Assert.That(failures, Is.Empty);
            if (waited.Elapsed > TimeSpan.FromMinutes(2))
                Assert.Fail($"It never happened.\n{string.Join('\n', Log)}");
            members.ForEach(member => member.Session.Poll());
        }
    }

    public void Dispose()
    {
        members.ForEach(member => member.Session.Dispose());
        running.Keys.ToList().ForEach(node => Kill(node));
        folder.Dispose();
    }

    private ServerOptions OptionsOf(int node) => new()
    {
        Port = Addresses[node - 1].Port,
        Cluster = new() { Nodes = Addresses, Node = node, ElectionTimeout = TimeSpan.FromMilliseconds(300), LogLength = 1 << 20 },
        Limits = new() { Orders = 10_000, Claims = 1000 },
        MaxSessions = 32,
        RateLimit = 0,
        Report = entry => Log.Enqueue((node, entry.Message)),
        OnFailure = (_, failure) => failures.Enqueue(failure),
    };
}
