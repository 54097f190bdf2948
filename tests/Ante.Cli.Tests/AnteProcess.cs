using System.Collections.Concurrent;
using System.Diagnostics;

namespace Ante.Cli.Tests;

internal sealed record Outcome(int Status, string Output, string Errors);

/// <summary>The built <c>ante</c> command, run as a user would run it.</summary>
internal sealed class AnteProcess : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    private readonly Process process;
    private readonly Task<string> errors;
    private readonly ConcurrentQueue<string> errorLines = [];

    public AnteProcess(string folder, params string[] arguments)
        : this("Ante.Cli", folder, arguments)
    {
    }

    /// <summary>Another program that was built with the tests.</summary>
    public AnteProcess(string program, string folder, string[] arguments)
    {
        process = Process.Start(new ProcessStartInfo("dotnet", [Path.Combine(AppContext.BaseDirectory, $"{program}.dll"), .. arguments])
        {
            WorkingDirectory = folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        });
        errors = ReadErrors();
    }

    public string ReadLine() =>
        process.StandardOutput.ReadLineAsync().WaitAsync(Patience).Result ?? throw new EndOfStreamException(errors.Result);

    public string WaitForErrorLine(string part)
    {
        SpinWait.SpinUntil(() => errors.IsCompleted || errorLines.Any(line => line.Contains(part)), Patience);
        return errorLines.FirstOrDefault(line => line.Contains(part)) ?? throw new EndOfStreamException(string.Join('\n', errorLines));
    }

    public void WriteLine(string line) => process.StandardInput.WriteLine(line);

    public Outcome Finish(string input = "")
    {
        var output = process.StandardOutput.ReadToEndAsync();
        process.StandardInput.Write(input);
        process.StandardInput.Close();
        return WaitForEnd(output);
    }

    public Outcome WaitForEnd(Task<string>? output = null)
    {
        output ??= process.StandardOutput.ReadToEndAsync();
        Assert.That(process.WaitForExit(Patience), "The command did not end.");
        return new Outcome(process.ExitCode, output.Result.ReplaceLineEndings("\n"), errors.Result.ReplaceLineEndings("\n"));
    }

    /// <summary>Asks it to stop, as a service manager would.</summary>
    public Outcome Terminate(string signal = "TERM")
    {
        Signal(signal);
        return Finish();
    }

    public void Signal(string signal)
    {
        Assume.That(!OperatingSystem.IsWindows(), "Windows has no SIGTERM.");
        using var kill = Process.Start("sh", ["-c", $"kill -{signal} {process.Id}"]);
        kill.WaitForExit();
    }

    /// <summary>With SIGKILL, so that it has no say in it.</summary>
    public void Dispose()
    {
        process.Kill();
        process.WaitForExit();
        process.Dispose();
    }

    private async Task<string> ReadErrors()
    {
        while (await process.StandardError.ReadLineAsync().ConfigureAwait(false) is { } line)
            errorLines.Enqueue(line);
        return string.Concat(errorLines.Select(line => $"{line}\n"));
    }
}
