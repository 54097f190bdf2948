using System.Diagnostics;

namespace Ante.Aeron.Tests;

/// <summary>Runs StockPeer.java, which stops by itself when its input closes.</summary>
internal sealed class StockPeer : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("ante-aeron-");
    private readonly Process process;

    public StockPeer(string jar)
    {
        string[] arguments =
        [
            "--add-opens", "java.base/jdk.internal.misc=ALL-UNNAMED", "-Xmx256m", "-XX:TieredStopAtLevel=1", "-cp", jar,
            Repo.PathOf("tests/Ante.Aeron.Tests/Interop/StockPeer.java"), Path.Combine(folder.FullName, "driver"),
        ];
        var start = new ProcessStartInfo("java", arguments) { RedirectStandardInput = true, RedirectStandardOutput = true };
        process = Process.Start(start)!;
    }

    public Task<string?> Ask(string command)
    {
        process.StandardInput.WriteLine(command);
        return process.StandardOutput.ReadLineAsync();
    }

    public void Dispose()
    {
        process.StandardInput.Close();
        if (!process.WaitForExit(TimeSpan.FromSeconds(10))) process.Kill();
        process.WaitForExit();
        process.Dispose();
        folder.Delete(recursive: true);
    }
}
