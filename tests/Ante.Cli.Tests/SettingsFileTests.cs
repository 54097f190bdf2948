using Ante.Scripts.Text;
using Ante.Server;
using Ante.Server.Observing;

namespace Ante.Cli.Tests;

public class SettingsFileTests
{
    private const string Three = "cluster-nodes = [\"10.0.0.1:1\", \"10.0.0.2:1\", \"10.0.0.3:1\"]";

    [Test]
    public void A_clusters_nodes_are_written_as_they_were_read() =>
        Assert.That(SettingsFile.Write(Read($"{Three}\ncluster-node = 3")), Does.Contain($"\n{Three}\n").And.Contain("cluster-node = 3"));

    [Test]
    public void What_is_written_is_read_back()
    {
        var options = new ServerOptions { Port = 7, Threading = ThreadingMode.Dedicated, Limits = new() { Orders = 5000 } };
        Assert.That(Read(SettingsFile.Write(options)), Is.EqualTo(options));
        options = options with { Monitoring = new() { Port = 9464, Bind = System.Net.IPAddress.IPv6Loopback, Log = LogFormat.Json } };
        Assert.That(Read(SettingsFile.Write(options)), Is.EqualTo(options));
    }

    [TestCase("prot = 5", "unknown key \"prot\"")]
    [TestCase("port = \"5\"", "port must be a whole number from 0 to 65,535")]
    [TestCase("idle = \"nap\"", "idle must be one of backoff, yield, spin, in quotes")]
    [TestCase("bind = \"example\"", "bind must be an IP address in quotes")]
    [TestCase("format = 3", "format must be a whole number from 1 to 2")]
    [TestCase("[server]", "this file has no tables, so [server] must go")]
    [TestCase("port = = 5", "port must be a whole number from 0 to 65,535, as in port = 24004")]
    [TestCase("sync = os", "sync must be one of disk, os, none, in quotes, as in sync = \"disk\"")]
    [TestCase("bind: 0.0.0.0", "bind must be an IP address in quotes")]
    [TestCase("what is this", "cannot read \"what is this\": ")]
    [TestCase("metrics-port = 65536", "metrics-port must be \"off\", or a whole number from 0 to 65,535")]
    [TestCase("reserved-orders = 101\norders = 1000", "reserved-orders must be at most a tenth of orders")]
    [TestCase("cluster-nodes = [\"10.0.0.1:1\", \"10.0.0.2:1\"]", "cluster-nodes must be a list of 3 or 5 different addresses")]
    [TestCase("cluster-nodes = [\"10.0.0.1:1\", \"10.0.0.1:1\", \"10.0.0.2:1\"]", "cluster-nodes must be a list")]
    [TestCase("cluster-nodes = [\"10.0.0.1\", \"10.0.0.2:1\", \"10.0.0.3:1\"]", "cluster-nodes must be a list")]
    [TestCase("cluster-nodes = [\"0.0.0.0:1\", \"10.0.0.2:1\", \"10.0.0.3:1\"]", "cluster-nodes must be a list")]
    [TestCase($"cluster-node = 4\n{Three}", "cluster-node must be one of cluster-nodes")]
    [TestCase($"sync = \"os\"\n{Three}", "sync must be \"disk\" in a cluster")]
    [TestCase($"{Three}\nchannel = \"aeron:ipc\"", "a cluster takes no channel or feed-channel")]
    public void A_fault_is_named_with_its_line(string line, string cause) =>
        Assert.That(() => Read($"# mine\n{line}"), Throws.TypeOf<InputException>().With.Message.StartsWith($"settings.toml:2: {cause}"));

    [TestCase("port")]
    [TestCase("Port")]
    public void A_key_that_is_set_twice_is_refused(string again) => Assert.That(
        () => Read($"port = 1\n{again} = 2"),
        Throws.TypeOf<InputException>().With.Message.EqualTo($"settings.toml:2: {again} is already set on line 1"));

    [TestCase("format = 1", true)]
    [TestCase("roll-days = \"auto\"\nformat = 1", false)]
    [TestCase("format = 2", false)]
    [TestCase("port = 0", false)]
    public void A_file_of_the_first_format_leaves_the_days_to_the_operator(string text, bool isManual) =>
        Assert.That(Read(text).DayRolling == DayRolling.Manual, Is.EqualTo(isManual));

    private static ServerOptions Read(string text) => SettingsFile.Read(TextSource.FromText("settings.toml", text));
}
