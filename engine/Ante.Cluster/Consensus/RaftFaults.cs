using Microsoft.Extensions.Logging;

namespace Ante.Cluster.Consensus;

/// <summary>
/// The library catches whatever is thrown while it feeds a follower or changes its role, and tells only its logger. After a critical
/// fault it takes no more part in elections, so the node must stop. Any other it tries again on each heartbeat, so that is told once.
/// </summary>
internal sealed class RaftFaults(ServerOptions options) : ILogger
{
    private string? told;

    public bool IsEnabled(LogLevel logLevel) => logLevel >= LogLevel.Error;

    public IDisposable? BeginScope<TState>(TState state)
        where TState : notnull => null;

    public void Log<TState>(
        LogLevel logLevel, EventId eventId, TState state, Exception? exception, Func<TState, Exception?, string> formatter)
    {
        // Those two come of a change of role or a stop that overtakes a request.
        if (!IsEnabled(logLevel) || exception is null or OperationCanceledException or ObjectDisposedException)
            return;

        if (logLevel == LogLevel.Critical)
            options.OnFailure("cluster's election", exception);
        else if (Interlocked.Exchange(ref told, exception.Message) != exception.Message)
            options.Report(new LogEntry(LogEvent.ClusterWarning, $"another node cannot be brought up to date: {exception.Message}"));
    }
}
