using System.CommandLine;
using System.Diagnostics;
using System.Net;
using Ante.Client;
using Ante.Fix;
using Ante.Server.Disks;

namespace Ante.Cli.Commands;

internal sealed class FixCommand : Command
{
    private static readonly TimeSpan LongestGoodbye = TimeSpan.FromSeconds(3);

    private readonly Option<string> data = Flags.Data(isRequired: false);
    private readonly Option<string> to = Flags.Text("--to", "HOST[:PORT]", "The exchange, when it is not the data directory's.");
    private readonly Option<string> venue = VenueFiles.Flag();
    private readonly Option<string> bind = Flags.Text("--bind", "ADDRESS", "The address that firms connect to. 127.0.0.1 unless given.");
    private readonly Option<int?> port = Flags.Port($"The TCP port. {GatewayOptions.DefaultPort} unless given, and 0 picks a free one.");
    private readonly Option<string> compId = Flags.Text("--comp-id", "NAME", "What firms send as TargetCompID. ANTE unless given.");

    private readonly Option<int?> stale =
        Flags.Number("--stale-seconds", "Refuse an order that an outage has held up for this long. 60 unless given.", 1, 86_400);

    public FixCommand()
        : base("fix", "Run a FIX 4.4 gateway to a server, until Ctrl-C.")
    {
        foreach (var option in (Option[])[data, to, venue, bind, port, compId, stale])
            Add(option);
        foreach (var verb in FixSessionCommands.Create())
            Add(verb);
        SetAction(given => Run(Read(given)));
    }

    private static void Run(GatewayOptions options)
    {
        using var claim = FolderLock.TryTake(options.Folder) ?? throw new InputException($"{options.Folder}: another gateway is using it");
        using var interruption = new Interruption();
        using var gateway = new FixGateway(options);
        WorkWhile(gateway, () => gateway.IsStarting && !interruption.Token.IsCancellationRequested);
        Console.WriteLine($"ready on tcp://{gateway.Address}, as {options.CompId}");
        WorkWhile(gateway, () => !interruption.Token.IsCancellationRequested);

        var goodbye = Stopwatch.StartNew();
        gateway.LogFirmsOut();
        WorkWhile(gateway, () => gateway.HasFirms && goodbye.Elapsed < LongestGoodbye);
        gateway.LeaveExchange();
    }

    private static void WorkWhile(FixGateway gateway, Func<bool> goesOn)
    {
        while (goesOn())
        {
            if (gateway.DoWork() == 0)
                gateway.Idle();
        }
    }

    /// <summary>A key or an address that cannot be read keeps one member out, and must not stop the others.</summary>
    private static ClientOptions ExchangeFor(string member, DataDirectory directory, IPEndPoint? server)
    {
        try
        {
            return new() { Key = FixSessionCommands.KeyOf(member, directory), Server = server ?? directory.ReadAddress() };
        }
        catch (InputException problem)
        {
            throw new ConnectionException(problem.Message);
        }
    }

    private GatewayOptions Read(ParseResult given)
    {
        var path = given.GetValue(data) ?? throw new InputException("fix needs --data");
        var (directory, server) = (new DataDirectory(path), given.GetValue(to) is { } host ? ServerFlags.Resolve(host) : null);
        var partitions = given.GetValue(venue) is { } file ? VenueFiles.Read(file) : null;
        if (partitions is not null && server is not null)
            throw new InputException("--venue names the servers, so --to cannot go with it");

        var usual = new GatewayOptions
        {
            Venue = partitions,
            Folder = FixSessionCommands.ExistingFolder(path),
            ExchangeFor = member => ExchangeFor(member, directory, partitions?.Partitions[0].Servers[0] ?? server),
            Log = words => Console.Error.WriteLine(InputException.Printable(words)),
        };
        if (!IPAddress.TryParse(given.GetValue(bind) ?? $"{usual.Listen.Address}", out var address))
            throw new InputException($"--bind must be an IP address, not \"{given.GetValue(bind)}\"");

        return usual with
        {
            Listen = new IPEndPoint(address, given.GetValue(port) ?? usual.Listen.Port),
            CompId = FixSessionCommands.CompId(given.GetValue(compId) ?? usual.CompId),
            StaleAfter = given.GetValue(stale) is { } seconds ? TimeSpan.FromSeconds(seconds) : usual.StaleAfter,
        };
    }
}
