using Ante.Market.Listing;

namespace Ante.Scripts.Chains;

/// <summary>A series and the specialist's quote in it. An absent side is empty, and both are when it cannot be quoted.</summary>
internal sealed record Contract(string Symbol, OccSymbol Terms, Level Bid, Level Offer)
{
    public string Root => Symbol[..Terms.RootLength];

    public bool IsQuoted => !Offer.IsEmpty;

    public IEnumerable<Level> QuotedSides => new[] { Bid, Offer }.Where(side => !side.IsEmpty);
}
