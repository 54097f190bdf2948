using Ante.Load.Measuring;
using Ante.Load.Quoting;

namespace Ante.Load.Capacity;

/// <summary>Quote budgets that keep a venue within what it was seen to carry.</summary>
internal static class ProposedLimits
{
    /// <summary>Lifts a proposal again.</summary>
    public static string[] None => ["quote-budget venue off", "quote-budget class off", "quote-budget member off"];

    /// <summary>
    /// A member gets twice an equal share of the venue's budget, and a class half of it or twice its share of the series, whichever is
    /// more. A burst is what the venue clears in half of the p99 limit, or, if the quotes come in bursts, one whole burst.
    /// </summary>
    /// <returns>Script lines.</returns>
    public static string[] For(double budget, long ceiling, double p99LimitUs, QuoteShape shape, double largestClassShare)
    {
        var venue = TwoDigits(budget);
        var burst = TwoDigits(shape.Burst > 1 ? venue * (double)Timetable.BurstPeriodNs / RunContext.SecondNs : ceiling * p99LimitUs / 2e6);
        long Part(double share) => TwoDigits(Math.Min(1, share) * venue);
        string Line(string scope, long rate) => $"quote-budget {scope} {rate} burst={Math.Min(rate, burst)}";

        var (eachClass, eachMember) = (Part(Math.Max(0.5, 2 * largestClassShare)), Part(2.0 / shape.Streamers));
        return [Line("venue", venue), Line("class", eachClass), Line("member", eachMember)];
    }

    private static long TwoDigits(double value)
    {
        var unit = (long)Math.Pow(10, Math.Max(0, Math.Floor(Math.Log10(Math.Max(1, value))) - 1));
        return Math.Max(1, (long)value / unit * unit);
    }
}
