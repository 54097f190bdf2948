namespace Ante.Market.Protections;

/// <summary>Whom a protection is for, and in which class; in all of them if there is none.</summary>
internal readonly record struct Scope(Member Member, OptionClass? Class = null)
{
    /// <summary>Empty unless he is a participant there.</summary>
    public ReadOnlySpan<Seat> Seats
    {
        get
        {
            if (Class is null)
                return Member.Seats;
            if (Class.PartyOf(Member) is not { } party)
                return [];
            return Class.Seats.Slice(party.Slot, 1)!;
        }
    }
}
