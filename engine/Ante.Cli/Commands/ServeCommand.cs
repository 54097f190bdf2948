using System.CommandLine;
using System.Net;
using System.Net.Sockets;
using Ante.Aeron;
using Ante.Cli.Measuring;
using Ante.Scripts;
using Ante.Scripts.Running;
using Ante.Server;
using Ante.Server.Journal;

namespace Ante.Cli.Commands;

internal sealed class ServeCommand : Command
{
    private readonly Option<string> data = Flags.Data(isRequired: true);
    private readonly Option<int?> port = Flags.Port("The UDP port, instead of the one in the settings. 0 picks a free one.");
    private readonly Option<string> setUp = Flags.Text("--setup", "SCRIPT", "A script that a new directory's market starts with.");
    private readonly Option<DateTime?> clock = Flags.Time("--clock", "Start the clock at this New York time, if it is not past.");

    private readonly Option<SyncMode?> sync = Flags.Parsed(
        "--sync", "disk|os|none", "How far an input goes before it is answered.", "disk, os or none", Vocabulary.Parse<SyncMode>);

    private readonly Option<InputPlace?> skip = Flags.Parsed(
        "--skip", "INPUT", "Reject, on the record, the input that a start names as stopping the market.", "such as 1234.1",
        InputPlace.Parse);

    private readonly Option<bool> acceptLoss =
        new("--accept-loss") { Description = "Start though the journal has lost answered inputs, and drop their events." };

    private readonly Option<bool> isChild = new(ChildProcesses.Flag) { Hidden = true };

    public ServeCommand()
        : base("serve", "Run the exchange until Ctrl-C.")
    {
        foreach (var option in new Option[] { data, port, setUp, clock, sync, skip, acceptLoss, isChild })
            Add(option);
        SetAction(Serve);
    }

    private static IDatagramSocket Listen(ServerOptions options)
    {
        try
        {
            return options.Listen();
        }
        catch (SocketException problem)
        {
            var cause = problem.SocketErrorCode == SocketError.AddressAlreadyInUse ? "the port is in use" : problem.Message;
            throw new InputException($"cannot listen on udp://{new IPEndPoint(options.Bind, options.Port)}: {cause}");
        }
    }

    /// <summary>A failing disk is not a fault of ours, so it gets a plain line. Either way nothing more is answered.</summary>
    private static void Fail(string stage, Exception failure)
    {
        if (failure is not (IOException or UnauthorizedAccessException))
            ServerOptions.StopTheProcess(stage, failure);
        Exit.Warn($"the {stage} cannot write, so the exchange has stopped: {failure.Message}");
        Environment.Exit(Exit.CheckFailed);
    }

    private void Serve(ParseResult given)
    {
        if (given.GetValue(isChild))
            ChildProcesses.EndWithParent();

        var directory = new DataDirectory(given.GetRequiredValue(data));
        var stored = directory.ReadSettings();
        stored = stored with { Port = given.GetValue(port) ?? stored.Port };
        var options = stored with
        {
            Sync = given.GetValue(sync) ?? stored.Sync,
            AcceptsLoss = given.GetValue(acceptLoss),
            Report = Exit.Warn,
            OnFailure = Fail,
        };

        // A new directory is made only once its set-up has been read and its port bound.
        var script = given.GetValue(setUp) is { } path ? TextSource.FromPath(path) : TextSource.FromText("set-up", "");
        var first = new Lazy<SetUp>(() => SetUp.From(script, given.GetValue(clock), options.Limits));
        using var earlyClaim = directory.HasJournal ? directory.Claim(stored) : null;
        if (earlyClaim is null)
            _ = first.Value;
        using var socket = Listen(options);
        using var claim = earlyClaim ?? directory.Claim(stored);

        var startUp = new StartUp(() => Begin(first.Value, directory))
        {
            Clock = given.GetValue(clock) is var (date, time) ? TradingCalendar.At(date, time) : null,
            Skips = given.GetValue(skip) is { } place ? [place] : [],
        };
        using var interruption = new Interruption();
        Load.WarmUp.Run();
        using var server = new ExchangeServer(socket, options, directory.Keys, directory.Disk, startUp);
        if (!first.IsValueCreated && given.GetValue(setUp) is not null)
            Exit.Warn("the directory already holds a market, so the set-up was not run; connect can send it");

        directory.WriteAddress(server.Address);

        // What the stages use lies scattered among the start's garbage, and packed it needs fewer pages for each command.
        GC.Collect(GC.MaxGeneration, GCCollectionMode.Forced, blocking: true, compacting: true);
        server.Start();
        Console.WriteLine($"{ChildProcesses.Ready}{server.Address}");
        interruption.Token.WaitHandle.WaitOne();
        server.Stop();
    }

    private static FirstInputs Begin(SetUp setUp, DataDirectory directory)
    {
        foreach (var member in setUp.Members)
            directory.Keys.AddIfMissing(member);
        foreach (var rejection in setUp.Rejections)
            Exit.Warn(rejection);
        return new FirstInputs(setUp.Inputs, setUp.KeepsSystemTime);
    }
}
