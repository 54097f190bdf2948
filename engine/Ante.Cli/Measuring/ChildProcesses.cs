using System.Diagnostics;
using System.Net;
using Ante.Load.Measuring;
using Ante.Server;

namespace Ante.Cli.Measuring;

/// <summary>Starts this same program again, as a server or a bare peer.</summary>
internal sealed class ChildProcesses(CancellationToken stop) : IChildren
{
    /// <summary>The hidden flag with which a child ends as soon as its parent does, however that ends.</summary>
    public const string Flag = "--child";

    /// <summary>What a child prints before its address, once it listens.</summary>
    public const string Ready = "ready on udp://";

    /// <summary>The parent holds the other end of the child's standard input, and never writes to it.</summary>
    public static void EndWithParent() => new Thread(() =>
    {
        Console.OpenStandardInput().CopyTo(Stream.Null);
        Process.GetCurrentProcess().Kill();
    })
    { IsBackground = true }.Start();

    public IChild StartServer(string directory, ServerOptions settings, DateOnly day)
    {
        var own = settings with { Bind = IPAddress.Loopback, Port = 0, Monitoring = new() };
        File.WriteAllText(new DataDirectory(directory).SettingsPath, SettingsFile.Write(own));
        return new Child(["serve", "--data", directory, "--clock", $"{day:O}T09:30", Flag], stop);
    }

    public IChild StartBarePeer() => new Child([Commands.BarePeerCommand.Name], stop);

    private sealed class Child : IChild
    {
        private readonly Process process;
        private volatile string lastWords = "it gave no reason";

        public Child(string[] arguments, CancellationToken stop)
        {
            var program = Environment.ProcessPath!;
            var isHosted = Path.GetFileNameWithoutExtension(program).Equals("dotnet", StringComparison.OrdinalIgnoreCase);
            string[] all = isHosted ? [Environment.GetCommandLineArgs()[0], .. arguments] : arguments;
            process = Process.Start(new ProcessStartInfo(program, all)
            {
                RedirectStandardInput = true,
                RedirectStandardOutput = true,
                RedirectStandardError = true,

                // The runtime's sockets for debuggers would be left in the temporary folder when the child is killed.
                Environment = { ["DOTNET_EnableDiagnostics_IPC"] = "0", ["DOTNET_EnableDiagnostics_Debugger"] = "0" },
            })!;
            process.ErrorDataReceived += (_, line) =>
                lastWords = line.Data?.StartsWith("ante: ", StringComparison.Ordinal) == true ? line.Data[6..] : lastWords;
            process.BeginErrorReadLine();
            if (process.StandardOutput.ReadLine()?.Split(Ready) is [_, var address])
            {
                Address = IPEndPoint.Parse(address);
                return;
            }

            Dispose();
            stop.ThrowIfCancellationRequested();
            throw new IOException($"the process to be measured did not start: {lastWords}");
        }

        public IPEndPoint Address { get; }

        public string? WhyEnded => process.HasExited ? $"the process that was being measured has ended: {lastWords}" : null;

        public void Dispose()
        {
            process.Kill();
            process.WaitForExit();
            process.Dispose();
        }
    }
}
