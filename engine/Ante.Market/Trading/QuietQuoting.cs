using System.Runtime.CompilerServices;

namespace Ante.Market.Trading;

/// <summary>
/// The short way for nearly every quote: a sound one that reaches nothing, in an open series with no stop to elect and no joiner.
/// All that the rules then ask is that it rests and that the ABBO is published, which needs only the series' quote board. Any
/// other quote is left to <see cref="Quoting"/>, as is a participant's first in a class, and his first after a purge.
/// </summary>
internal sealed class QuietQuoting(Catalog catalog, Settlement settlement, PublicFeed feed, MarketClock clock)
{
    /// <returns>False, with nothing changed, if the quote is not such a one.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryQuote(Member sender, SeriesId id, QuotedSide bid, QuotedSide offer)
    {
        var board = catalog.BoardOf(id);
        if (board.IsNone || !board.IsQuiet)
            return false;

        var optionClass = catalog[board.Class];
        var settings = optionClass.Settings;
        if (optionClass.QuotingPartyOf(sender) is not { } party)
            return false;
        if (offer.IsAbsent || !bid.IsSound(settings) || !offer.IsSound(settings))
            return false;

        var quote = new TwoSides(bid.RankOn(Side.Buy), bid.Size, offer.RankOn(Side.Sell), offer.Size);
        if (board.CouldBeReachedBy(quote))
            return false;

        board.NoteQuoteBy(party);
        var abbo = board.Abbo.After(board.Replace(party, quote, clock.NextArrival()), quote);
        if (abbo.HasEmptiedSide)
        {
            settlement.Finish(catalog[id]);
        }
        else if (!abbo.IsSameAs(board.Abbo))
        {
            board.Abbo = abbo;
            feed.Abbo(id, abbo.Bid.ToLevel(Side.Buy), abbo.Offer.ToLevel(Side.Sell));
        }

        return true;
    }
}
