using System.CommandLine;
using System.Diagnostics;
using System.Net;
using Ante.Floor;

namespace Ante.Cli.Commands;

internal static class FloorCommand
{
    public const string Name = "floor";

    /// <summary>What it prints before its address, once it listens.</summary>
    public const string Ready = "console on ";

    public static Command Create()
    {
        var (data, web) = (Flags.Data(isRequired: true), new WebFlags("Where to serve the console."));
        var isChild = new Option<bool>(Child.Flag) { Hidden = true };
        var command = new Command(Name, "Serve the floor console for the exchange in a directory, until Ctrl-C.") { data, isChild };
        Array.ForEach(web.All, command.Add);
        command.SetAction(given =>
        {
            // A server starts its console before it has made a new directory.
            var path = given.GetRequiredValue(data);
            var directory = given.GetValue(isChild) ? new DataDirectory(path) : DataDirectory.Existing(path);
            if (given.GetValue(isChild))
                Child.EndWithParent();
            Serve(directory, web.AddressIn(given) ?? new IPEndPoint(IPAddress.Loopback, FloorOptions.DefaultPort), web.HostNamesIn(given));
        });
        return command;
    }

    private static void Serve(DataDirectory directory, IPEndPoint listen, string[] hostNames)
    {
        YieldToTheExchange();
        using var interruption = new Interruption();
        using var console = new FloorConsole(new FloorOptions
        {
            Listen = listen,
            HostNames = hostNames,
            Exchange = directory.ReadAddress,
            Keys = directory.Keys,
            Disk = directory.Disk,
            Admitted = directory.Keys.AddIfMissing,
        });
        Console.WriteLine($"{Ready}{console.Address}");
        interruption.Token.WaitHandle.WaitOne();
    }

    /// <summary>On Linux this holds for the calling thread and those that it starts, so it comes first.</summary>
    private static void YieldToTheExchange()
    {
        using var self = Process.GetCurrentProcess();
        if (self.PriorityClass is not (ProcessPriorityClass.Idle or ProcessPriorityClass.BelowNormal))
            self.PriorityClass = ProcessPriorityClass.BelowNormal;
    }
}
