using System.Runtime.Intrinsics;

namespace Ante.Market.Books;

/// <summary>
/// A bid and an offer, each a rank and a size, in one vector. Both sides are worked on at once, and with no branch on where a quote
/// stands, which no processor could predict.
/// </summary>
internal readonly struct TwoSides(Vector128<int> lanes)
{
    private readonly Vector128<int> lanes = lanes;

    public TwoSides(int bidRank, int bidSize, int offerRank, int offerSize)
        : this(Vector128.Create(bidRank, bidSize, offerRank, offerSize))
    {
    }

    public RankedSize Bid => new(lanes[0], lanes[1]);

    public RankedSize Offer => new(lanes[2], lanes[3]);

    /// <summary>Whether a side has a rank but no size.</summary>
    public bool HasEmptiedSide => Vector128.AndNot(Vector128.Equals(Sizes, default), Vector128.Equals(Ranks, default)) != default;

    private Vector128<int> Ranks => Vector128.Shuffle(lanes, Vector128.Create(0, 0, 2, 2));

    private Vector128<int> Sizes => Vector128.Shuffle(lanes, Vector128.Create(1, 1, 3, 3));

    /// <summary>Each side as a price and a size, both 0 if it is empty.</summary>
    public (Level Bid, Level Offer) Levels
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            var priced = Vector128.AndNot(lanes ^ RanksOfPrices, Vector128.Equals(lanes, default));
            return (new(new(priced[0]), (uint)priced[1]), new(new(priced[2]), (uint)priced[3]));
        }
    }

    /// <summary>What turns both sides' prices into their ranks, and back.</summary>
    public static Vector128<int> RanksOfPrices => Vector128.Create(0, 0, Sides.TopRank, 0);

    /// <summary>Whether a limit on that side meets the other side of this. A market order's always does.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsReachedBy(Side side, Price limit)
    {
        var otherRank = lanes[2];
        Branchless.SetIf(side == Side.Sell, ref otherRank, lanes[0]);
        return side.RankOf(limit) + otherRank >= Sides.TopRank;
    }

    public bool IsSameAs(TwoSides other) => lanes == other.lanes;

    /// <summary>Whether either side meets its own other side or the ABBO's, or ranks at or above a window's reach.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Reaches(TwoSides abbo, TwoSides windows)
    {
        var otherSides = Vector128.Shuffle(Vector128.Max(lanes, abbo.lanes), Vector128.Create(2, 2, 0, 0));
        return Vector128.GreaterThanOrEqualAny(Ranks, Vector128.Min(windows.Ranks, Vector128.Create(Sides.TopRank) - otherSides));
    }

    /// <summary>All ones for each side that is at its old price with no more than its old size.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector128<long> KeepsTimeOf(TwoSides old) =>
        Vector128.AndNot(Vector128.Equals(Ranks, old.Ranks), Vector128.GreaterThan(Sizes, old.Sizes)).AsInt64();

    /// <summary>This best bid and offer once one quote has replaced another. A side where the old one was alone is emptied.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TwoSides After(TwoSides old, TwoSides quote)
    {
        var best = Vector128.Max(Ranks, quote.Ranks);
        var sizes = At(best) - old.At(best) + quote.At(best);
        return new TwoSides(Vector128.ConditionalSelect(Vector128.Create(-1, 0, -1, 0), best, sizes));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector128<int> At(Vector128<int> ranks) => lanes & Vector128.Equals(Ranks, ranks);
}
