using System.Net;

namespace Ante.Server.Observing;

internal enum LogFormat
{
    /// <summary>Only what a person at a terminal needs to see.</summary>
    Plain,

    /// <summary>Every entry, as an object on a line.</summary>
    Json,
}

/// <summary>How the operator watches a server.</summary>
internal sealed record MonitoringOptions
{
    public IPAddress Bind { get; init; } = IPAddress.Loopback;

    /// <summary>The TCP port for metrics and health. Null serves none, and 0 picks a free one.</summary>
    public int? Port { get; init; }

    /// <summary>How long one turn of a stage may last before the server is unhealthy.</summary>
    public TimeSpan StuckAfter { get; init; } = TimeSpan.FromSeconds(10);

    public LogFormat Log { get; init; }
}
