using System.CommandLine;
using Ante.Cli.Drilling;
using Ante.Client;

namespace Ante.Cli.Commands;

internal sealed class DrillCommand : Command
{
    private readonly Option<int?> kills = Flags.Number("--kills", "How many times the leader is lost (1 unless set).", 0, 200);
    private readonly Option<int?> rate = Flags.Number("--rate", "Quotes a second (50000 unless set).", 5_000, 5_000_000);
    private readonly Option<double?> seconds = Flags.Number("--seconds", "How long to measure first (3 unless set).", 0.1, 120);
    private readonly Option<int?> series = Flags.Number("--series", "How many series are quoted (10000 unless set).", 100, 100_000);
    private readonly Option<int?> election = Flags.Number("--election-ms", "The nodes' election time-out (200 unless set).", 50, 10_000);
    private readonly Option<string> folder = Flags.Text("--dir", "FOLDER", "Where the nodes' files go, which decides the disk.");
    private readonly Option<bool> json = Flags.Json();

    private readonly Option<bool> cutOff = Flags.Switch(
        "--cut-off", "Cut the leader off from the other nodes instead of killing it. Run it on Linux as root, under unshare --net.");

    public DrillCommand()
        : base("drill", "Trade on three local nodes, kill the leader, and check every acknowledged command.")
    {
        foreach (var option in (Option[])[kills, rate, seconds, series, election, cutOff, folder, json])
            Add(option);
        SetAction(Run);
    }

    private static string Describe(DrillReport report) => $"""
        throughput    {report.QuotesPerSecond:N0} quotes a second, and {report.Trades:N0} trades in all
        latency       {report.P50Us:N0} us at the median, {report.P99Us:N0} at 99%, {report.MaxUs:N0} at most
        failovers     {(report.Kills == 0 ? "none" : DescribeFailovers(report))}
        acknowledged  {report.Acknowledged:N0} commands
        lost          {report.Lost:N0}
        duplicated    {report.Duplicated:N0}
        {(report.Faults.Count == 0 ? "ok" : "FAILED")}
        """;

    private static string DescribeFailovers(DrillReport report) =>
        $"{report.Kills:N0}: {report.FailoverMs:N0} ms at the median, {report.MaxFailoverMs:N0} at most";

    private int Run(ParseResult given)
    {
        var usual = new DrillPlan();
        var plan = new DrillPlan
        {
            Kills = given.GetValue(kills) ?? usual.Kills,
            QuotesPerSecond = given.GetValue(rate) ?? usual.QuotesPerSecond,
            Seconds = given.GetValue(seconds) ?? usual.Seconds,
            Series = given.GetValue(series) ?? usual.Series,
            ElectionTimeout = given.GetValue(election) is { } ms ? TimeSpan.FromMilliseconds(ms) : usual.ElectionTimeout,
            CutsOff = given.GetValue(cutOff),
            Folder = given.GetValue(folder) ?? usual.Folder,
        };
        plan.Check();

        using var interruption = new Interruption();
        try
        {
            var report = Drill.Run(plan, given.GetValue(json) ? _ => { } : Console.Error.WriteLine, interruption.Token);
            report.Faults.ForEach(Exit.Warn);
            Console.WriteLine(given.GetValue(json) ? Terminal.ToJson(report, isIndented: false) : Describe(report));
            return report.Faults.Count == 0 ? Exit.Fine : Exit.CheckFailed;
        }
        catch (Exception problem) when (problem is ConnectionException or TimeoutException or OperationCanceledException)
        {
            Exit.Warn(interruption.Token.IsCancellationRequested ? "the drill was interrupted" : problem.Message);
            return Exit.CheckFailed;
        }
    }
}
