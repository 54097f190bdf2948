namespace Ante.Server.Gateway;

internal sealed class GatewayCounters
{
    public long Logons { get; set; }

    public long LogonsRefused { get; set; }

    public long Commands { get; set; }

    public long MessagesRefused { get; set; }
}
