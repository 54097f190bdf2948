using Ante.Scripts.Text;
using Ante.Server;

namespace Ante.Cli.Tests;

public class SettingsFileTests
{
    [Test]
    public void What_is_written_is_read_back()
    {
        var options = new ServerOptions { Port = 7, Threading = ThreadingMode.Dedicated, Limits = new() { Orders = 5000 } };
        Assert.That(Read(SettingsFile.Write(options)), Is.EqualTo(options));
    }

    [TestCase("prot = 5", "unknown key \"prot\"")]
    [TestCase("port = \"5\"", "port must be a whole number from 0 to 65,535")]
    [TestCase("idle = \"nap\"", "idle must be one of backoff, yield, spin, in quotes")]
    [TestCase("bind = \"example\"", "bind must be an IP address in quotes")]
    [TestCase("format = 3", "format must be a whole number from 1 to 2")]
    [TestCase("[server]", "this file has no tables")]
    [TestCase("port = = 5", "")]
    public void A_fault_is_named_with_its_line(string line, string cause) =>
        Assert.That(() => Read($"# mine\n{line}"), Throws.TypeOf<InputException>().With.Message.StartsWith($"settings.toml:2: {cause}"));

    [Test]
    public void A_reserve_that_would_leave_no_room_for_members_is_refused() => Assert.That(
        () =>
            Read("orders = 1000\nreserved-orders = 101"), Throws.TypeOf<InputException>()
                .With.Message.Contains("at most a tenth of orders"));

    [TestCase("format = 1", true)]
    [TestCase("roll-days = \"auto\"\nformat = 1", false)]
    [TestCase("format = 2", false)]
    [TestCase("port = 0", false)]
    public void A_file_of_the_first_format_leaves_the_days_to_the_operator(string text, bool isManual) =>
        Assert.That(Read(text).DayRolling == DayRolling.Manual, Is.EqualTo(isManual));

    private static ServerOptions Read(string text) => SettingsFile.Read(TextSource.FromText("settings.toml", text));
}
