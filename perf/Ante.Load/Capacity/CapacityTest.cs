using Ante.Load.Measuring;
using Ante.Load.Quoting;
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
    private const int OtherTrials = 4;
    private const int MostProposals = 3;

    // A refused quote is still received, journalled and answered, so a budget must leave room for those.
    private const double FirstProposal = 2.0 / 3;
    private const double NextProposal = 0.8;
    private const double OfferedOverProposal = 1.2;

    private readonly double slice = plan.Seconds / (RateSearch.UsualTrials + OtherTrials);
    private readonly Dictionary<Trial, ClassTraffic[]> traffic = new(ReferenceEqualityComparer.Instance);

    public CapacityReport Run()
    {
        var machine = Machine.This(OtherWork.Outlasts(context, plan.Seconds));

        // Half of the wire's time comes before the search and half after, so that a machine that drifts moves both.
        var wire = MeasureWire();
        var report = Search(machine);
        report = report with
        {
            WireQuotesPerSecond = (wire + MeasureWire()) / 2,
            TradersThatFit = new Headcount(context, plan, slice / 2).Find(report.QuotesPerSecond),
        };
        return plan.SoakSeconds > 0 && report.Passes
            ? report with { Soak = new Soak(context, plan).Run(report.QuotesPerSecond / 2) }
            : report;
    }

    private long MeasureWire()
    {
        var wire = WireRate.QuotesPerSecond(context, plan.Shape, slice / 2);
        context.Progress($"wire: {wire:N0} quotes/s reach a receiver that does nothing");
        return wire;
    }

    private CapacityReport Search(Machine machine)
    {
        context.Progress($"listing {plan.Floor.SeriesCount:N0} series");
        using var venue = TestVenue.WithoutSnapshots(context, plan.Floor);
        var runner = new TrialRunner(venue, plan.Shape, plan.P99LimitUs);
        runner.WarmUp();
        var flatOut = runner.RunFlatOut(slice);
        context.Progress($"flat out: {flatOut.QuotesPerSecond:N0} quotes/s");

        var trials = RateSearch.Run(flatOut.QuotesPerSecond, rate => Run(venue, runner, rate));
        var best = trials.Where(trial => trial.Holds).MaxBy(trial => trial.QuotesPerSecond);
        var (capacity, lost) = (best?.QuotesPerSecond ?? 0, flatOut.Lost + trials.Sum(trial => trial.Lost));
        var (proposed, effect) = capacity == 0 || lost > 0 ? ([], null) : FindLimits(venue, runner, capacity, flatOut.QuotesPerSecond);
        return new CapacityReport(
            capacity,
            WireQuotesPerSecond: 0,
            lost + (effect?.Lost ?? 0),
            best?.Latency.P99Us ?? 0,
            flatOut.Limit!,
            (best ?? flatOut).AbbosPerQuote,
            TradersThatFit: 0,
            plan.UpdatesPerSecond,
            proposed,
            Workload(),
            flatOut,
            [.. trials],
            best is null ? [] : traffic[best],
            effect,
            Soak: null,
            machine);
    }

    private Trial Run(TestVenue venue, TrialRunner runner, long rate)
    {
        venue.Folder.DiscardHistory();
        var trial = runner.Run(rate, slice);
        traffic[trial] = runner.TrafficByClass();
        context.Progress($"{rate,12:N0} quotes/s: p99 {trial.Latency.P99Us,10:N0} µs, {trial.Fault ?? "holds"}");
        return trial;
    }

    /// <summary>
    /// A proposal is lowered until it holds with more offered than it allows. Given limits are tried once, at that first load.
    /// </summary>
    private (string[] Proposed, LimitsEffect? Effect) FindLimits(TestVenue venue, TrialRunner runner, long capacity, long ceiling)
    {
        // Each partition applies a budget by itself.
        var shares = plan.Floor.Partitions;
        var largestClass =
            Math.Min(1, shares * plan.Floor.Chain.Classes.Max(listed => listed.Contracts.Count) / (double)plan.Floor.SeriesCount);
        for (var (budget, count) = (FirstProposal * capacity, 1); ; (budget, count) = (NextProposal * budget, count + 1))
        {
            var proposed = ProposedLimits.For(budget / shares, ceiling / shares, plan.P99LimitUs, plan.Shape, largestClass);
            var limits = plan.Limits ?? Read(proposed);
            var effect = TryLimits(venue, runner, Math.Max(1, (long)(OfferedOverProposal * budget)), limits);
            if (plan.Limits is not null || effect.With.Holds || effect.Lost > 0 || count == MostProposals)
                return (proposed, effect);
            venue.Send(Read(ProposedLimits.None).Inputs);
        }
    }

    private LimitScript Read(string[] lines) => LimitScript.Read(TextSource.FromText("the proposal", string.Join('\n', lines)), plan.Floor);

    private LimitsEffect TryLimits(TestVenue venue, TrialRunner runner, long rate, LimitScript limits)
    {
        context.Progress($"without and with the {(plan.Limits is null ? "proposed" : "given")} limits:");
        var without = RateSearch.WithSecondTry(() => Run(venue, runner, rate));
        venue.Send(limits.Inputs);

        // Refusing is code that has not run yet, and the buckets start full.
        runner.Run(rate, Math.Min(slice, 1));
        var with = RateSearch.WithSecondTry(() => Run(venue, runner, rate));
        return new LimitsEffect(limits.Lines, plan.Limits is null, without, with, runner.RunFlatOut(slice / 2), traffic[with]);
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
        context.Settings.ThreadingHere.Word(),
        plan.Floor.Partitions);
}
