namespace Ante.AutoQuote.Pricing;

/// <summary>The underlying's price, with its logarithm taken once for a whole class.</summary>
internal readonly record struct Spot(double Dollars, double Log)
{
    public Spot(double dollars)
        : this(dollars, Math.Log(dollars))
    {
    }
}
