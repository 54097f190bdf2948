namespace Ante.Market.Books;

/// <summary>The traders who have joined the specialist's quote in one series, in order of their latest join.</summary>
internal struct Joiners
{
    private Party[] parties;
    private int count;

    public readonly bool IsEmpty => count == 0;

    public readonly ReadOnlySpan<Party> InOrder => parties.AsSpan(0, count);

    public void MakeRoomFor(int participants) => Array.Resize(ref parties, participants);

    public void Add(Party party)
    {
        Remove(party);
        parties[count++] = party;
    }

    public void Remove(Party party)
    {
        var place = InOrder.IndexOf(party);
        if (place >= 0)
            Array.Copy(parties, place + 1, parties, place, --count - place);
    }

    public void Clear() => count = 0;
}
