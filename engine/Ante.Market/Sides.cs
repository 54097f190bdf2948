namespace Ante.Market;

/// <summary>
/// What lets one side's code serve both. A price's rank is higher the better it is for its side, so books sort and scan ranks
/// with no branch on the side. Rank 0 is no price at all, and the top rank is a market order's.
/// </summary>
internal static class Sides
{
    public const int TopRank = (1 << 30) - 1;

    public static ReadOnlySpan<Side> Both => [Side.Buy, Side.Sell];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int RankOf(this Side side, Price price) => price.Value ^ Flip(side);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Price PriceAt(this Side side, int rank) => new(rank ^ Flip(side));

    /// <summary>The limit that stands for a market order: it reaches every price, and ranks ahead of every limit.</summary>
    public static Price MarketPrice(this Side side) => side.PriceAt(TopRank);

    /// <summary>Whether a buyer, or seller, with this limit would trade at the price.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Reaches(this Price limit, Price price, Side side) => !price.IsBetterThan(limit, side);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Reaches(this Price limit, Level otherSide, Side side) =>
        !otherSide.IsEmpty && limit.Reaches(otherSide.Price, side);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Flip(Side side) => ((int)side >> 1) & TopRank;
}
