namespace Ante.Market.Books;

/// <summary>Participants, as 32 bits. Slots that are 32 apart share one, so it may hold more than were added, but never fewer.</summary>
internal readonly record struct PartySet(uint Bits)
{
    public static PartySet All => new(uint.MaxValue);

    public bool MayHave(Party party) => (Bits >> party.Slot & 1) != 0;

    public PartySet With(Party party) => new(Bits | 1u << party.Slot);
}
