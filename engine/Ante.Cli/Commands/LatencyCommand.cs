using System.CommandLine;
using Ante.Cli.Measuring;
using Ante.Cli.Reports;
using Ante.Client;
using Ante.Load.Latency;
using Ante.Load.Measuring;
using Ante.Load.Quoting;
using Ante.Scripts;
using Ante.Scripts.Parsing;
using Ante.Scripts.Running;
using Ante.Server.Journal;
using Ante.Server.Threading;
using HdrHistogram;

namespace Ante.Cli.Commands;

internal sealed class LatencyCommand : MeasuringCommand
{
    private const int UsualSeconds = 12;
    private const int MostRate = 5_000_000;
    private const int BackgroundTraders = 9;
    private const string GuestFirm = "LATENCY";

    private readonly Option<double?> seconds =
        Flags.Number("--seconds", $"About how long is timed in all ({UsualSeconds} unless set).", 0.1, 18_000);
    private readonly Option<int[]> rates = Flags.List<int>(
        "--rates",
        "N,N,...",
        $"Orders a second: up to 8 rates, each up to {MostRate}. The first is the headline. Unless set, 10000,50000,100000, "
            + "or with sync disk or a running server 1000,10000,50000.",
        $"rates from 1 to {MostRate}",
        most: 8,
        word => int.TryParse(word, out var rate) && rate is >= 1 and <= MostRate ? rate : null);

    private readonly Option<SyncMode[]> modes = Flags.List(
        "--sync",
        "os,disk,none",
        "The sync modes to cover, a server each (os unless set).",
        "modes of disk, os and none",
        most: 3,
        Vocabulary.Parse<SyncMode>);

    private readonly Option<int?> quotes = Flags.Number("--quotes", "Background quotes a second, from ten participants.", 0, 100_000_000);
    private readonly Option<string> log = Flags.Text("--hlog", "FILE", "Also write the histograms as an HdrHistogram log, in nanoseconds.");
    private readonly ServerFlags running = new("Send the orders to a running server as this key's member.");

    public LatencyCommand()
        : base("latency", "Time orders to their answers, beside a bare UDP echo, on a new server or a running one.", Idling.Spin) =>
        AddFlags([seconds, rates, modes, quotes, log, .. running.All]);

    protected override Outcome Measure(ParseResult given, RunContext context)
    {
        var isRunning = running.All.Any(flag => given.GetResult(flag) is not null);
        if (isRunning && OwnServerFlags.Append(modes).Append(quotes).FirstOrDefault(flag => given.GetResult(flag) is not null) is { } stray)
            throw new InputException($"{stray.Name} is only for a server that this command starts");

        var logPath = Writable(given.GetValue(log));
        var syncs = given.GetValue(modes) is [_, ..] named ? named : [context.Settings.Sync];
        int[] usualRates = isRunning || syncs.Contains(SyncMode.Disk) ? [1000, 10_000, 50_000] : [10_000, 50_000, 100_000];
        var plan = new LatencyPlan(
            given.GetValue(rates) is [_, ..] asked ? asked : usualRates,
            syncs,
            given.GetValue(seconds) ?? UsualSeconds,
            new Load.Floor(ChainOf(given), BackgroundTraders, firms: 2, PartitionsOf(given)),
            new QuoteShape(BackgroundTraders, Joining: 0, MassQuotes: true, Burst: 1),
            given.GetValue(quotes) ?? 0,
            isRunning ? new RunningServer(MemberAt(given)) : null);

        var run = new LatencyRun(context, plan);
        var report = run.Run();
        if (logPath is not null)
            WriteLog(logPath, [.. run.Histograms]);
        return new Outcome(report, LatencyPage.Of(report), report.Lost == 0);
    }

    /// <summary>The library writes UTF-16, which the other HdrHistogram tools cannot read.</summary>
    private static void WriteLog(string path, HistogramBase[] histograms)
    {
        using var written = new MemoryStream();
        HistogramLogWriter.Write(written, DateTimeOffset.FromUnixTimeMilliseconds(histograms[0].StartTimeStamp).UtcDateTime, histograms);
        using var text = new StreamReader(new MemoryStream(written.ToArray()));
        File.WriteAllText(path, text.ReadToEnd());
    }

    /// <summary>With a whole directory's keys it admits a firm of its own, so that it displaces no member's session.</summary>
    private ClientOptions MemberAt(ParseResult given)
    {
        var options = running.Read(given);
        if (running.AllKeys(given) is not { } keys)
            return options;

        var (guest, transcriber) = (new MemberName(GuestFirm), new Transcriber(_ => { }));
        using var venue = new LiveVenue(options, _ => options.Key, transcriber);
        if (transcriber.FindMember(GuestFirm) is null)
            new ScriptRunner(venue, transcriber).Run(ScriptParser.Parse("latency", 1, $"firm {GuestFirm}").Statement);
        keys.AddIfMissing(guest);
        return options with { Key = keys.Find(guest) ?? throw new InputException($"{keys.PathOf(guest)}: this is not that member's key") };
    }
}
