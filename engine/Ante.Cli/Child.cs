using System.Diagnostics;

namespace Ante.Cli;

/// <summary>This same program, started again for one job. It prints its address once it listens, and ends when its parent does.</summary>
internal sealed class Child : IDisposable
{
    /// <summary>The hidden flag with which a child ends as soon as its parent does, however that ends.</summary>
    public const string Flag = "--child";

    private readonly Process process;
    private volatile string lastWords = "it gave no reason";

    /// <param name="ready">What it prints before its address.</param>
    /// <param name="launcher">A command that becomes the program, such as one that enters a network namespace.</param>
    /// <exception cref="OperationCanceledException">It was stopped before it listened, and has ended.</exception>
    public Child(string[] arguments, string ready, CancellationToken stop, string[]? launcher = null)
    {
        stop.ThrowIfCancellationRequested();
        var program = Environment.ProcessPath!;
        var isHosted = Path.GetFileNameWithoutExtension(program).Equals("dotnet", StringComparison.OrdinalIgnoreCase);
        string[] all = [.. launcher ?? [], program, .. Environment.GetCommandLineArgs().Take(isHosted ? 1 : 0), .. arguments];
        process = Process.Start(new ProcessStartInfo(all[0], all[1..])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,

            // The runtime's sockets for debuggers would be left in the temporary folder when the child is killed.
            Environment = { ["DOTNET_EnableDiagnostics_IPC"] = "0", ["DOTNET_EnableDiagnostics_Debugger"] = "0" },
        })!;
        process.ErrorDataReceived += (_, line) => lastWords = line.Data?.Split("ante: ", 2) is ["", var words] ? words
            : line.Data?.StartsWith("Unhandled exception", StringComparison.Ordinal) == true ? line.Data
            : lastWords;
        process.BeginErrorReadLine();
        using (stop.Register(process.Kill))
            Address = process.StandardOutput.ReadLine()?.Split(ready) is [_, var address] ? address : null;
        if (Address is not null)
            return;

        End();
        stop.ThrowIfCancellationRequested();
    }

    /// <summary>Null if it did not start.</summary>
    public string? Address { get; }

    /// <summary>Null while it runs.</summary>
    public string? WhyEnded => process.HasExited ? lastWords : null;

    /// <summary>The parent holds the other end of the child's standard input, and never writes to it.</summary>
    public static void EndWithParent() => new Thread(() =>
    {
        Console.OpenStandardInput().CopyTo(Stream.Null);
        Process.GetCurrentProcess().Kill();
    })
    { IsBackground = true }.Start();

    public void Dispose()
    {
        End();
        process.Dispose();
    }

    private void End()
    {
        process.Kill();
        process.WaitForExit();
    }
}
