namespace Ante.Market.Trading;

/// <summary>A mass quote is that many quotes in order, with one answer that lists those refused.</summary>
internal sealed class MassQuoting(Catalog catalog, Quoting quoting, MemberEvents events)
{
    // A chain's books do not fit the nearest caches, so each series is fetched this many quotes ahead, and then its quote rows.
    private const int SeriesAhead = 6;
    private const int RowsAhead = 3;

    private readonly Series?[] named = new Series?[Schema.MaxMassQuoteEntries + SeriesAhead];
    private readonly Refusal[] refusals = new Refusal[Schema.MaxMassQuoteEntries];

    public void Quote(Member sender, in MassQuoteDecoder massQuote)
    {
        var (count, refused) = (0, 0);
        foreach (var quote in massQuote.Quotes)
            named[count++] = catalog.Peek(quote.Series);

        var index = 0;
        foreach (var quote in massQuote.Quotes)
        {
            FetchAhead(sender, index);
            var (bid, offer) = (QuotedSide.Of(quote.BidPrice, quote.BidSize), QuotedSide.Of(quote.OfferPrice, quote.OfferSize));
            var refusal = catalog.Find(quote.Series) is { } series ? quoting.Quote(sender, series, bid, offer) : RejectReason.UnknownSeries;
            if (refusal is { } reason)
                refusals[refused++] = new Refusal((ushort)index, reason);
            index++;
        }

        events.MassQuoteAnswer(sender.Id, massQuote.CommandNumber, count - refused, refusals.AsSpan(0, refused));
    }

    private void FetchAhead(Member sender, int index)
    {
        if (named[index + SeriesAhead] is { } later)
            Prefetch.Start(later);
        if (named[index + RowsAhead] is { } soon && soon.Class.PartyOf(sender) is { } party)
        {
            soon.Bids.Quotes.PrefetchFor(party);
            soon.Offers.Quotes.PrefetchFor(party);
        }
    }
}
