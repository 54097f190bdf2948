namespace Ante.Market.Trading;

/// <summary>
/// The short way for nearly every quote: a sound one that reaches nothing, in an open series with no stop to elect, from someone who
/// has neither joined nor been joined there. All that the rules then ask is that it rests and that the ABBO is published, which needs
/// only the series' quote board. Any other is left to <see cref="Quoting"/>, as is a participant's first in a class, and his first
/// after a purge.
/// </summary>
internal sealed class QuietQuoting(Catalog catalog, Settlement settlement, EventStream stream, MarketClock clock)
{
    /// <returns>False, with nothing changed, if the quote is not such a one.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryQuote(Member sender, SeriesId id, QuoteBoard board, SentQuote sent)
    {
        if (board.IsNone || !sender.IsQuotingIn(board.Class, out var party) || !board.IsQuietFor(party))
            return false;
        if (!catalog.TermsOf(board.Class).Accept(sent, out var quote) || board.CouldBeReachedBy(quote))
            return false;

        board.NoteQuoteBy(party);
        var published = board.Abbo;
        var abbo = published.After(board.Replace(party, quote, clock.NextArrival()), quote);
        if (abbo.HasEmptiedSide)
        {
            settlement.Finish(catalog[id]);
            return true;
        }

        board.Abbo = abbo;
        var (bid, offer) = abbo.Levels;
        stream.AppendAbboIf(!abbo.IsSameAs(published), id, bid, offer, clock);
        return true;
    }
}
