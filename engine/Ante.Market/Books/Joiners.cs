namespace Ante.Market.Books;

/// <summary>The traders who have joined the specialist's quote in one series, in order of their latest join.</summary>
internal struct Joiners
{
    private Party[] parties;
    private int count;

    public readonly bool IsEmpty => count == 0;

    public readonly ReadOnlySpan<Party> InOrder => IsEmpty ? [] : parties.AsSpan(0, count);

    /// <summary>The joiners, and if there are any, the specialist whom they follow.</summary>
    public readonly PartySet Involved
    {
        get
        {
            var involved = default(PartySet);
            foreach (var party in InOrder)
                involved = involved.With(party).With(Party.Specialist);
            return involved;
        }
    }

    public void MakeRoomFor(int participants) => Array.Resize(ref parties, participants);

    public void Add(Party party)
    {
        Remove(party);
        parties[count++] = party;
    }

    /// <returns>Whether he had joined.</returns>
    public bool Remove(Party party)
    {
        var place = IsEmpty ? -1 : InOrder.IndexOf(party);
        if (place >= 0)
            Array.Copy(parties, place + 1, parties, place, --count - place);
        return place >= 0;
    }

    public void Clear() => count = 0;
}
