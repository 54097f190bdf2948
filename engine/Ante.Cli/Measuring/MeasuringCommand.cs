using System.CommandLine;
using Ante.Cli.Reports;
using Ante.Load;
using Ante.Load.Measuring;
using Ante.Scripts.Chains;
using Ante.Server;
using Ante.Server.Journal;
using Ante.Server.Threading;

namespace Ante.Cli.Measuring;

/// <summary>What <c>latency</c> and <c>capacity</c> share: the listing, the server's settings, progress, Ctrl-C and the reports.</summary>
internal abstract class MeasuringCommand : Command
{
    private const int UsualSeries = 4000;

    private readonly Option<string> chain = Flags.Text("--chain", "FILE", "List this option chain.");
    private readonly Option<int?> series =
        Flags.Number("--series", $"List this many invented series ({UsualSeries} unless set).", 1, SampleChain.MostSeries);
    private readonly Option<int?> partitions =
        Flags.Number("--partitions", "Split the classes over this many servers (1 unless set).", 1, Client.VenueFile.MaxPartitions);
    private readonly Option<string> settings = Flags.Text("--settings", "FILE", "Start the server with this settings file.");
    private readonly Option<string> folder = Flags.Text("--dir", "DIR", "Put the server's files under this folder, to measure its disk.");
    private readonly Option<string> report = Flags.Text("--report", "FILE", "Also write one HTML page, with charts.");
    private readonly Option<string> save = Flags.Text("--save", "FILE", "Also save the run as JSON, for ante diff.");
    private readonly Option<bool> json = Flags.Json();
    private readonly OutputFiles outputs = new();
    private readonly Idling idling;

    protected MeasuringCommand(string name, string description, Idling idling)
        : base(name, description)
    {
        this.idling = idling;
        SetAction(Run);
    }

    /// <summary>The flags that only make sense for a server that the command starts.</summary>
    protected Option[] OwnServerFlags => [chain, series, partitions, settings, folder];

    protected string? Writable(string? path) => outputs.Writable(path);

    /// <summary>Its own flags come first in the help.</summary>
    protected void AddFlags(params Option[] own) => Array.ForEach([.. own, .. OwnServerFlags, report, save, json], Add);

    protected Chain ChainOf(ParseResult given)
    {
        if (given.GetValue(chain) is not { } path)
            return SampleChain.OfSize(given.GetValue(series) ?? UsualSeries);
        return given.GetValue(series) is null
            ? ChainReader.Read(TextSource.FromPath(path))
            : throw new InputException("give --chain or --series, not both");
    }

    protected int PartitionsOf(ParseResult given) => given.GetValue(partitions) ?? 1;

    protected abstract Outcome Measure(ParseResult given, RunContext context);

    private int Run(ParseResult given)
    {
        var (reportPath, savePath) = (Writable(given.GetValue(report)), Writable(given.GetValue(save)));
        var parent = given.GetValue(folder) ?? Path.GetTempPath();
        if (!Directory.Exists(parent))
            throw new InputException($"{parent}: there is no such folder");

        using var interruption = new Interruption();
        var context =
            new RunContext(new ChildProcesses(interruption.Token), SettingsOf(given), parent, Console.Error.WriteLine, interruption.Token);
        try
        {
            var outcome = Measure(given, context);
            if (given.GetValue(json))
                Terminal.WriteJson(outcome.Result);
            else
                TextReport.Print(outcome.Page);
            if (savePath is not null)
                File.WriteAllText(savePath, Terminal.ToJson(outcome.Result, isIndented: true));
            if (reportPath is not null)
                File.WriteAllText(reportPath, HtmlReport.Of(outcome.Page));
            return outcome.Passes ? Exit.Fine : Exit.CheckFailed;
        }
        catch (Exception problem) when (problem is OperationCanceledException || interruption.Token.IsCancellationRequested)
        {
            Exit.Warn("stopped before the end, so there is no result");
            return Exit.CheckFailed;
        }
    }

    /// <summary>
    /// Where no file says otherwise: a server's defaults, but never sleeping, with sync os and a rate limit out of reach.
    /// </summary>
    private ServerOptions SettingsOf(ParseResult given)
    {
        // Servers that spin on fewer cores than they and the client need would only measure the scheduler.
        var waiting = Environment.ProcessorCount > PartitionsOf(given) ? idling : Idling.Yield;
        var usual = new ServerOptions { Sync = SyncMode.Os, Idling = waiting, RateLimit = ServerSettings.MaxRateLimit };
        return given.GetValue(settings) is { } path ? SettingsFile.Read(TextSource.FromPath(path), usual) : usual;
    }

    /// <param name="Result">What is written as JSON.</param>
    protected sealed record Outcome(object Result, ReportPage Page, bool Passes);
}
