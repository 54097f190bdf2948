namespace Ante.Market.Protections;

/// <summary>
/// Pulls a participant's quotes and joins from a class, whatever its series' states. The specialist's joiners go with him, no
/// emergency quote follows, and claims stand. A trader is taken off the wheel too.
/// </summary>
internal sealed class QuotePurge(ChangedSeries changed, MemberEvents events, ModelEvents modelEvents)
{
    public static bool HasAnythingToPull(ReadOnlySpan<Seat> seats)
    {
        foreach (var seat in seats)
        {
            if (seat.Class.Wheel?.Has(seat.Party) == true)
                return true;
            foreach (var series in SeriesToSearch(seat))
            {
                if (series.Board.HasSize(seat.Party) || (seat.Party.IsSpecialist && HasJoinedQuote(series)))
                    return true;
            }

            // Otherwise a flood of purges that the rate limit refuses would each search the class.
            NoteEmpty(seat);
        }

        return false;
    }

    public void Pull(ReadOnlySpan<Seat> seats, PullReason reason)
    {
        foreach (var seat in seats)
            Pull(seat, reason);
    }

    public void Pull(Seat seat, PullReason reason)
    {
        foreach (var series in SeriesToSearch(seat))
            Pull(series, seat.Party, reason);
        NoteEmpty(seat);
        if (seat.Class.Wheel?.SignOff(seat.Party) == true)
            modelEvents.SignedOn(seat, on: false);
    }

    public void Pull(Series series, Party party, PullReason reason)
    {
        PullAlone(series, party, reason);
        while (party.IsSpecialist && series.Joiners.InOrder is [var joiner, ..])
            PullAlone(series, joiner, PullReason.Specialist);
    }

    private static ReadOnlySpan<Series> SeriesToSearch(Seat seat) =>
        seat.MayHaveQuotes || (seat.Party.IsSpecialist && seat.Class.MayHaveJoiners) ? seat.Class.Series : [];

    private static void NoteEmpty(Seat seat)
    {
        seat.MayHaveQuotes = false;
        seat.Class.MayHaveJoiners &= !seat.Party.IsSpecialist;
    }

    private static bool HasJoinedQuote(Series series)
    {
        foreach (var joiner in series.Joiners.InOrder)
        {
            if (series.Board.HasSize(joiner))
                return true;
        }

        return false;
    }

    private void PullAlone(Series series, Party party, PullReason reason)
    {
        // Even a join with no size left is on the series' board, which must be brought up to date.
        if (series.Joiners.Remove(party))
            changed.Add(series);
        if (!series.Board.HasSize(party))
            return;

        series.Bids.Quotes.Pull(party);
        series.Offers.Quotes.Pull(party);
        events.Pulled(series.Class.MemberAt(party).Id, series.Id, reason);
        changed.Add(series);
    }
}
