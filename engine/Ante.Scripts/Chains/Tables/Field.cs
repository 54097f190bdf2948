namespace Ante.Scripts.Chains.Tables;

/// <summary>What a column can hold.</summary>
internal enum Field
{
    Symbol,
    Root,
    Underlying,
    Expiry,
    Strike,
    Type,
    Bid,
    Offer,
    BidSize,
    OfferSize,
    Date,
    Vol,
    UnderlyingPrice,
}
