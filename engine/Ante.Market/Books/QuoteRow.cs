using System.Runtime.Intrinsics;

namespace Ante.Market.Books;

/// <summary>One side of a participant's quote. With rank 0 it is not in the book, though a joined side may still have size.</summary>
internal readonly record struct RestingQuote(int Rank, int Size, long Arrival)
{
    /// <summary>A side that rests at its old price with no more than its old size keeps its time.</summary>
    public RestingQuote FollowedBy(int rank, int size, long now) => new(rank, size, rank == Rank && size <= Size ? Arrival : now);
}

/// <summary>One side of a <see cref="QuoteBoard"/>'s slots. Each is read as a vector, so a scan has no branch to mispredict.</summary>
/// <param name="first">This side's rank in the first slot. Its size follows, and its arrival lies one vector further on.</param>
internal readonly unsafe struct QuoteRow(int* first, int width)
{
    private const int IntsPerSlot = 8;
    private const int IntsToArrival = 4;

    public int Width => width;

    public RestingQuote this[Party party]
    {
        get => new(SlotOf(party)[0], SlotOf(party)[1], *(long*)(SlotOf(party) + IntsToArrival));
        set => (SlotOf(party)[0], SlotOf(party)[1], *(long*)(SlotOf(party) + IntsToArrival)) = value;
    }

    public RestingQuote Pull(Party party)
    {
        var quote = this[party];
        this[party] = default;
        return quote;
    }

    /// <returns>The size left.</returns>
    public int Decrement(Party party, int size)
    {
        var left = this[party].Size - size;
        Invariant.Require(left >= 0, "no quote trades beyond its size");
        this[party] = left == 0 ? default : this[party] with { Size = left };
        return left;
    }

    public int BestRank()
    {
        var best = Vector128<int>.Zero;
        for (var slot = 0; slot < width; slot++)
            best = Vector128.Max(best, Vector128.Load(first + IntsPerSlot * slot));
        return best[0];
    }

    public int SizeAt(int rank)
    {
        var (total, wanted) = (Vector128<int>.Zero, Vector128.Create(rank));
        for (var slot = 0; slot < width; slot++)
        {
            var quote = Vector128.Load(first + IntsPerSlot * slot);
            total += quote & Vector128.Equals(Vector128.Shuffle(quote, Vector128<int>.Zero), wanted);
        }

        return total[1];
    }

    private int* SlotOf(Party party)
    {
        Invariant.Require(party.Slot < width, "every participant has a slot");
        return first + IntsPerSlot * party.Slot;
    }
}
