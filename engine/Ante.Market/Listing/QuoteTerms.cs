using System.Runtime.Intrinsics;

namespace Ante.Market.Listing;

/// <summary>
/// A class's least size and its ticks, laid out to check all of a quote at once with no branch. A price is a multiple of a tick
/// exactly when its low bits are zero where the tick's are, and its product with the inverse of the tick's odd part stays small.
/// </summary>
internal readonly struct QuoteTerms
{
    private readonly Vector128<int> least;
    private readonly Vector128<uint> range;
    private readonly Vector128<int> upperBand;

    // For the lower band and the upper, twice over: once for each side.
    private readonly Vector128<uint> lowBits;
    private readonly Vector128<uint> inverses;
    private readonly Vector128<uint> mostProducts;

    /// <summary>Nearly every tick table has one band or two. With more, these terms accept nothing.</summary>
    public QuoteTerms(ClassSettings settings)
    {
        var bands = settings.Ticks.Bands;
        var (lower, upper) = ((uint)bands[0].Tick.Value, (uint)bands[^1].Tick.Value);
        least = Twice(1, (uint)settings.MinQuote).AsInt32();
        range = Twice(bands.Length <= 2 ? (uint)Price.Max.Value - 1 : 0, (uint)(Schema.MaxSize - settings.MinQuote));
        upperBand = Vector128.Create(bands[^1].From.Value);
        lowBits = bands.Length <= 2 ? Twice(LowBitsOf(lower), LowBitsOf(upper)) : Vector128<uint>.AllBitsSet;
        inverses = Twice(InverseOf(OddPartOf(lower)), InverseOf(OddPartOf(upper)));
        mostProducts = Twice(uint.MaxValue / OddPartOf(lower), uint.MaxValue / OddPartOf(upper));
    }

    /// <summary>True if the quote has a sound offer, and a sound bid or none. It says nothing of how the two stand to each other.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Accept(SentQuote sent, out TwoSides quote)
    {
        var lanes = sent.Lanes;
        var absentBid = Vector128.Equals(lanes, Vector128.Create(QuotedSide.NoPrice, 0, 0, 0));
        absentBid &= Vector128.Shuffle(absentBid, Vector128.Create(1, 0, 3, 2)) & Vector128.Create(-1, -1, 0, 0);

        var prices = Vector128.Shuffle(lanes, Vector128.Create(0, 0, 2, 2));
        var isInBand = Vector128.GreaterThan(upperBand, prices) ^ Vector128.Create(0, -1, 0, -1);
        var offTick = (prices.AsUInt32() & lowBits) | Excess(prices.AsUInt32() * inverses, mostProducts);
        var faults = (offTick.AsInt32() & isInBand) | Excess((lanes - least).AsUInt32(), range).AsInt32();

        quote = new TwoSides(Vector128.AndNot(lanes ^ TwoSides.RanksOfPrices, absentBid));
        return Vector128.AndNot(faults, absentBid) == default;
    }

    /// <summary>Not zero where the value is above the most.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<uint> Excess(Vector128<uint> values, Vector128<uint> most) => Vector128.Max(values, most) ^ most;

    private static Vector128<uint> Twice(uint first, uint second) => Vector128.Create(first, second, first, second);

    private static uint LowBitsOf(uint tick) => ~tick & (tick - 1);

    private static uint OddPartOf(uint tick) => tick >> (int)uint.TrailingZeroCount(tick);

    /// <summary>Modulo 2^32, by Newton's method, which doubles the bits that are right at each step.</summary>
    private static uint InverseOf(uint odd)
    {
        var inverse = odd;
        for (var step = 0; step < 4; step++)
            inverse *= 2 - (odd * inverse);
        return inverse;
    }
}
