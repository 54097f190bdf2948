namespace Ante.Server.Gateway;

/// <summary>Totals since the start, written only by the gateway's thread.</summary>
internal sealed class GatewayCounters
{
    public long Logons { get; set; }

    public long LogonsRefused { get; set; }

    public long MessagesRefused { get; set; }

    /// <summary>How often a session's stream began to be read more slowly.</summary>
    public long SessionsPaced { get; set; }

    /// <summary>By <see cref="MessageType"/>.</summary>
    public long[] Commands { get; } = new long[(int)Enum.GetValues<MessageType>().Max() + 1];

    /// <summary>By <see cref="LogoutReason"/>.</summary>
    public long[] Logouts { get; } = new long[byte.MaxValue + 1];
}
