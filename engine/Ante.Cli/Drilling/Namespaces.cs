using System.ComponentModel;
using System.Diagnostics;
using System.Net;
using System.Net.NetworkInformation;

namespace Ante.Cli.Drilling;

/// <summary>A network namespace for each node, joined by a bridge in the drill's own, which must be an empty one.</summary>
internal sealed class Namespaces : IDisposable
{
    private const string Nowhere = "02:00:00:00:00:00";

    private readonly List<int> made = [];

    /// <exception cref="InputException">This is not such a place, or <c>ip</c> failed.</exception>
    public Namespaces(int nodes)
    {
        if (!OperatingSystem.IsLinux() || NetworkInterface.GetAllNetworkInterfaces().Any(HasAddress))
            throw new InputException("--cut-off needs Linux and an empty network namespace: sudo unshare --net ante drill --cut-off");

        try
        {
            Ip("link set lo up", "link add hub type bridge", "address add 10.0.0.254/24 dev hub", "link set hub up");
            for (var node = 1; node <= nodes; node++)
            {
                Ip($"netns add {NameOf(node)}");
                made.Add(node);
                Ip($"link add node{node} master hub up type veth peer name wire netns {NameOf(node)}");
                Ip($"-n {NameOf(node)} address add {AddressOf(node)}/24 dev wire", $"-n {NameOf(node)} link set wire up");
            }
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    public static IPAddress AddressOf(int node) => new([10, 0, 0, (byte)node]);

    public static string[] Enter(int node) => ["ip", "netns", "exec", NameOf(node)];

    /// <summary>Packets between it and the others go to a hardware address that nobody has, so neither end is told.</summary>
    public void CutOff(int node) => ForEachWay(node, to => $"replace {AddressOf(to)} dev wire lladdr {Nowhere} nud permanent");

    public void Mend(int node) => ForEachWay(node, to => $"delete {AddressOf(to)} dev wire");

    public void Dispose() => made.ForEach(node => Ip($"netns delete {NameOf(node)}"));

    private static bool HasAddress(NetworkInterface each) =>
        each.GetIPProperties().UnicastAddresses.Any(address => !IPAddress.IsLoopback(address.Address));

    private static string NameOf(int node) => $"ante-drill-{Environment.ProcessId}-{node}";

    private static void Ip(params string[] commands)
    {
        foreach (var command in commands)
        {
            try
            {
                using var ip = Process.Start(new ProcessStartInfo("ip", command.Split(' ')) { RedirectStandardError = true })!;
                var words = ip.StandardError.ReadToEnd();
                ip.WaitForExit();
                if (ip.ExitCode != 0)
                    throw new InputException($"ip {command}: {words.Trim()}");
            }
            catch (Win32Exception)
            {
                throw new InputException("--cut-off needs the ip command");
            }
        }
    }

    private void ForEachWay(int node, Func<int, string> change)
    {
        foreach (var other in made.Where(other => other != node))
            Ip($"-n {NameOf(node)} neighbour {change(other)}", $"-n {NameOf(other)} neighbour {change(node)}");
    }
}
