using System.Numerics;
using System.Runtime.CompilerServices;

namespace Ante.Market.Storage;

/// <summary>
/// Sorted maps from a rank to an item's index, all sharing one pool. Neighbouring prices share a page, so in a deep book a price
/// comes and goes by one bit, and the tree of pages seldom changes. A price that is alone costs one page, whatever the range.
/// </summary>
internal sealed class PriceLadders(int capacity)
{
    private const int PageBits = 5;
    private const int SlotMask = (1 << PageBits) - 1;
    private const int RecentPages = 4096;

    private readonly Ladders<Page> pages = new(capacity);

    // Pages that were used lately, by a hash of their keys. It is checked before it is trusted, and saves a walk down the tree.
    private readonly int[] recent = new int[RecentPages];

    /// <summary>The item at a rank, 0 if there was none. The caller must leave one there.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref int Occupy(ref PriceLadder ladder, int rank, out int page)
    {
        var step = rank >> ladder.Shift;
        var key = (long)ladder.Id << 32 | (uint)(step >> PageBits);
        ref var hint = ref recent[(ladder.Id * 389 + (step >> PageBits)) & (RecentPages - 1)];
        if (hint == 0 || pages.KeyOf(hint) != key || pages[hint].Occupied == 0)
            hint = pages.FindOrAdd(ref ladder.Pages, key);

        ref var found = ref pages[page = hint];
        found.Occupied |= 1u << step;
        return ref found.Items[step & SlotMask];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref int ItemAt(in PriceLadder ladder, int page, int rank) => ref pages[page].Items[rank >> ladder.Shift & SlotMask];

    /// <summary>For a rank whose item has been set to 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Vacate(ref PriceLadder ladder, int page, int rank)
    {
        if ((pages[page].Occupied &= ~(1u << (rank >> ladder.Shift))) == 0)
            pages.Remove(ref ladder.Pages, page);
    }

    /// <summary>The item at the next lower rank, or 0.</summary>
    public int Below(int page, int rank, int shift) => (pages[page].Occupied & ((1u << (rank >> shift)) - 1)) is not 0 and var lower
        ? pages[page].Items[BitOperations.Log2(lower)]
        : HighestIn(pages.Below(page));

    public int Highest(in PriceLadder ladder) => HighestIn(ladder.Pages.Top);

    private int HighestIn(int page) => page == 0 ? 0 : pages[page].Items[BitOperations.Log2(pages[page].Occupied)];

    private struct Page
    {
        public uint Occupied;
        public Slots Items;
    }

    [InlineArray(1 << PageBits)]
    private struct Slots
    {
        private int first;
    }
}
