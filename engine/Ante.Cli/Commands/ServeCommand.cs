using System.CommandLine;
using Ante.Cluster;
using Ante.Monitoring;
using Ante.Scripts;
using Ante.Server;
using Ante.Server.Journal;
using Ante.Server.Observing;

namespace Ante.Cli.Commands;

internal sealed class ServeCommand : Command
{
    /// <summary>What it prints before its address, once it listens.</summary>
    public const string Ready = "ready on udp://";

    private readonly Option<string> data = Flags.Data(isRequired: true);
    private readonly Option<int?> port = Flags.Port("The UDP port, instead of the one in the settings. 0 picks a free one.");
    private readonly Option<string> setUp = Flags.Text("--setup", "SCRIPT", "A script that a new directory's market starts with.");
    private readonly Option<DateTime?> clock =
        Flags.Time("--clock", "Start the clock at this New York time, as in 2029-01-02T09:30. It never goes back.");

    private readonly Option<SyncMode?> sync = Flags.Parsed(
        "--sync", "disk|os|none", "How far an input goes before it is answered.", "disk, os or none", Vocabulary.Parse<SyncMode>);

    private readonly Option<InputPlace?> skip = Flags.Parsed(
        "--skip", "INPUT", "Reject, on the record, the input that a start names as stopping the market.", "such as 1234.1",
        InputPlace.Parse);

    private readonly Option<bool> acceptLoss =
        new("--accept-loss") { Description = "Start though the journal has lost answered inputs, and drop their events." };

    private readonly Option<bool> seed =
        Flags.Switch("--seed", "Make this directory's market the first of the cluster that its settings name. For one node, once.");

    private readonly Option<int?> metrics =
        Flags.Number("--metrics", "Serve /metrics, /healthz and /readyz on this TCP port. 0 picks a free one.", 0, 65_535);

    private readonly Option<LogFormat?> logFormat =
        Flags.Parsed("--log", "plain|json", "How to write the log, on standard error.", "plain or json", Vocabulary.Parse<LogFormat>);

    private readonly WebFlags web = new("Also serve the floor console.");
    private readonly Option<bool> isChild = new(Child.Flag) { Hidden = true };

    public ServeCommand()
        : base("serve", "Run the exchange until Ctrl-C.")
    {
        foreach (var option in (Option[])[data, port, setUp, clock, sync, skip, acceptLoss, seed, .. web.All, metrics, logFormat, isChild])
            Add(option);
        SetAction(Serve);
    }

    /// <summary>Whatever would give one node inputs that the others do not have is refused.</summary>
    private void CheckPlace(ParseResult given, DataDirectory directory, ServerOptions options)
    {
        var (path, isNode, isSeed) = (given.GetRequiredValue(data), directory.AsNode.IsNode, given.GetValue(seed));
        var alone = new Option[] { port, sync, skip, acceptLoss }.FirstOrDefault(flag => given.GetResult(flag) is { Implicit: false });
        var fault = options.Cluster.IsOn switch
        {
            false when isNode => $"{path}: this is a cluster's node, with no cluster-nodes set. To run it alone, delete its cluster folder",
            false => isSeed ? $"--seed needs cluster-nodes in {directory.SettingsPath}" : null,
            true when alone is not null => $"{alone.Name} is not for a cluster's node",
            true when isNode || isSeed => null,
            true when directory.HasJournal => $"{path}: this market is no cluster's. Add --seed, or join from a new directory",
            true => given.GetValue(setUp) is null && given.GetValue(clock) is null ? null : "in a cluster, --setup and --clock need --seed",
        };
        if (fault is not null)
            throw new InputException(fault);
    }

    private int Serve(ParseResult given)
    {
        if (given.GetValue(isChild))
            Child.EndWithParent();

        var directory = new DataDirectory(given.GetRequiredValue(data));
        var stored = directory.ReadSettings();
        var format = given.GetValue(logFormat) ?? stored.Monitoring.Log;
        using var log = new OperatorLog(format, format == LogFormat.Json ? Console.Error.WriteLine : Exit.Warn);
        try
        {
            stored = stored with { Port = given.GetValue(port) ?? stored.Port };
            CheckPlace(given, directory, stored);
            new Serving(PlanFrom(given), directory, stored, log).Run();
            return Exit.Fine;
        }
        catch (Exception problem) when (problem is InputException or IOException or UnauthorizedAccessException)
        {
            log.Add(new LogEntry(LogEvent.Failed, problem.Message));
            return Exit.Refused;
        }
        catch (DivergenceException difference)
        {
            log.Add(new LogEntry(LogEvent.Failed, difference.Message));
            return Exit.CheckFailed;
        }
    }

    private ServingPlan PlanFrom(ParseResult given) => new()
    {
        SetUp = given.GetValue(setUp),
        Clock = given.GetValue(clock),
        Skip = given.GetValue(skip),
        Sync = given.GetValue(sync),
        AcceptsLoss = given.GetValue(acceptLoss),
        IsSeed = given.GetValue(seed),
        MetricsPort = given.GetValue(metrics),
        StartConsole = (log, stop) => StartConsole(given, log, stop),
    };

    private ConsoleProcess? StartConsole(ParseResult given, OperatorLog log, CancellationToken stop)
    {
        var (listen, names) = (web.AddressIn(given), web.HostNamesIn(given));
        if (listen is null)
            return names is [] ? null : throw new InputException("--web-host needs --web");

        try
        {
            return new(given.GetRequiredValue(data), listen, names, why => log.Add(new(LogEvent.ConsoleEnded, why)), stop);
        }
        catch (OperationCanceledException)
        {
            return null;
        }
    }
}
