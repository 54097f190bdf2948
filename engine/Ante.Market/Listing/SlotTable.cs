namespace Ante.Market.Listing;

/// <summary>A participant's slot by a dense id, in one byte each.</summary>
internal struct SlotTable()
{
    private const byte NoSlot = byte.MaxValue;

    private byte[] slots = [];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool TryFind(int id, out Party party)
    {
        party = new Party((uint)id < (uint)slots.Length ? slots[id] : NoSlot);
        return party.Slot != NoSlot;
    }

    /// <summary>It allocates only for an id above any that it has had.</summary>
    public void Set(int id, Party? party)
    {
        if (slots.Length is var known && id >= known)
        {
            Array.Resize(ref slots, id + 1 + (id / 4));
            slots.AsSpan(known).Fill(NoSlot);
        }

        slots[id] = party?.Slot ?? NoSlot;
    }
}
