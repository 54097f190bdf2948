using System.Diagnostics;

namespace Ante.MediaDriver.Tests;

/// <summary>The stock media driver, in a directory of its own. The test is skipped unless AERON_JAR names its jar.</summary>
internal sealed class JavaDriver : IDisposable
{
    private readonly string jar = Environment.GetEnvironmentVariable("AERON_JAR");
    private readonly TemporaryFolder folder = new();
    private Process process;

    public JavaDriver()
    {
        if (string.IsNullOrEmpty(jar))
            Assert.Ignore("Skipped: AERON_JAR is not set, and this test needs the jar that it names.");
        Start();
    }

    public string Directory => Path.Combine(folder.Path, "aeron");

    public void Start()
    {
        var cnc = Path.Combine(Directory, "cnc.dat");
        if (System.IO.Directory.Exists(Directory))
            System.IO.Directory.Delete(Directory, recursive: true);
        process = Process.Start("java",
        [
            "--add-opens", "java.base/jdk.internal.misc=ALL-UNNAMED", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-cp", jar,
            $"-Daeron.dir={Directory}", "-Daeron.threading.mode=SHARED", "io.aeron.driver.MediaDriver",
        ]);
        Assert.That(() => File.Exists(cnc), Is.True.After(60_000, 20), "The driver did not start.");
    }

    /// <summary>With SIGKILL.</summary>
    public void Kill()
    {
        process.Kill();
        process.WaitForExit();
    }

    public void Dispose()
    {
        Kill();
        folder.Dispose();
    }
}
