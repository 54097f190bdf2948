namespace Ante.Market.Trading;

/// <summary>A mass quote is that many quotes in order, with one answer that lists those refused.</summary>
internal sealed class MassQuoting(Catalog catalog, Quoting quoting, MemberEvents events)
{
    private readonly Entry[] entries = new Entry[Schema.MaxMassQuoteEntries];
    private readonly Refusal[] refusals = new Refusal[Schema.MaxMassQuoteEntries];

    public void Quote(Member sender, in MassQuoteDecoder massQuote)
    {
        var quotes = DecodeAndPrefetch(sender.LastParty, massQuote);
        var refused = 0;
        for (var index = 0; (index += QuoteWhileQuiet(sender, quotes[index..])) < quotes.Length; index++)
        {
            if (quoting.QuoteOtherwise(sender, quotes[index].Series, quotes[index].Sides) is { } reason)
                refusals[refused++] = new Refusal((ushort)index, reason);
        }

        events.MassQuoteAnswer(sender.Id, massQuote.CommandNumber, quotes.Length - refused, refusals.AsSpan(0, refused));
    }

    /// <summary>A chain's quotes do not fit the nearest caches, so all are asked for at once instead of waited for one by one.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private ReadOnlySpan<Entry> DecodeAndPrefetch(Party likely, in MassQuoteDecoder massQuote)
    {
        var (decoded, count) = (entries, 0);
        foreach (var quote in massQuote.Quotes)
        {
            ref var entry = ref decoded[count++];
            entry.Sides = new SentQuote(quote.Sides);
            entry.Series = quote.Series;
            entry.Board = catalog.BoardOf(quote.Series);
            entry.Board.PrefetchFor(likely);
        }

        return decoded.AsSpan(0, count);
    }

    /// <summary>A loop of its own, so that the rules' long way takes none of its registers.</summary>
    /// <returns>How many went the short way.</returns>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private int QuoteWhileQuiet(Member sender, ReadOnlySpan<Entry> quotes)
    {
        var count = 0;
        while (count < quotes.Length && quoting.TryQuietly(sender, quotes[count].Series, quotes[count].Board, quotes[count].Sides))
            count++;
        return count;
    }

    private struct Entry
    {
        public SentQuote Sides;
        public QuoteBoard Board;
        public SeriesId Series;
    }
}
