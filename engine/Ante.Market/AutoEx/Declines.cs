namespace Ante.Market.AutoEx;

/// <summary>The participants who decline all or part of the execution in hand, and the most that each will take of it.</summary>
internal sealed class Declines(Roster roster, CentralBook central, ModelEvents events)
{
    private readonly (Party Party, long Most)[] declines = new (Party, long)[Party.MaxParticipants];
    private int count;

    public bool AreNone => count == 0;

    public RejectReason? Read(Series series, ExecuteInCrowdDeclinesEntryEnumerator sent)
    {
        if (!series.IsAutoEx)
            return RejectReason.WrongModel;

        foreach (var decline in sent)
        {
            if (roster.Find(decline.Member) is not { } member || series.Class.PartyOf(member) is not { } party || MostOf(party) is not null)
                return RejectReason.BadCrowd;
            if (decline.Most is < 0 or > Schema.MaxSize)
                return RejectReason.BadSize;
            declines[count++] = (party, decline.Most);
        }

        return null;
    }

    public void Clear() => count = 0;

    /// <summary>Null unless he declines.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long? MostOf(Party party)
    {
        foreach (var decline in declines.AsSpan(0, count))
        {
            if (decline.Party == party)
                return decline.Most;
        }

        return null;
    }

    public void NoteTaken(Party party, long size)
    {
        foreach (ref var decline in declines.AsSpan(0, count))
            decline.Most -= decline.Party == party ? size : 0;
    }

    /// <summary>How much of the size shown will not trade.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long SizeAtBest(in BookSide side)
    {
        var size = 0L;
        foreach (var decline in declines.AsSpan(0, count))
            size += Declined(side, decline);
        return size;
    }

    /// <summary>Backing away from a quote breaks the firm quote rule, so the Floor Officials are told.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Tell(Series series, in BookSide side)
    {
        foreach (var decline in declines.AsSpan(0, count))
        {
            if (Declined(side, decline) is > 0 and var size)
                Tell(series.Class.MemberAt(decline.Party), series, side.Side, new Level(side.Best.Price, size));
        }
    }

    private void Tell(Member member, Series series, Side side, Level declined)
    {
        events.Declined(member.Id, member, series, side, declined);
        foreach (var official in roster.AllOf(MemberKind.Official))
            events.Declined(official.Id, member, series, side, declined);
    }

    private long Declined(in BookSide side, (Party Party, long Most) decline)
    {
        var (quote, queue) = (side.Quotes[decline.Party], central.QueueAtTop(side, side.BestRank, decline.Party));
        return Math.Max(0, (quote.Rank == side.BestRank ? quote.Size : 0) + (queue == 0 ? 0 : central[queue].Size) - decline.Most);
    }
}
