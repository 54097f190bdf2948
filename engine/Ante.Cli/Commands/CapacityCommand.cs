using System.CommandLine;
using Ante.Cli.Measuring;
using Ante.Cli.Reports;
using Ante.Load.Capacity;
using Ante.Load.Measuring;
using Ante.Load.Quoting;
using Ante.Market.Books;
using Ante.Scripts;
using Ante.Server.Journal;

namespace Ante.Cli.Commands;

internal sealed class CapacityCommand : MeasuringCommand
{
    private const int UsualTraders = 9;
    private const int UsualSeconds = 24;
    private const int UsualP99Us = 10_000;
    private const int UsualUpdates = 10;

    // The exchange's clock starts at 09:30, and takes orders until 16:02.
    private const double MostSeconds = 18_000;

    private readonly Option<double?> seconds =
        Flags.Number("--seconds", $"About how long the trials take together ({UsualSeconds} unless set).", 0.5, MostSeconds / 3);
    private readonly Option<int?> traders =
        Flags.Number("--traders", $"Traders beside the specialist ({UsualTraders} unless set).", 0, Party.MaxParticipants - 1);
    private readonly Option<int?> joining = Flags.Number("--joining", "The percentage of them who join him instead of streaming.", 0, 100);
    private readonly Option<bool> single = Flags.Switch("--single", "Single quotes, instead of mass quotes that fill their datagrams.");
    private readonly Option<int?> burst =
        Flags.Number("--burst", "The underlying jumps ten times a second, and quotes come at N times their mean rate.", 1, 100);
    private readonly Option<double?> p99 =
        Flags.Number("--p99-us", $"The p99 that must hold, in microseconds ({UsualP99Us} unless set).", 1.0, 10_000_000);
    private readonly Option<double?> updates = Flags.Number(
        "--updates", $"For how many traders fit: each one's updates of a series a second ({UsualUpdates} unless set).", 0.001, 100_000);
    private readonly Option<string> limits = Flags.Text("--limits", "FILE", "Try these quote-budget lines, instead of the proposed ones.");
    private readonly Option<double?> soak =
        Flags.Number("--soak", "Then hold half of the capacity for N seconds, pruning as it runs.", 1.0, MostSeconds);
    private readonly Option<SyncMode?> sync = Flags.Parsed(
        "--sync",
        "disk|os|none",
        "How far an input goes before it is answered (os unless set).",
        "disk, os or none",
        Vocabulary.Parse<SyncMode>);

    public CapacityCommand()
        : base("capacity", "Find the highest rate of quotes that a server holds, and propose limits.", Server.Threading.Idling.Yield) =>
        AddFlags(seconds, traders, joining, single, burst, p99, updates, limits, soak, sync);

    protected override Outcome Measure(ParseResult given, RunContext context)
    {
        var traderCount = given.GetValue(traders) ?? UsualTraders;
        var joiners = ((traderCount * (given.GetValue(joining) ?? 0)) + 50) / 100;
        var floor = new Load.Floor(ChainOf(given), traderCount, firms: 1);
        if ((long)floor.SeriesCount * (traderCount + 1) > Headcount.MostQuoteSlots)
            throw new InputException($"the series times the participants may be up to {Headcount.MostQuoteSlots:N0}");

        var plan = new CapacityPlan(
            floor,
            new QuoteShape(traderCount, joiners, MassQuotes: !given.GetValue(single), given.GetValue(burst) ?? 1),
            given.GetValue(p99) ?? UsualP99Us,
            given.GetValue(seconds) ?? UsualSeconds,
            given.GetValue(updates) ?? UsualUpdates,
            given.GetValue(limits) is { } path ? LimitScript.Read(TextSource.FromPath(path), floor) : null,
            given.GetValue(soak) ?? 0);
        var settings = context.Settings with { Sync = given.GetValue(sync) ?? context.Settings.Sync };
        var report = new CapacityTest(context with { Settings = settings }, plan).Run();
        return new Outcome(report, CapacityPage.Of(report), report.Passes);
    }
}
