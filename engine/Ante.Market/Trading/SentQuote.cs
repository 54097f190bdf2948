using System.Runtime.Intrinsics;

namespace Ante.Market.Trading;

/// <summary>Both sides of a quote as they lie in its message, a price and then a size, in one vector.</summary>
internal readonly struct SentQuote(ReadOnlySpan<byte> sides)
{
    public Vector128<int> Lanes { get; } = Vector128.Create(sides).AsInt32();

    public QuotedSide Bid => new(new Price(Lanes[0]), Lanes[1]);

    public QuotedSide Offer => new(new Price(Lanes[2]), Lanes[3]);

    public bool IsPull => Bid.IsAbsent && Offer.IsAbsent;
}
