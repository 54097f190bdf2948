namespace Ante.Fix;

internal static class Limits
{
    public const int Sessions = 256;

    /// <summary>Of a CompID.</summary>
    public const int NameLength = 32;

    /// <summary>Of a ClOrdID or an Account.</summary>
    public const int IdLength = 64;

    public const int MessageLength = 8192;

    /// <summary>From one session. The rest wait in its socket.</summary>
    public const int MessagesPerSecond = 5000;

    public const int LongestHeartbeatSeconds = 300;

    /// <summary>Connections that have not logged on.</summary>
    public const int Strangers = 64;

    /// <summary>Messages of one connection that come after a gap, which QuickFIX/n keeps in memory.</summary>
    public const int MessagesAhead = 10_000;

    /// <summary>Bytes that a firm has not read.</summary>
    public const int Backlog = 8 << 20;

    /// <summary>One member's orders, cancels and replaces that have no answer yet.</summary>
    public const int Requests = 10_000;

    public static readonly TimeSpan LogonTime = TimeSpan.FromSeconds(10);

    /// <summary>How long finished orders, and reports that a firm is known to have, are kept.</summary>
    public static readonly TimeSpan History = TimeSpan.FromDays(7);
}
