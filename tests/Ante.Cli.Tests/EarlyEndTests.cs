using System.Diagnostics;

namespace Ante.Cli.Tests;

/// <summary>A demo of six hours, with the test's folder as its temporary one.</summary>
[Platform(Exclude = "Win", Reason = "Windows has no SIGTERM, and does not tell of a broken pipe.")]
public class EarlyEndTests : CommandTest
{
    [Test]
    public void A_demo_ends_in_good_order_when_nobody_reads_it() =>
        Assert.That(StatusAfter("price-time", demo => demo.StandardOutput.Close()), Is.Zero);

    [Test]
    public void A_second_signal_leaves_no_folder() => Assert.That(
        StatusAfter("montage", demo => Process.Start("sh", ["-c", $"kill -TERM {demo.Id}; kill -HUP {demo.Id}"]).WaitForExit()),
        Is.AnyOf(0, 128 + 1, 128 + 15));

    private int StatusAfter(string model, Action<Process> end)
    {
        string[] arguments = [typeof(Exit).Assembly.Location, "demo", "--model", model, "--seconds", "21600"];
        using var demo = Process.Start(
            new ProcessStartInfo("dotnet", arguments) { RedirectStandardOutput = true, Environment = { ["TMPDIR"] = PathOf("") } });
        try
        {
            demo.StandardOutput.ReadLine();
            Assert.That(Directory.GetDirectories(PathOf(""), "ante-*"), Is.Not.Empty);
            end(demo);
            Assert.That(demo.WaitForExit(TimeSpan.FromMinutes(2)), "The demo did not end.");
            Assert.That(Directory.GetDirectories(PathOf(""), "ante-*"), Is.Empty);
            return demo.ExitCode;
        }
        finally
        {
            demo.Kill();
        }
    }
}
