namespace Ante.Aeron;

/// <summary>Counts what each host holds, whatever its ports, so that one host cannot take everything.</summary>
internal sealed class HostQuota(int maxHosts, int limit)
{
    private readonly Dictionary<UdpAddress, int> held = new(maxHosts);

    public bool TryTake(UdpAddress address)
    {
        var host = address.WithPort(0);
        held.TryGetValue(host, out var count);
        if (count == limit) return false;
        held[host] = count + 1;
        return true;
    }

    public void Return(UdpAddress address)
    {
        var host = address.WithPort(0);
        if (--held[host] == 0) held.Remove(host);
    }
}
