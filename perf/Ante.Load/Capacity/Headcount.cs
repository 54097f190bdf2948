using Ante.Load.Measuring;
using Ante.Market.Books;

namespace Ante.Load.Capacity;

/// <summary>
/// How many streaming traders fit in each class, if each of them and the specialist updates every series at a given rate.
/// </summary>
internal sealed class Headcount(RunContext context, CapacityPlan plan, double trialSeconds)
{
    public const long MostQuoteSlots = 50_000_000;

    /// <summary>Beside the traders': the operator's, the specialist's, the firm's and the subscriber's.</summary>
    public const int OtherSessions = 4;

    private const int MostVenues = 5;
    private const double Precision = 1.15;

    private readonly double quotesEach = plan.Floor.Open.Length * plan.UpdatesPerSecond;

    /// <summary>
    /// A quote costs more among more traders, so a number above the one that was measured must hold on a server of its own. It tries
    /// the most that the capacity allows, and then bisects by ratio.
    /// </summary>
    public int Find(long capacity)
    {
        var most = Fitting(capacity);
        var (held, failed, traders) = (Math.Min(most, plan.Shape.Streamers - 1), most + 1, most);
        for (var venues = 0; venues < MostVenues && traders > held && (venues == 0 || failed > Precision * held); venues++)
        {
            (held, failed) = Holds(traders) ? (traders, failed) : (held, traders);
            traders = (int)Math.Sqrt((held + 1.0) * (failed + 1)) - 1;
        }

        return held;
    }

    private int Fitting(double quotesPerSecond)
    {
        var most = Math.Min(Party.MaxParticipants - 1, context.Settings.MaxSessions - OtherSessions);
        return (int)Math.Max(0, Math.Min(most, Math.Min(quotesPerSecond / quotesEach, MostQuoteSlots / plan.Floor.SeriesCount) - 1));
    }

    private bool Holds(int traders)
    {
        using var venue = TestVenue.WithoutSnapshots(context, new Floor(plan.Floor.Chain, traders, firms: 1, plan.Floor.Partitions));
        var runner = new TrialRunner(venue, plan.Shape with { Traders = traders, Joining = 0 }, plan.P99LimitUs);
        runner.WarmUp();
        var rate = (long)Math.Ceiling((traders + 1) * quotesEach);
        var trial = RateSearch.WithSecondTry(() => runner.Run(rate, trialSeconds));
        var fault = trial.Fault ?? (trial.RefusedPerSecond > 0 ? "quotes were refused" : null);
        context.Progress($"{traders} traders, {rate:N0} quotes/s: p99 {trial.Latency.P99Us:N0} µs, {fault ?? "holds"}");
        return fault is null;
    }
}
