namespace Ante.Server.Rings;

/// <summary>A session, by its slot in the gateway and a number that is never used again.</summary>
internal readonly record struct SessionId(int Slot, long Number);

internal enum NoticeKind : byte
{
    None,
    LoggedOn,
    MessageRefused,
    Pinged,
    StatisticsRequested,
    Ended,

    /// <summary>The node no longer leads its cluster, so every session is over.</summary>
    Deposed,
}

/// <summary>The gateway's word to the publisher. It travels through both rings, so it keeps its place among the session's events.</summary>
internal readonly record struct SessionNotice(NoticeKind Kind, SessionId Session)
{
    public MemberId Member { get; init; }

    public SessionOptions Options { get; init; }

    public Destination WayBack { get; init; }

    /// <summary>At logon, the next one that the member may use; for a refused message, its own.</summary>
    public long? CommandNumber { get; init; }

    /// <summary>At logon, the first event that the member wants, or 0 for new ones only.</summary>
    public long EventNumber { get; init; }

    /// <summary>What a Pong is to carry back: a ping's token, or a logon's nonce.</summary>
    public long Token { get; init; }

    public RejectReason Refusal { get; init; }

    public LogoutReason Ending { get; init; }

    /// <summary>What cancel on disconnect acts on. A stop is left to the restart, which acts on every member.</summary>
    public bool IsLostTradingSession => Kind == NoticeKind.Ended
        && (Options & SessionOptions.WatchOnly) == 0
        && Ending is not (LogoutReason.Requested or LogoutReason.ServerStopping);
}
