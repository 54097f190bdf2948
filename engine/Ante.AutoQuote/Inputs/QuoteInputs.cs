using System.Collections.Frozen;

namespace Ante.AutoQuote.Inputs;

/// <summary>What a participant gives the auto-quote for one class. Volatilities and rates are yearly fractions: 0.3 is 30%.</summary>
internal sealed record QuoteInputs
{
    /// <summary>At the money, for every series that has none of its own.</summary>
    public double? Vol { get; init; }

    /// <summary>By OCC symbol.</summary>
    public IReadOnlyDictionary<string, double> SeriesVols { get; init; } = FrozenDictionary<string, double>.Empty;

    /// <summary>What volatility gains for each unit of the logarithm of the strike over the underlying's price.</summary>
    public double Skew { get; init; }

    public double Rate { get; init; }

    /// <summary>Dividends that are paid evenly through the year, as an index's nearly are.</summary>
    public double Yield { get; init; }

    public Dividends Dividends { get; init; } = Dividends.None;

    /// <summary>Null for the custom of the class's kind: European for an index, else American.</summary>
    public Exercise? Exercise { get; init; }

    /// <summary>The least that the offer is above the bid, in dollars.</summary>
    public double Width { get; init; } = 0.10;

    public int Size { get; init; } = 20;

    /// <summary>The underlying's price for as long as the feed gives none.</summary>
    public double? Underlying { get; init; }

    /// <summary>Why nothing can be quoted from these, or null.</summary>
    public string? Problem => this switch
    {
        { Vol: not (null or (>= ImpliedVol.Least and <= ImpliedVol.Most)) } => "vol must be from 0.01 to 5, where 0.3 is 30%",
        { Skew: not (>= -10 and <= 10) } => "skew must be from -10 to 10",
        { Rate: not (>= -0.1 and <= 0.25) } => "rate must be from -0.1 to 0.25, where 0.04 is 4%",
        { Yield: not (>= 0 and <= 0.25) } => "yield must be from 0 to 0.25, where 0.02 is 2%",
        { Width: not (>= 0.0001 and <= 1000) } => "width must be from 0.0001 to 1,000",
        { Size: < 1 or > Schema.MaxSize } => "size must be from 1 to 999,999",
        { Underlying: not (null or (>= 0.0001 and <= 99_999.99)) } => "underlying must be from 0.0001 to 99,999.99",
        _ => Dividends.Problem,
    };
}
