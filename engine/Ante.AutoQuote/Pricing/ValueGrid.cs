namespace Ante.AutoQuote.Pricing;

/// <summary>One option's values at every price of the underlying, now and a little later, so that a quote needs no solving.</summary>
internal sealed class ValueGrid
{
    // A grid that waits to be renewed decays on along its line, but only so far.
    private const double MostLives = 4;

    private OptionTerms option;
    private Mesh mesh;
    private double[] now = [];
    private double[] later = [];

    /// <summary>For how many years after it was solved it holds.</summary>
    public double Life { get; private set; }

    /// <param name="age">The years since it was solved.</param>
    public double ValueAt(Spot spot, double age = 0)
    {
        if (age >= option.Years)
            return option.Payoff(spot.Dollars);

        var (first, second) = (mesh.Interpolate(now, spot), mesh.Interpolate(later, spot));
        return Math.Max(first + (second - first) * double.MinNative(age / Life, MostLives), option.Floor(spot.Dollars));
    }

    public void Keep(in OptionTerms solved, in Mesh over, ReadOnlySpan<double> valuesNow, ReadOnlySpan<double> valuesLater, double life)
    {
        if (now.Length < over.Count)
            (now, later) = (new double[over.Count], new double[over.Count]);
        valuesNow[..over.Count].CopyTo(now);
        valuesLater[..over.Count].CopyTo(later);
        (option, mesh, Life) = (solved, over, life);
    }

    public void KeepExpired(in OptionTerms expired) => (option, Life) = (expired, double.PositiveInfinity);
}
