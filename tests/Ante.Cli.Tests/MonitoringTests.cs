using System.Text.Json;

namespace Ante.Cli.Tests;

public class MonitoringTests : CommandTest
{
    [Test]
    public async Task A_server_serves_metrics_and_logs_its_whole_life_as_JSON()
    {
        using var server = Serve(out var address, "--metrics", "0", "--log", "json");
        var url = Fields(server.WaitForErrorLine("metrics on "))["message"].ToString()["metrics on ".Length..];
        Ante($"connect --to {address} --key data/keys/F1.key", "F1 buy o1 A 5@market\n");
        using var http = new HttpClient(new SocketsHttpHandler { UseProxy = false });
        Assert.That(await http.GetStringAsync(url), Does.Contain("\nante_volume_total 5\n"));
        Assert.That(await http.GetStringAsync(new Uri(new Uri(url), "readyz")), Is.EqualTo("ok\n"));

        var end = server.Terminate();
        var events = end.Errors.TrimEnd().Split('\n').Select(line => Fields(line)["event"].ToString()).ToList();
        Assert.That((end.Status, end.Output), Is.EqualTo((0, "")));
        Assert.That(events.Take(5), Is.EqualTo(new[] { "starting", "monitoring", "recovered", "ready", "logon" }));
        Assert.That(events.Where(each => each != "logout").TakeLast(3), Is.EqualTo(new[] { "stopping", "snapshot", "stopped" }));
        Assert.That(events.Count(each => each == "logout"), Is.EqualTo(events.Count(each => each == "logon")));
        Assert.That(File.ReadAllText(PathOf("data/settings.toml")), Does.Contain("metrics-port = \"off\"").And.Contains("log = \"plain\""));
    }

    [Test]
    public void A_stop_before_it_is_ready_lets_nobody_in_and_is_clean()
    {
        // The start waits at the pipe for as long as the test likes, as it would in a long recovery.
        Assume.That(!OperatingSystem.IsWindows(), "Windows has no SIGTERM.");
        using (var first = Serve(out _))
            Assert.That(first.Terminate().Errors, Does.Match("^ante: wrote data/snapshots/[0-9]+.snapshot\n\\z"));
        File.Delete(PathOf("data/address"));
        System.Diagnostics.Process.Start("mkfifo", [PathOf("data/address")]).WaitForExit();

        using var server = Start("serve", "--data", "data", "--port", "0", "--log", "json");
        server.WaitForErrorLine("\"recovered\"");
        server.Signal("TERM");
        server.WaitForErrorLine("\"stopping\"");
        File.ReadAllText(PathOf("data/address"));
        var end = server.WaitForEnd();
        Assert.That((end.Status, end.Output), Is.EqualTo((0, "")));
        Assert.That(end.Errors, Does.Contain("\"stopped\"").And.Not.Contains("\"ready\""));
    }

    [Test]
    public void A_start_that_is_refused_says_why_in_the_format_of_the_settings()
    {
        Directory.CreateDirectory(PathOf("data"));
        Save("data/settings.toml", "log = \"json\"");
        var end = Ante("serve --data data --setup none.ante");
        var last = Fields(end.Errors.TrimEnd().Split('\n')[^1]);
        Assert.That((end.Status, $"{last["event"]}: {last["message"]}"), Is.EqualTo((2, "failed: none.ante: no such file")));
    }

    private static Dictionary<string, JsonElement> Fields(string line) => JsonSerializer.Deserialize<Dictionary<string, JsonElement>>(line);
}
