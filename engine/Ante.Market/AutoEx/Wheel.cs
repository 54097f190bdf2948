namespace Ante.Market.AutoEx;

/// <summary>
/// Whose turn it is to take the other side of a lot. Each lot earns the specialist his percentage, and he takes one whenever that makes
/// a whole, so his share is right however traders come and go. The others go round in an order that the day's seed decides.
/// </summary>
internal sealed class Wheel
{
    private readonly Turn[] traders = new Turn[Party.MaxParticipants];
    private ulong seed;
    private int count;
    private int next;
    private int specialistsPercent;

    public bool Has(Party party) => PlaceOf(party) < count;

    /// <summary>He takes the place that he would have had all day, so signing off and on gains him nothing.</summary>
    /// <returns>False if he was on already.</returns>
    public bool SignOn(Party party)
    {
        if (Has(party))
            return false;

        var (turn, place) = (new Turn(Scramble.Of(seed, party.Slot), party), count++);
        for (; place > 0 && traders[place - 1].Key > turn.Key; place--)
            traders[place] = traders[place - 1];
        traders[place] = turn;
        next += place < next ? 1 : 0;
        return true;
    }

    /// <returns>False if he was not on.</returns>
    public bool SignOff(Party party)
    {
        var place = PlaceOf(party);
        if (place == count)
            return false;

        Array.Copy(traders, place + 1, traders, place, --count - place);
        next -= place < next ? 1 : 0;
        return true;
    }

    public void Shuffle(ulong daysSeed)
    {
        var signedOn = count;
        (seed, count, next, specialistsPercent) = (daysSeed, 0, 0, (int)(Scramble.Of(daysSeed, Party.Specialist.Slot) % 100));
        for (var place = 0; place < signedOn; place++)
            SignOn(traders[place].Party);
    }

    /// <summary>Turns it once for each lot of a trade. The last lot may be a smaller one.</summary>
    /// <returns>Those who get any, with their sizes.</returns>
    public Span<(Party Party, int Size)> Divide(int size, int lot, Schedule schedule, Span<(Party Party, int Size)> shares)
    {
        var (lots, percent) = ((size + lot - 1) / lot, schedule.PercentFor(count));
        var earned = specialistsPercent + (lots * percent);
        var (specialists, isLastHis, others) = (earned / 100, earned % 100 < percent, lots - (earned / 100));
        specialistsPercent = earned % 100;

        var (lacking, takers) = ((lots * lot) - size, 0);
        if (specialists > 0)
            shares[takers++] = (Party.Specialist, (specialists * lot) - (isLastHis ? lacking : 0));
        for (var turn = 0; turn < Math.Min(others, count); turn++)
        {
            var (his, isLast) = ((others - turn + count - 1) / count, !isLastHis && turn == (others - 1) % count);
            shares[takers++] = (traders[(next + turn) % count].Party, (his * lot) - (isLast ? lacking : 0));
        }

        next = others == 0 ? next : ((next + others - 1) % count) + 1;
        return shares[..takers];
    }

    public void Save(StateWriter state)
    {
        state.Write(seed).Write(specialistsPercent).Write(count);
        foreach (var turn in traders.AsSpan(0, count))
            state.Write(turn.Party.Slot);
        state.Write(next);
    }

    public void Load(StateReader state)
    {
        (seed, specialistsPercent) = (state.Read<ulong>(), state.Read<int>());
        for (var left = state.Read<int>(); left > 0; left--)
            SignOn(new Party(state.Read<byte>()));
        next = state.Read<int>();
    }

    private int PlaceOf(Party party)
    {
        var place = 0;
        while (place < count && traders[place].Party != party)
            place++;
        return place;
    }

    private readonly record struct Turn(ulong Key, Party Party);
}
