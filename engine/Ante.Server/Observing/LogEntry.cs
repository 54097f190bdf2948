namespace Ante.Server.Observing;

internal enum LogEvent
{
    Starting,
    Monitoring,
    SetUpWarning,
    RecoveryWarning,
    Recovered,
    Ready,
    Logon,
    LogonRefused,
    MessageRefused,
    Logout,
    ResendFailed,
    Snapshot,
    SnapshotFailed,
    ConsoleEnded,
    MediaDriver,

    /// <summary>A node leads, follows or is copied to.</summary>
    Cluster,
    ClusterWarning,
    Stopping,
    Stopped,

    /// <summary>It cannot start, or cannot write.</summary>
    Failed,

    /// <summary>A stage broke an invariant.</summary>
    Crashed,
    LinesDropped,
}

/// <summary>Something for the operator to know. Its fields are not yet text, so a stage can make one without allocating.</summary>
internal readonly record struct LogEntry(LogEvent Event, string Message)
{
    /// <summary>For a refused logon, whatever name it claimed.</summary>
    public MemberName Member { get; init; }

    public UdpAddress? Address { get; init; }

    public long? Session { get; init; }

    public LogoutReason? Ending { get; init; }

    public RejectReason? Refusal { get; init; }

    /// <summary>The last journal record that it includes.</summary>
    public long? Record { get; init; }
}
