using Ante.Load.Measuring;
using Ante.Load.Quoting;
using Ante.Market.Books;
using Ante.Scripts;
using Ante.Scripts.Text;

namespace Ante.Load.Capacity;

/// <param name="Seconds">About how long the trials take together.</param>
/// <param name="Limits">Tried instead of the proposed ones.</param>
/// <param name="SoakSeconds">0 for no soak.</param>
internal sealed record CapacityPlan(
    Floor Floor, QuoteShape Shape, double P99LimitUs, double Seconds, double UpdatesPerSecond, LimitScript? Limits, double SoakSeconds);

/// <summary>Finds how many quotes a second a venue carries, and what limits would keep it there.</summary>
internal sealed class CapacityTest(RunContext context, CapacityPlan plan)
{
    // For code to be compiled, and every buffer to be touched.
    private const double WarmUpSeconds = 1;
    private const int OtherTrials = 4;
    private const double OfferedUnderLimits = 0.8;

    private readonly double slice = plan.Seconds / (RateSearch.UsualTrials + OtherTrials);
    private readonly Dictionary<Trial, ClassTraffic[]> traffic = new(ReferenceEqualityComparer.Instance);

    public CapacityReport Run()
    {
        var wire = WireRate.QuotesPerSecond(context, plan.Shape, slice);
        context.Progress($"wire: {wire:N0} quotes/s reach a receiver that does nothing");
        var report = Search(wire);
        return plan.SoakSeconds > 0 && report.Passes
            ? report with { Soak = new Soak(context, plan).Run(report.QuotesPerSecond / 2) }
            : report;
    }

    private CapacityReport Search(long wire)
    {
        context.Progress($"listing {plan.Floor.SeriesCount:N0} series");
        using var venue = new TestVenue(context, context.Settings with { SnapshotInterval = TimeSpan.Zero, KeepSnapshots = 0 }, plan.Floor);
        var runner = new TrialRunner(venue, plan.Shape, plan.P99LimitUs);
        runner.RunFlatOut(WarmUpSeconds);
        venue.Folder.DiscardHistory();
        var flatOut = runner.RunFlatOut(slice) with { Fault = null };
        context.Progress($"flat out: {flatOut.QuotesPerSecond:N0} quotes/s; the {flatOut.Limit} is the limit");

        var trials = RateSearch.Run(flatOut.QuotesPerSecond, rate => Run(venue, runner, rate));
        var best = trials.Where(trial => trial.Holds).MaxBy(trial => trial.QuotesPerSecond);
        var (capacity, lost) = (best?.QuotesPerSecond ?? 0, flatOut.Lost + trials.Sum(trial => trial.Lost));
        var proposed = capacity == 0 ? [] : Propose(capacity, flatOut.QuotesPerSecond);
        var effect = best is null || lost > 0 ? null : TryLimits(venue, runner, (long)(OfferedUnderLimits * capacity), proposed);
        return new CapacityReport(
            capacity,
            wire,
            lost + (effect?.Without.Lost + effect?.With.Lost ?? 0),
            best?.Latency.P99Us ?? 0,
            flatOut.Limit!,
            (best ?? flatOut).AbbosPerQuote,
            (int)Math.Clamp((capacity / (plan.Floor.Open.Length * plan.UpdatesPerSecond)) - 1, 0, Party.MaxParticipants - 1),
            plan.UpdatesPerSecond,
            proposed,
            Workload(),
            flatOut,
            [.. trials],
            best is null ? [] : traffic[best],
            effect,
            Soak: null,
            Machine.This());
    }

    private Trial Run(TestVenue venue, TrialRunner runner, long rate)
    {
        venue.Folder.DiscardHistory();
        var trial = runner.Run(rate, slice);
        traffic[trial] = runner.TrafficByClass();
        context.Progress($"{rate,12:N0} quotes/s: p99 {trial.Latency.P99Us,10:N0} µs, {trial.Fault ?? "holds"}");
        return trial;
    }

    private string[] Propose(long capacity, long ceiling) => ProposedLimits.For(
        capacity,
        ceiling,
        plan.P99LimitUs,
        plan.Shape.Streamers,
        plan.Floor.Chain.Classes.Max(listed => listed.Contracts.Count) / (double)plan.Floor.SeriesCount);

    private LimitsEffect TryLimits(TestVenue venue, TrialRunner runner, long rate, string[] proposed)
    {
        Trial WithSecondTry() =>
            Run(venue, runner, rate) is var first && (first.Holds || first.Lost > 0) ? first : Run(venue, runner, rate);

        var limits = plan.Limits ?? LimitScript.Read(TextSource.FromText("the proposed limits", string.Join('\n', proposed)), plan.Floor);
        context.Progress($"without and with the {(plan.Limits is null ? "proposed" : "given")} limits:");
        var without = WithSecondTry();
        venue.Send(limits.Inputs);

        // Refusing is code that has not run yet, and the buckets start full.
        runner.Run(rate, Math.Min(slice, WarmUpSeconds));
        var with = WithSecondTry();
        return new LimitsEffect(limits.Lines, plan.Limits is null, without, with, traffic[with]);
    }

    private CapacityWorkload Workload() => new(
        plan.Floor.SeriesCount,
        plan.Floor.Chain.Classes.Count,
        plan.Shape.Traders,
        plan.Shape.Joining,
        plan.Shape.QuotesPerMessage,
        plan.Shape.Burst,
        plan.P99LimitUs,
        context.Settings.Sync.Word(),
        context.Settings.Threading.Word());
}
