namespace Ante.AutoQuote.Pricing;

/// <summary>Finds the volatility at which the pricer gives an option a price.</summary>
internal sealed class ImpliedVol
{
    public const double Least = 0.01;
    public const double Most = 5;

    private const double CloseEnough = 0.0005;
    private const double Stride = 1.5;
    private const int MostRefinements = 30;

    private readonly Pricer pricer = new();
    private readonly ValueGrid grid = new();

    public double ValueOf(in OptionTerms option, Spot spot)
    {
        pricer.Solve(option, grid);
        return grid.ValueAt(spot);
    }

    /// <param name="option">Its volatility is the first guess.</param>
    /// <returns>Null if no volatility in range gives that price.</returns>
    public double? Find(OptionTerms option, Spot spot, double price)
    {
        (double Vol, double Excess) Try(double vol) => (vol, ValueOf(option with { Vol = vol }, spot) - price);

        var (one, other) = (Try(option.Vol), (Vol: option.Vol, Excess: 0.0));
        do
        {
            var next = Math.Clamp(one.Excess > 0 ? one.Vol / Stride : one.Vol * Stride, Least, Most);
            if (next == one.Vol)
                return null;
            (one, other) = (Try(next), one);

            // Once less volatility no longer lowers the value, the price is below what exercise alone is worth.
            if (one.Excess > CloseEnough && other.Excess - one.Excess < CloseEnough && other.Excess > 0)
                return null;
        }
        while (one.Excess > 0 == other.Excess > 0);

        // False position, in which an end that stays counts for half (the Illinois rule).
        for (var tries = 0; tries < MostRefinements && Math.Abs(one.Excess) > CloseEnough; tries++)
        {
            var between = Try(one.Vol - one.Excess * (one.Vol - other.Vol) / (one.Excess - other.Excess));
            (one, other) = (between, between.Excess > 0 == one.Excess > 0 ? (other.Vol, other.Excess / 2) : one);
        }

        return one.Vol;
    }
}
