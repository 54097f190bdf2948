namespace Ante.AutoQuote.Quoting;

/// <summary>Encoded commands that go out together, with quotes packed into as few mass quotes as hold them. Its room is reused.</summary>
internal sealed class CommandBatch
{
    private readonly List<(byte[] Buffer, int Length)> commands = [];
    private readonly (SeriesId Series, TwoPrices Prices, int Size)[] waiting = new (SeriesId, TwoPrices, int)[Schema.MaxMassQuoteEntries];
    private int waitingCount;

    public int Count { get; private set; }

    public Span<byte> this[int place] => commands[place].Buffer.AsSpan(0, commands[place].Length);

    public void Clear() => Count = 0;

    public void Add(ReadOnlySpan<byte> command)
    {
        command.CopyTo(NextBuffer());
        Finish(command.Length);
    }

    /// <summary>Call <see cref="EndQuotes"/> after the last.</summary>
    public void AddQuote(SeriesId series, TwoPrices prices, int size)
    {
        waiting[waitingCount++] = (series, prices, size);
        if (waitingCount == waiting.Length)
            EndQuotes();
    }

    public void EndQuotes()
    {
        if (waitingCount == 0)
            return;

        var quotes = new MassQuoteEncoder(NextBuffer());
        foreach (var (series, prices, size) in waiting.AsSpan(0, waitingCount))
        {
            var quote = quotes.AddToQuotes();
            quote.Series = series;
            (quote.BidPrice, quote.BidSize) = (prices.Bid, prices.Bid is null ? 0 : size);
            (quote.OfferPrice, quote.OfferSize) = (prices.Offer, size);
        }

        waitingCount = 0;
        Finish(quotes.Encoded.Length);
    }

    private byte[] NextBuffer()
    {
        if (Count == commands.Count)
            commands.Add((new byte[Schema.MaxMessageLength], 0));
        return commands[Count].Buffer;
    }

    private void Finish(int length)
    {
        commands[Count] = (commands[Count].Buffer, length);
        Count++;
    }
}
