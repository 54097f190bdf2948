using System.CommandLine;
using System.Net;
using System.Net.Sockets;
using Ante.Aeron;
using Ante.Cluster;
using Ante.Monitoring;
using Ante.Scripts;
using Ante.Scripts.Running;
using Ante.Server;
using Ante.Server.Journal;
using Ante.Server.Observing;

namespace Ante.Cli.Commands;

internal sealed class ServeCommand : Command
{
    /// <summary>What it prints before its address, once it listens.</summary>
    public const string Ready = "ready on udp://";

    private const int LeastPoolThreads = 8;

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
    private static void Fail(OperatorLog log, string stage, Exception failure)
    {
        var isDisk = failure is IOException or UnauthorizedAccessException;
        log.Add(isDisk
            ? new LogEntry(LogEvent.Failed, $"the {stage} cannot write, so the exchange has stopped: {failure.Message}")
            : new LogEntry(LogEvent.Crashed, $"the {stage} failed, so the exchange has stopped: {failure}"));
        log.Flush();
        if (!isDisk)
            ServerOptions.StopTheProcess(stage, failure);
        Environment.Exit(Exit.CheckFailed);
    }

    private static FirstInputs Begin(SetUp setUp, DataDirectory directory, OperatorLog log)
    {
        foreach (var member in setUp.Members)
            directory.Keys.AddIfMissing(member);
        foreach (var rejection in setUp.Rejections)
            log.Add(new LogEntry(LogEvent.SetUpWarning, rejection));
        return new FirstInputs(setUp.Inputs, setUp.KeepsSystemTime);
    }

    /// <summary>A node listens at its own place in the list, unless it is told to on every address.</summary>
    private static ServerOptions AtItsAddress(ServerOptions options) => options.Cluster is { IsOn: true, Address: var own }
        ? options with { Port = own.Port, Bind = DataDirectory.IsEveryAddress(options.Bind) ? options.Bind : own.Address }
        : options;

    private static void SayReady(IPEndPoint address, ConsoleProcess? console)
    {
        Console.WriteLine($"{Ready}{address}");
        if (console is not null)
            Console.WriteLine($"{FloorCommand.Ready}{console.Address}");
    }

    private static void RunNode(
        ServerOptions options, DataDirectory directory, ServerStatus status, ConsoleProcess? console, CancellationToken stop)
    {
        // Raft's timers and links share the pool with short waits for the disk, and must not wait for it to grow.
        ThreadPool.GetMinThreads(out var workers, out var completions);
        ThreadPool.SetMinThreads(Math.Max(workers, LeastPoolThreads), completions);
        using var node = new ClusterNode(options, directory.AsNode);
        directory.WriteAddress(options.Cluster.Address);
        status.Joined(node, options.Cluster.Address);
        SayReady(options.Cluster.Address, console);
        node.Run(stop);
        status.Stopping();
        node.Stop();
        status.Stopped();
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
            Run(given, directory, stored with { Port = given.GetValue(port) ?? stored.Port }, log);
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

    /// <param name="stored">What a new directory's settings file is to say.</param>
    private void Run(ParseResult given, DataDirectory directory, ServerOptions stored, OperatorLog log)
    {
        CheckPlace(given, directory, stored);
        var status = new ServerStatus(stored.Monitoring, log);
        var options = AtItsAddress(stored) with
        {
            Sync = given.GetValue(sync) ?? stored.Sync,
            AcceptsLoss = given.GetValue(acceptLoss),
            Monitoring = stored.Monitoring with { Port = given.GetValue(metrics) ?? stored.Monitoring.Port },
            Report = log.Add,
            OnFailure = (stage, failure) => Fail(log, stage, failure),
        };

        // A new directory is made only once its set-up has been read and its ports bound.
        var script = given.GetValue(setUp) is { } path ? TextSource.FromPath(path) : TextSource.FromText("set-up", "");
        var first = new Lazy<SetUp>(() => SetUp.From(script, given.GetValue(clock), options.Limits));
        using var earlyClaim = directory.HasJournal ? directory.Claim(stored) : null;
        if (earlyClaim is null)
            _ = first.Value;
        using var interruption = new Interruption();
        interruption.Token.Register(status.Stopping);
        using var socket = Listen(options);
        using var endpoint = MonitoringEndpoint.Start(options.Monitoring, status);
        using var console = StartConsole(given, log, interruption.Token);
        if (interruption.Token.IsCancellationRequested)
            return;

        using var claim = earlyClaim ?? directory.Claim(stored);

        var startUp = new StartUp(() => Begin(first.Value, directory, log))
        {
            Clock = given.GetValue(clock) is var (date, time) ? TradingCalendar.At(date, time) : null,
            Skips = given.GetValue(skip) is { } place ? [place] : [],
        };
        Load.WarmUp.Run();
        if (options.Cluster.IsOn)
        {
            if (given.GetValue(seed) && !directory.AsNode.IsNode)
                directory.AsNode.Seed(socket, options, startUp);
            else if (given.GetValue(seed) || given.GetValue(clock) is not null || given.GetValue(setUp) is not null)
                log.Add(new(LogEvent.SetUpWarning, "the directory is a cluster's node already, so --seed, --setup and --clock do nothing"));
            socket.Dispose();
            RunNode(options, directory, status, console, interruption.Token);
            return;
        }

        using var server = new ExchangeServer(socket, options, directory.Keys, directory.Disk, startUp);
        status.Recovered(server);
        if (!first.IsValueCreated && given.GetValue(setUp) is not null)
            log.Add(new(LogEvent.SetUpWarning, "the directory already holds a market, so the set-up was not run; connect can send it"));

        directory.WriteAddress(server.Address);
        if (!interruption.Token.IsCancellationRequested)
        {
            // What the stages use lies scattered among the start's garbage, and packed it needs fewer pages for each command.
            GC.Collect(GC.MaxGeneration, GCCollectionMode.Forced, blocking: true, compacting: true);
            server.Start();
            status.Ready();
            SayReady(server.Address, console);
            interruption.Token.WaitHandle.WaitOne();
        }

        status.Stopping();
        server.Stop();
        status.Stopped();
    }
}
