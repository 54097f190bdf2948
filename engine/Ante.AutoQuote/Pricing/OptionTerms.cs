namespace Ante.AutoQuote.Pricing;

internal enum Exercise
{
    American,
    European,
}

/// <summary>The underlying falls by this amount, that many years from now.</summary>
internal readonly record struct Drop(double Years, double Amount);

/// <summary>All that an option's value depends on, but for the underlying's price. Rates are yearly and continuous.</summary>
/// <param name="Years">To expiry. Zero once it has passed.</param>
/// <param name="Drops">The cash dividends to come before expiry, earliest first.</param>
internal readonly record struct OptionTerms(
    bool IsCall, double Strike, Exercise Exercise, double Years, double Vol, double Rate, double Yield, ReadOnlyMemory<Drop> Drops)
{
    public const double SecondsPerYear = 365 * 24 * 3600;

    /// <summary>Of the logarithm of the underlying's price, in a year.</summary>
    public double Drift => Rate - Yield - Vol * Vol / 2;

    public double Payoff(double spot) => Math.Max(0, IsCall ? spot - Strike : Strike - spot);

    /// <summary>What the option is worth at least, since it may be exercised at once.</summary>
    public double Floor(double spot) => Exercise == Exercise.American ? Payoff(spot) : 0;
}
