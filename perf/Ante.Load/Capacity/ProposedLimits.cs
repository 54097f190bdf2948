namespace Ante.Load.Capacity;

/// <summary>Quote budgets that keep a venue within what it was seen to carry.</summary>
internal static class ProposedLimits
{
    private const double VenuesShare = 2.0 / 3;

    /// <summary>
    /// The venue gets two thirds of its capacity, since a refused quote is still received, journalled and answered.
    /// A member gets twice an equal share of that, and a class half of it or twice its
    /// share of the series, whichever is more. A burst is what the venue clears in half of the p99 limit.
    /// </summary>
    /// <returns>Script lines.</returns>
    public static string[] For(long capacity, long ceiling, double p99LimitUs, int streamers, double largestClassShare)
    {
        var venue = TwoDigits(VenuesShare * capacity);
        var burst = TwoDigits(ceiling * p99LimitUs / 2e6);
        long Part(double share) => TwoDigits(Math.Min(1, share) * venue);
        string Line(string scope, long rate) => $"quote-budget {scope} {rate} burst={Math.Min(rate, burst)}";

        return [Line("venue", venue), Line("class", Part(Math.Max(0.5, 2 * largestClassShare))), Line("member", Part(2.0 / streamers))];
    }

    private static long TwoDigits(double value)
    {
        var unit = (long)Math.Pow(10, Math.Max(0, Math.Floor(Math.Log10(Math.Max(1, value))) - 1));
        return Math.Max(1, (long)value / unit * unit);
    }
}
