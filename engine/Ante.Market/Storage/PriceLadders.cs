using System.Numerics;

namespace Ante.Market.Storage;

/// <summary>Where a rank is in its ladder: its page, and its bit there.</summary>
internal readonly record struct PricePlace(int Page, uint Bit);

/// <summary>
/// Sorted maps from a rank to an item's index, all sharing one pool. Neighbouring prices share a page, so in a deep book a price
/// comes and goes by one bit, and the tree of pages seldom changes. A price that is alone costs one page, whatever the range. A
/// vacant rank may keep its item, to be used again, for as long as its page lasts.
/// </summary>
internal readonly struct PriceLadders(int capacity)
{
    private const int PageBits = 5;
    private const int SlotMask = (1 << PageBits) - 1;
    private const int RecentPages = 4096;

    private readonly Ladders<Page> pages = new(capacity);

    // Pages that were used lately, by a hash of their keys, which saves a walk down the tree. No key is 0.
    private readonly (long Key, int Page)[] recent = new (long, int)[RecentPages];

    /// <summary>The item at a rank, 0 if there is none. The caller must leave one there.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref int Occupy(ref PriceLadder ladder, int rank, out PricePlace place)
    {
        var step = rank >> ladder.Shift;
        var key = ladder.FirstKey + (step >> PageBits);
        ref var hint = ref HintFor(key);
        if (hint.Key != key)
            hint = (key, pages.FindOrAdd(ref ladder.Pages, key));

        place = new PricePlace(hint.Page, 1u << step);
        ref var page = ref pages[place.Page];
        page.Occupied |= place.Bit;
        return ref page.Items[step & SlotMask];
    }

    /// <summary>The item at a rank if its page was used lately, or else 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Glance(in PriceLadder ladder, int rank)
    {
        var key = ladder.FirstKey + (rank >> ladder.Shift >> PageBits);
        return HintFor(key) is var hint && hint.Key == key ? pages[hint.Page].Items[rank >> ladder.Shift & SlotMask] : 0;
    }

    public ref int ItemAt(PricePlace place) => ref pages[place.Page].Items[BitOperations.Log2(place.Bit)];

    /// <returns>True if that leaves the whole page vacant, and then it must be dropped.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool VacateIf(bool condition, PricePlace place) =>
        (pages[place.Page].Occupied &= ~(place.Bit & (uint)-Branchless.OneIf(condition))) == 0;

    /// <returns>The items that its vacant ranks had kept, among zeros, until the next page is made.</returns>
    public ReadOnlySpan<int> Drop(ref PriceLadder ladder, int page)
    {
        HintFor(pages.KeyOf(page)) = default;
        pages.Remove(ref ladder.Pages, page);
        return pages[page].Items;
    }

    /// <summary>The item at the next lower rank that is occupied, or 0.</summary>
    public int Below(PricePlace place) => (pages[place.Page].Occupied & (place.Bit - 1)) is not 0 and var lower
        ? pages[place.Page].Items[BitOperations.Log2(lower)]
        : HighestIn(pages.Below(place.Page));

    public int Highest(in PriceLadder ladder) => HighestIn(ladder.Pages.Top);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref (long Key, int Page) HintFor(long key) => ref recent[(int)key & (RecentPages - 1)];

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
