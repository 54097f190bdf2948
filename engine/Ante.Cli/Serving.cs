using System.Net;
using System.Net.Sockets;
using Ante.Aeron;
using Ante.Cli.Commands;
using Ante.Cluster;
using Ante.Monitoring;
using Ante.Scripts.Running;
using Ante.Server;
using Ante.Server.Journal;
using Ante.Server.Observing;

namespace Ante.Cli;

/// <summary>One run of the exchange in a data directory, alone or as a cluster's node, from its start until Ctrl-C.</summary>
/// <param name="stored">What a new directory's settings file is to say.</param>
internal sealed class Serving(ServingPlan plan, DataDirectory directory, ServerOptions stored, OperatorLog log)
{
    private const int LeastPoolThreads = 8;

    private readonly ServerStatus status = new(stored.Monitoring, log);

    public void Run()
    {
        var options = AtItsAddress(stored) with
        {
            Sync = plan.Sync ?? stored.Sync,
            AcceptsLoss = plan.AcceptsLoss,
            Monitoring = stored.Monitoring with { Port = plan.MetricsPort ?? stored.Monitoring.Port },
            Report = log.Add,
            OnFailure = Fail,
        };

        // A new directory is made only once its set-up has been read and its ports bound.
        var script = plan.SetUp is { } path ? TextSource.FromPath(path) : TextSource.FromText("set-up", "");
        var first = new Lazy<SetUp>(() => SetUp.From(script, plan.Clock, options.Limits));
        using var earlyClaim = directory.HasJournal ? directory.Claim(stored) : null;
        if (earlyClaim is null)
            _ = first.Value;
        using var interruption = new Interruption();
        interruption.Token.Register(status.Stopping);
        using var socket = Listen(options);
        using var endpoint = MonitoringEndpoint.Start(options.Monitoring, status);
        using var console = plan.StartConsole(log, interruption.Token);
        if (interruption.Token.IsCancellationRequested)
            return;

        using var claim = earlyClaim ?? directory.Claim(stored);
        var startUp = new StartUp(() => Begin(first.Value))
        {
            Clock = plan.Clock is var (date, time) ? TradingCalendar.At(date, time) : null,
            Skips = plan.Skip is { } place ? [place] : [],
        };
        Load.WarmUp.Run();
        if (options.Cluster.IsOn)
        {
            SeedIfAsked(socket, options, startUp);
            socket.Dispose();
            RunNode(options, console, interruption.Token);
            return;
        }

        using var server = new ExchangeServer(socket, options, directory.Keys, directory.Disk, startUp);
        status.Recovered(server);
        if (!first.IsValueCreated && plan.SetUp is not null)
            log.Add(new(LogEvent.SetUpWarning, "the directory already holds a market, so the set-up was not run; connect can send it"));
        RunAlone(server, console, interruption.Token);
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

    /// <summary>A node listens at its own place in the list, unless it is told to on every address.</summary>
    private static ServerOptions AtItsAddress(ServerOptions options) => options.Cluster is { IsOn: true, Address: var own }
        ? options with { Port = own.Port, Bind = DataDirectory.IsEveryAddress(options.Bind) ? options.Bind : own.Address }
        : options;

    private static void SayReady(IPEndPoint address, ConsoleProcess? console)
    {
        Console.WriteLine($"{ServeCommand.Ready}{address}");
        if (console is not null)
            Console.WriteLine($"{FloorCommand.Ready}{console.Address}");
    }

    /// <summary>A failing disk is not a fault of ours, so it gets a plain line. Either way nothing more is answered.</summary>
    private void Fail(string stage, Exception failure)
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

    private FirstInputs Begin(SetUp setUp)
    {
        foreach (var member in setUp.Members)
            directory.Keys.AddIfMissing(member);
        foreach (var rejection in setUp.Rejections)
            log.Add(new LogEntry(LogEvent.SetUpWarning, rejection));
        return new FirstInputs(setUp.Inputs, setUp.KeepsSystemTime);
    }

    private void RunAlone(ExchangeServer server, ConsoleProcess? console, CancellationToken stop)
    {
        directory.WriteAddress(server.Address);
        if (!stop.IsCancellationRequested)
        {
            // What the stages use lies scattered among the start's garbage, and packed it needs fewer pages for each command.
            GC.Collect(GC.MaxGeneration, GCCollectionMode.Forced, blocking: true, compacting: true);
            server.Start();
            status.Ready();
            SayReady(server.Address, console);
            stop.WaitHandle.WaitOne();
        }

        status.Stopping();
        server.Stop();
        status.Stopped();
    }

    private void SeedIfAsked(IDatagramSocket socket, ServerOptions options, StartUp startUp)
    {
        if (plan.IsSeed && !directory.AsNode.IsNode)
            directory.AsNode.Seed(socket, options, startUp);
        else if (plan.IsSeed || plan.Clock is not null || plan.SetUp is not null)
            log.Add(new(LogEvent.SetUpWarning, "the directory is a cluster's node already, so --seed, --setup and --clock do nothing"));
    }

    private void RunNode(ServerOptions options, ConsoleProcess? console, CancellationToken stop)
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
}
