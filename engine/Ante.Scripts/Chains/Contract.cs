using Ante.Market.Listing;

namespace Ante.Scripts.Chains;

/// <summary>A series and the specialist's quote in it. An absent side is empty, and both are when it cannot be quoted.</summary>
internal sealed record Contract(string Symbol, OccSymbol Terms, Level Bid, Level Offer)
{
    /// <summary>The file's implied volatility, as a fraction.</summary>
    public double? Vol { get; init; }

    public string Root => Symbol[..Terms.RootLength];

    public bool IsQuoted => !Offer.IsEmpty;

    /// <summary>In dollars. No bid counts as zero.</summary>
    public double Middle => (double)(Bid.Price.Dollars + Offer.Price.Dollars) / 2;

    public IEnumerable<Level> QuotedSides => new[] { Bid, Offer }.Where(side => !side.IsEmpty);
}
