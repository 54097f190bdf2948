using System.Net;
using Ante.Cli.Commands;
using Ante.Load.Measuring;
using Ante.Server;

namespace Ante.Cli.Measuring;

/// <summary>Starts what is to be measured, in a process of its own: a server or a bare peer.</summary>
internal sealed class ChildProcesses(CancellationToken stop) : IChildren
{
    public IChild StartServer(string directory, ServerOptions settings, DateOnly day)
    {
        var own = settings with { Bind = IPAddress.Loopback, Port = 0, Monitoring = new(), Channels = new() };
        File.WriteAllText(new DataDirectory(directory).SettingsPath, SettingsFile.Write(own));
        return Start(["serve", "--data", directory, "--clock", $"{day:O}T09:30", Child.Flag]);
    }

    public IChild StartBarePeer() => Start([BarePeerCommand.Name]);

    private Measured Start(string[] arguments)
    {
        var child = new Child(arguments, ServeCommand.Ready, stop);
        if (child.Address is { } address)
            return new Measured(child, IPEndPoint.Parse(address));

        using (child)
            throw new IOException($"the process to be measured did not start: {child.WhyEnded}");
    }

    private sealed record Measured(Child Child, IPEndPoint Address) : IChild
    {
        public string? WhyEnded => Child.WhyEnded is { } why ? $"the process that was being measured has ended: {why}" : null;

        public void Dispose() => Child.Dispose();
    }
}
