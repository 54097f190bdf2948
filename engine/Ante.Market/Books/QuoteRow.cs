using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Ante.Market.Books;

/// <summary>One side of a participant's quote. With rank 0 it is not in the book, though a joined side may still have size.</summary>
internal readonly record struct RestingQuote(int Rank, int Size, long Arrival);

/// <summary>
/// One side's quotes in one series, with a slot for each participant: all the ranks, then all the sizes, then all the arrivals.
/// The best price and its size come from a vector scan, so a quote costs the same wherever it lands, and no branch can be
/// mispredicted. The memory belongs to the class's <see cref="QuoteSlab"/>.
/// </summary>
internal readonly unsafe struct QuoteRow(int* ranks, int width)
{
    public const int IntsPerSlot = 4;
    public const int Lanes = 8;

    public int Width => width;

    private int* Sizes => ranks + width;

    private long* Arrivals => (long*)(ranks + 2 * width);

    public RestingQuote this[Party party]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(ranks[SlotOf(party)], Sizes[party.Slot], Arrivals[party.Slot]);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        set => (ranks[SlotOf(party)], Sizes[party.Slot], Arrivals[party.Slot]) = value;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public RestingQuote Pull(Party party)
    {
        var quote = this[party];
        ranks[party.Slot] = Sizes[party.Slot] = 0;
        return quote;
    }

    /// <returns>The size left.</returns>
    public int Decrement(Party party, int size)
    {
        var left = Sizes[SlotOf(party)] -= size;
        Invariant.Require(left >= 0, "no quote trades beyond its size");
        if (left == 0)
            ranks[party.Slot] = 0;
        return left;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int BestRank()
    {
        var best = Vector256.Load(ranks);
        for (var slot = Lanes; slot < width; slot += Lanes)
            best = Vector256.Max(best, Vector256.Load(ranks + slot));

        var half = Vector128.Max(best.GetLower(), best.GetUpper());
        half = Vector128.Max(half, Vector128.Shuffle(half, Vector128.Create(2, 3, 0, 1)));
        return Vector128.Max(half, Vector128.Shuffle(half, Vector128.Create(1, 0, 3, 2))).ToScalar();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int SizeAt(int rank)
    {
        var total = Vector256<int>.Zero;
        for (var slot = 0; slot < width; slot += Lanes)
            total += Vector256.Equals(Vector256.Load(ranks + slot), Vector256.Create(rank)) & Vector256.Load(Sizes + slot);
        return Vector256.Sum(total);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void PrefetchFor(Party party)
    {
        Prefetch.Line(ranks);
        Prefetch.Line(Sizes);
        Prefetch.Line(Arrivals + party.Slot);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int SlotOf(Party party)
    {
        Invariant.Require(party.Slot < width, "every participant has a slot");
        return party.Slot;
    }
}
