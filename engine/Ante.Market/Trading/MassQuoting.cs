using System.Runtime.CompilerServices;

namespace Ante.Market.Trading;

/// <summary>A mass quote is that many quotes in order, with one answer that lists those refused.</summary>
internal sealed class MassQuoting(Catalog catalog, Quoting quoting, MemberEvents events)
{
    private readonly Entry[] entries = new Entry[Schema.MaxMassQuoteEntries];
    private readonly Refusal[] refusals = new Refusal[Schema.MaxMassQuoteEntries];

    public void Quote(Member sender, in MassQuoteDecoder massQuote)
    {
        var quotes = DecodeAndPrefetch(sender, massQuote);
        var refused = 0;
        for (var index = 0; index < quotes.Length; index++)
        {
            if (quoting.Quote(sender, quotes[index].Series, quotes[index].Bid, quotes[index].Offer) is { } reason)
                refusals[refused++] = new Refusal((ushort)index, reason);
        }

        events.MassQuoteAnswer(sender.Id, massQuote.CommandNumber, quotes.Length - refused, refusals.AsSpan(0, refused));
    }

    /// <summary>A chain's quotes do not fit the nearest caches, so all are asked for at once instead of waited for one by one.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private ReadOnlySpan<Entry> DecodeAndPrefetch(Member sender, in MassQuoteDecoder massQuote)
    {
        var count = 0;
        foreach (var quote in massQuote.Quotes)
        {
            catalog.BoardOf(quote.Series).PrefetchFor(sender.LastParty);
            entries[count++] =
                new Entry(quote.Series, QuotedSide.Of(quote.BidPrice, quote.BidSize), QuotedSide.Of(quote.OfferPrice, quote.OfferSize));
        }

        return entries.AsSpan(0, count);
    }

    private readonly record struct Entry(SeriesId Series, QuotedSide Bid, QuotedSide Offer);
}
