namespace Ante.Market.Trading;

/// <summary>
/// The short way for nearly every quote: a sound one that can take and claim nothing, in an open series with no stop to elect, from
/// someone who has neither joined nor been joined there. All that the rules then ask is that it rests and that the ABBO is published,
/// which needs only the series' quote board. Any other is left to <see cref="Quoting"/>, as is a participant's first in a class, and
/// his first after a purge.
/// </summary>
internal sealed class QuietQuoting(Catalog catalog, ClaimBook windows, Settlement settlement, EventStream stream, MarketClock clock)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool CanTake(Member sender, QuoteBoard board, SentQuote sent, out Party party, out TwoSides quote)
    {
        (party, quote) = (default, default);
        return !board.IsNone && sender.IsQuotingIn(board.Class, out party) && board.IsQuietFor(party)
            && catalog.TermsOf(board.Class).Accept(sent, out quote)
            && (!board.CouldBeReachedBy(quote) || ReachesOnlyHisOwnWindows(board, party, quote));
    }

    /// <summary>Puts a quote in his slot, or with no sides empties it, on a board that is quiet for him.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Take(SeriesId id, QuoteBoard board, Party party, TwoSides quote)
    {
        board.NoteQuoteBy(party);
        var published = board.Abbo;
        var abbo = published.After(board.Replace(party, quote, clock.NextArrival()), quote);
        if (abbo.HasEmptiedSide)
        {
            settlement.Finish(catalog[id]);
            return;
        }

        board.Abbo = abbo;
        var (bid, offer) = abbo.Levels;
        stream.AppendAbboIf(!abbo.IsSameAs(published), id, bid, offer, clock);
    }

    /// <summary>When the market moves, quotes go on reaching the windows at its old prices until those close.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool ReachesOnlyHisOwnWindows(QuoteBoard board, Party party, TwoSides quote) =>
        !board.AbboCouldBeReachedBy(quote) && windows.HasClaimedAllReachedBy(board, party, quote);
}
