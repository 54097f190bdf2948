using System.Net;
using Ante.Aeron;

namespace Ante.Monitoring;

/// <summary>Where a server is in its life. It tells the log of each step, and any thread may ask.</summary>
internal sealed class ServerStatus
{
    private const string IsRecovering = "recovering";
    private const string IsStopping = "stopping";

    private readonly TimeSpan stuckAfter;
    private readonly Lock phaseLock = new();
    private volatile ExchangeServer? server;
    private volatile IClusterStatus? cluster;
    private volatile string? phase = IsRecovering;

    public ServerStatus(MonitoringOptions options, OperatorLog log)
    {
        (stuckAfter, Log) = (options.StuckAfter, log);
        log.Add(new LogEntry(LogEvent.Starting, $"Ante {Version} is starting"));
    }

    public static string Version { get; } = typeof(ServerStatus).Assembly.GetName().Version!.ToString(3);

    public OperatorLog Log { get; }

    public DateTimeOffset StartedAt { get; } = DateTimeOffset.UtcNow;

    /// <summary>Null until it has recovered.</summary>
    public ExchangeServer? Server => server ?? cluster?.Server;

    /// <summary>Null for a server that is alone.</summary>
    public IClusterStatus? Cluster => cluster;

    /// <summary>Null while it is healthy.</summary>
    public string? WhyUnhealthy => Server?.StuckFor(stuckAfter).Select(stage => stage.Name).ToList() is [_, ..] stuck
        ? $"stuck: {string.Join(", ", stuck)}"
        : null;

    /// <summary>Null while members can trade, here or at a leader that it follows closely.</summary>
    public string? WhyNotReady => phase ?? WhyUnhealthy ?? cluster?.WhyNotReady;

    public void Recovered(ExchangeServer recovered)
    {
        server = recovered;
        var words = $"replayed {recovered.CommandsReplayed} commands after record {recovered.Snapshots.Saved.Input}";
        Log.Add(new LogEntry(LogEvent.Recovered, words) { Record = recovered.Journal.LastRecord });
    }

    /// <summary>Whoever then hears that it is ready finds all that the start had to say in the log.</summary>
    public void Ready()
    {
        Enter(null, new LogEntry(LogEvent.Ready, "members can log on") { Address = UdpAddress.From(server!.Address) });
        Log.Flush();
    }

    /// <summary>For a node, in place of the two above. From now on its cluster says whether it is ready.</summary>
    public void Joined(IClusterStatus node, IPEndPoint address)
    {
        cluster = node;
        Enter(null, new LogEntry(LogEvent.Ready, "the other nodes can connect") { Address = UdpAddress.From(address) });
        Log.Flush();
    }

    /// <summary>From any thread, and as often as it is asked, since the request may come in the middle of a recovery.</summary>
    public void Stopping() => Enter(IsStopping, new LogEntry(LogEvent.Stopping, "asked to stop"));

    public void Stopped() => Log.Add(new LogEntry(LogEvent.Stopped, "stopped cleanly") { Record = Server?.Journal.LastRecord });

    private void Enter(string? next, LogEntry entry)
    {
        lock (phaseLock)
        {
            if (phase == IsStopping)
                return;
            phase = next;
            Log.Add(entry);
        }
    }
}
