using System.CommandLine;
using System.Diagnostics;
using System.Net;
using Ante.Client;
using Ante.Floor;
using Ante.Reports.Reading;

namespace Ante.Cli.Commands;

internal static class FloorCommand
{
    public const string Name = "floor";

    /// <summary>What it prints before its address, once it listens.</summary>
    public const string Ready = "console on ";

    public static Command Create()
    {
        var (data, venue, web) = (Flags.Data(isRequired: false), VenueFiles.Flag(), new WebFlags("Where to serve the console."));
        var isChild = new Option<bool>(Child.Flag) { Hidden = true };
        var command = new Command(Name, "Serve the floor console for an exchange or a venue, until Ctrl-C.") { data, venue, isChild };
        Array.ForEach(web.All, command.Add);
        command.SetAction(given =>
        {
            // A server starts its console before it has made a new directory.
            var options = (given.GetValue(data), given.GetValue(venue)) switch
            {
                ({ } path, null) => For(given.GetValue(isChild) ? new DataDirectory(path) : DataDirectory.Existing(path)),
                (null, { } file) => For(VenueFiles.Read(file)),
                _ => throw new InputException("floor needs either --data or --venue"),
            };
            if (given.GetValue(isChild))
                Child.EndWithParent();
            var listen = web.AddressIn(given) ?? new IPEndPoint(IPAddress.Loopback, FloorOptions.DefaultPort);
            Serve(options with { Listen = listen, HostNames = web.HostNamesIn(given) });
        });
        return command;
    }

    private static FloorOptions For(DataDirectory directory) => new()
    {
        Exchange = directory.ReadAddress,
        Keys = directory.Keys,
        Record = () => new JournalSource(directory.Disk),
        Admitted = directory.Keys.AddIfMissing,
    };

    private static FloorOptions For(VenueFile venue) => new()
    {
        Exchange = () => venue.Partitions[0].Servers[0],
        Venue = venue,
        Keys = venue.NeededKeys(),
        Record = () => ReportCommand.Open(venue),
        Admitted = venue.NeededKeys().AddIfMissing,
    };

    private static void Serve(FloorOptions options)
    {
        YieldToTheExchange();
        using var interruption = new Interruption();
        using var console = new FloorConsole(options);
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
