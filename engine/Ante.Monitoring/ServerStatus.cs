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
    public ExchangeServer? Server => server;

    /// <summary>Null while it is healthy.</summary>
    public string? WhyUnhealthy => server?.StuckFor(stuckAfter).Select(stage => stage.Name).ToList() is [_, ..] stuck
        ? $"stuck: {string.Join(", ", stuck)}"
        : null;

    /// <summary>Null while members can trade.</summary>
    public string? WhyNotReady => phase ?? WhyUnhealthy;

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

    /// <summary>From any thread, and as often as it is asked, since the request may come in the middle of a recovery.</summary>
    public void Stopping() => Enter(IsStopping, new LogEntry(LogEvent.Stopping, "asked to stop"));

    public void Stopped() => Log.Add(new LogEntry(LogEvent.Stopped, "stopped cleanly") { Record = server!.Journal.LastRecord });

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
