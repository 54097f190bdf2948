namespace Ante.Market.AutoEx;

/// <summary>Snapshots hold these numbers.</summary>
[Flags]
internal enum ClosingSides : byte
{
    None = 0,
    Bid = 1,
    Offer = 2,
    Both = Bid | Offer,
}

/// <summary>Which sides of each trader's quote in one series would reduce his position. His next quote or join ends that.</summary>
internal sealed class ClosingQuotes
{
    private const int SlotsPerWord = 32;

    // Two bits for each slot.
    private InlineArray8<ulong> bits;

    public bool IsEmpty => !((ReadOnlySpan<ulong>)bits).ContainsAnyExcept(0UL);

    public static ClosingSides MarkOf(Side side) => side == Side.Buy ? ClosingSides.Bid : ClosingSides.Offer;

    public bool Has(Party party, Side side) => (bits[party.Slot / SlotsPerWord] >> (2 * party.Slot) & (ulong)MarkOf(side)) != 0;

    public void Set(Party party, ClosingSides sides)
    {
        ref var word = ref bits[party.Slot / SlotsPerWord];
        word = (word & ~((ulong)ClosingSides.Both << (2 * party.Slot))) | (ulong)sides << (2 * party.Slot);
    }

    public void Clear() => bits = default;

    public void Save(StateWriter state)
    {
        foreach (var word in bits)
            state.Write(word);
    }

    public void Load(StateReader state)
    {
        foreach (ref var word in bits)
            word = state.Read<ulong>();
    }
}
