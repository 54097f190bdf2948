using System.Diagnostics;
using System.IO.Compression;

namespace Ante.Testing;

/// <summary>
/// A temporary folder in which the real SBE tool and javac build a Java program against the stock Aeron jar. The test that makes
/// one is ignored unless AERON_JAR and SBE_TOOL_JAR name the jars.
/// </summary>
internal sealed class JavaTools : IDisposable
{
    // Agrona reaches into the JDK, and these programs end before the optimizing compiler would pay.
    private static readonly string[] JvmOptions =
        ["--add-opens", "java.base/jdk.internal.misc=ALL-UNNAMED", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"];

    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(3);

    private readonly string aeronJar = JarNamedBy("AERON_JAR");
    private readonly string sbeToolJar = JarNamedBy("SBE_TOOL_JAR");
    private readonly string folder = Directory.CreateTempSubdirectory("ante-java-").FullName;

    private string Generated => Directory.CreateDirectory(Path.Combine(folder, "generated")).FullName;

    private string Classes => Directory.CreateDirectory(Path.Combine(folder, "classes")).FullName;

    private string ClassPath => string.Join(Path.PathSeparator, Classes, sbeToolJar, aeronJar);

    /// <summary>Makes the schemas' Java codecs. A breach of SBE's XSD, or any warning, fails the test.</summary>
    public void GenerateCodecs(params string[] schemas)
    {
        var xsd = Path.Combine(folder, "sbe.xsd");
        using (var jar = ZipFile.OpenRead(sbeToolJar))
        {
            var entry = jar.GetEntry("fpl/sbe.xsd") ?? throw new FileNotFoundException($"{sbeToolJar} holds no fpl/sbe.xsd.");
            entry.ExtractToFile(xsd, overwrite: true);
        }

        var (_, errors) = Finish(Java(
        [
            $"-Dsbe.output.dir={Generated}", $"-Dsbe.validation.xsd={xsd}", "-Dsbe.validation.stop.on.error=true",
            "-Dsbe.validation.warnings.fatal=true", "uk.co.real_logic.sbe.SbeTool", .. schemas,
        ]));

        // The tool prints what the XSD refuses, but goes on and exits with 0.
        Assert.That(errors, Does.Not.Contain("Error"), "The SBE tool found fault with a schema.");
    }

    /// <summary>Compiles these Java files together with the codecs generated so far.</summary>
    public void Compile(params string[] sources)
    {
        // A file of arguments, since the codecs' paths are too many for a command line on Windows.
        var list = Path.Combine(folder, "sources.txt");
        var files = Directory.GetFiles(Generated, "*.java", SearchOption.AllDirectories).Concat(sources);
        File.WriteAllLines(list, files.Select(file => $"\"{file.Replace('\\', '/')}\""));
        Finish(Command("javac", ["-J-XX:TieredStopAtLevel=1", "-proc:none", "-cp", ClassPath, "-d", Classes, $"@{list}"]));
    }

    /// <summary>Runs a class to its end and gives what it printed. An exit status other than 0 fails the test.</summary>
    public string Run(string mainClass, params string[] arguments) => Finish(Java([mainClass, .. arguments])).Output;

    /// <summary>The java command with the class path set and both outputs redirected, for a caller that talks to it.</summary>
    public ProcessStartInfo Java(params string[] arguments) => Command("java", [.. JvmOptions, "-cp", ClassPath, .. arguments]);

    public void Dispose() => Directory.Delete(folder, recursive: true);

    private static string JarNamedBy(string variable)
    {
        var path = Environment.GetEnvironmentVariable(variable);
        if (string.IsNullOrEmpty(path))
            Assert.Ignore($"Skipped: {variable} is not set, and this test needs the jar that it names.");
        return File.Exists(path) ? Path.GetFullPath(path) : throw new FileNotFoundException($"{variable} names no file: {path}");
    }

    private static ProcessStartInfo Command(string program, string[] arguments) =>
        new(program, arguments) { RedirectStandardOutput = true, RedirectStandardError = true };

    private static (string Output, string Errors) Finish(ProcessStartInfo command)
    {
        using var process = Process.Start(command);
        var output = process.StandardOutput.ReadToEndAsync();
        var errors = process.StandardError.ReadToEndAsync();
        if (!process.WaitForExit(Patience))
        {
            process.Kill(entireProcessTree: true);
            Assert.Fail($"{command.FileName} did not end within {Patience}.");
        }

        if (process.ExitCode != 0)
            Assert.Fail($"{command.FileName} exited with {process.ExitCode}:\n{errors.Result}{output.Result}");
        return (output.Result.ReplaceLineEndings("\n"), errors.Result);
    }
}
