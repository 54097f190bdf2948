using System.Globalization;
using System.Net;
using System.Net.Sockets;
using Ante.Cli.Commands;
using Ante.Load.Measuring;
using Ante.Server;
using Ante.Server.Journal;

namespace Ante.Cli.Drilling;

/// <summary>Three <c>ante serve</c> processes: one seeded from a single server's directory, and two that join with none.</summary>
internal sealed class LocalCluster : IDisposable
{
    public static readonly int[] Nodes = [1, 2, 3];

    // Below the ports that the system hands out, so that none is taken while its node is down.
    private const int LowestPort = 10_000;
    private const int HighestPort = 24_000;

    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);
    private static readonly TimeSpan BetweenLooks = TimeSpan.FromMilliseconds(100);

    private readonly HttpClient http = new(new SocketsHttpHandler { UseProxy = false }) { Timeout = TimeSpan.FromSeconds(5) };
    private readonly Child?[] children = new Child?[Nodes.Length];
    private readonly ScratchFolder folder;
    private readonly CancellationToken stop;
    private readonly int firstPort;

    public LocalCluster(DrillPlan plan, CancellationToken stop)
    {
        Network = plan.CutsOff ? new Namespaces(Nodes.Length) : null;
        (firstPort, folder, this.stop) = (FreePorts(), new ScratchFolder(plan.Folder), stop);
        Addresses = Array.ConvertAll(
            Nodes, node => new IPEndPoint(Network is null ? IPAddress.Loopback : Namespaces.AddressOf(node), firstPort + node));
    }

    public Namespaces? Network { get; }

    public IPEndPoint[] Addresses { get; }

    public DataDirectory DirectoryOf(int node) => new(PathOf(node));

    public void Found(Load.Floor floor, DrillPlan plan)
    {
        var first = DirectoryOf(1);
        var alone = new ServerOptions
        {
            Port = 0,
            RateLimit = 0,
            Limits = new() { Orders = 200_000, Claims = 200_000 },

            // So that a node that is killed has little to replay, and the nodes compare their whole markets often.
            SnapshotInterval = plan.Kills > 0 ? TimeSpan.FromSeconds(10) : new ServerOptions().SnapshotInterval,
        };
        foreach (var node in Nodes)
        {
            var own = alone with
            {
                Cluster = new() { Nodes = Addresses, Node = node, ElectionTimeout = plan.ElectionTimeout },
                Monitoring = new() { Bind = Addresses[node - 1].Address, Port = MetricsPortOf(node) },
            };
            DirectoryOf(node).Claim(own).Dispose();
        }

        Array.ForEach(floor.Members, first.Keys.AddIfMissing);
        using (var server = new ExchangeServer(alone.Listen(), alone, first.Keys, first.Disk, new StartUp(() => new([.. floor.Inputs]))))
            server.Stop();
        Start(1, "--seed");
        foreach (var node in Nodes[1..])
        {
            File.Copy(first.AsNode.KeyPath, DirectoryOf(node).AsNode.KeyPath);
            Start(node);
        }
    }

    public void Start(int node, params string[] flags)
    {
        var launcher = Network is null ? null : Namespaces.Enter(node);
        var child = new Child(["serve", "--data", PathOf(node), Child.Flag, .. flags], ServeCommand.Ready, stop, launcher);
        children[node - 1] = child;
        if (child.Address is null)
            throw new Client.ConnectionException($"node {node} did not start: {child.WhyEnded}");
    }

    public void Kill(int node)
    {
        children[node - 1]?.Dispose();
        children[node - 1] = null;
    }

    /// <summary>Returns when one node leads, and the others have all that it had when this was called.</summary>
    /// <returns>The leader.</returns>
    public int WaitForAll()
    {
        double? record = null;
        for (var waited = System.Diagnostics.Stopwatch.StartNew(); waited.Elapsed < Patience; stop.WaitHandle.WaitOne(BetweenLooks))
        {
            stop.ThrowIfCancellationRequested();
            var all = Array.ConvertAll(Nodes, MetricsOf);
            if (Array.FindAll(Nodes, node => all[node - 1].GetValueOrDefault("ante_cluster_leader") == 1) is not [var leader])
                continue;

            record ??= all[leader - 1]["ante_cluster_record"];
            if (all.All(each => each.GetValueOrDefault("ante_ready") == 1 && each.GetValueOrDefault("ante_cluster_record") >= record
                && each.GetValueOrDefault("ante_cluster_nodes_reached") == Nodes.Length - 1))
            {
                return leader;
            }
        }

        throw new TimeoutException("the nodes did not all follow one leader within two minutes");
    }

    public long LastRecordOf(int node) => (long)MetricsOf(node).GetValueOrDefault("ante_cluster_record");

    public void WaitForSnapshots(long after)
    {
        bool HasOne(int node) => new SnapshotFolder(DirectoryOf(node).Disk).All().FirstOrDefault() > after;

        for (var waited = System.Diagnostics.Stopwatch.StartNew(); !Nodes.All(HasOne); stop.WaitHandle.WaitOne(BetweenLooks))
        {
            stop.ThrowIfCancellationRequested();
            if (waited.Elapsed > Patience)
                throw new TimeoutException("the nodes did not all write a snapshot within two minutes");
        }
    }

    public void Dispose()
    {
        Array.ForEach(Nodes, Kill);
        http.Dispose();
        folder.Dispose();
        Network?.Dispose();
    }

    private static int FreePorts() =>
        Enumerable.Range(0, 100).Select(_ => Random.Shared.Next(LowestPort, HighestPort))
            .Where(first => Enumerable.Range(first + 1, 2 * Nodes.Length).All(IsFree)).Cast<int?>().FirstOrDefault()
        ?? throw new InputException("no ports are free for the nodes");

    private static bool IsFree(int port)
    {
        using var stream = new Socket(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp);
        using var datagrams = new Socket(AddressFamily.InterNetwork, SocketType.Dgram, ProtocolType.Udp);
        try
        {
            Array.ForEach([stream, datagrams], socket => socket.Bind(new IPEndPoint(IPAddress.Loopback, port)));
            return true;
        }
        catch (SocketException)
        {
            return false;
        }
    }

    private string PathOf(int node) => Path.Combine(folder.Path, $"node{node}");

    private int MetricsPortOf(int node) => firstPort + Nodes.Length + node;

    private Dictionary<string, double> MetricsOf(int node)
    {
        if (children[node - 1]?.WhyEnded is { } why)
            throw new Client.ConnectionException($"node {node} has stopped: {why}");

        try
        {
            var page = $"http://{Addresses[node - 1].Address}:{MetricsPortOf(node)}/metrics";
            var lines = http.GetStringAsync(page, stop).GetAwaiter().GetResult();
            return lines.Split('\n').Select(line => line.Split(' ')).Where(words => words is [not "#", _])
                .ToDictionary(words => words[0], words => double.Parse(words[1], CultureInfo.InvariantCulture));
        }
        catch (Exception problem) when (problem is HttpRequestException or TaskCanceledException)
        {
            return [];
        }
    }
}
