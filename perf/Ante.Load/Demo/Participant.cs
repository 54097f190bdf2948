using Ante.Load.Workloads;

namespace Ante.Load.Demo;

/// <summary>Streams quotes across the chain, takes booked orders now and then, and claims a part of what others take.</summary>
internal class Participant(int seed, Floor floor, Underlying underlying) : SimulatedMember(seed)
{
    private readonly Pace quoting = new(perSecond: 60);
    private readonly Pace looking = new(perSecond: 1.5);
    private readonly byte[] buffer = new byte[QuoteSource.FullDatagram];
    private readonly PriorityQueue<(SeriesId Series, Side Side, Price Price), TimeSpan> windowsToJoin = new(64);
    private TimeSpan now;
    private int nextInChain = seed * 97;

    protected QuotedSeries[] Featured => underlying.Featured;

    /// <summary>How many ticks outside the chain's market he may quote.</summary>
    protected virtual int Caution => 1;

    protected override void Act(TimeSpan now)
    {
        this.now = now;
        if (quoting.IsDue(now))
            Quote();
        if (looking.IsDue(now))
            Client.TrySend(new ViewBooksEncoder(buffer) { Series = Pick(Featured).Id }.Encoded);
        while (windowsToJoin.TryPeek(out _, out var due) && due <= now)
            Take(windowsToJoin.Dequeue(), Random.Next(10, 50));
    }

    protected virtual void Quote()
    {
        var quotes = new MassQuoteEncoder(buffer);
        for (var entry = 0; entry < QuoteSource.QuotesPerDatagram; entry++)
        {
            var series = entry == 0 ? Pick(Featured) : floor.Open[nextInChain++ % floor.Open.Length];
            var quote = quotes.AddToQuotes();
            quote.Series = series.Id;
            (quote.BidPrice, quote.BidSize) = SideOf(series, Side.Buy);
            (quote.OfferPrice, quote.OfferSize) = SideOf(series, Side.Sell);
        }

        Client.TrySend(quotes.Encoded);
    }

    protected override void OnBookEntry(BookEntryDecoder message)
    {
        var series = Client.Market[message.Series];
        var best = message.Side == Side.Buy ? series.Bid : series.Offer;
        if (message is { Kind: BookEntryKind.Booked, Origin: Origin.Customer, Price: { } price } && price == best.Price)
            Take((message.Series, message.Side.Opposite(), price), message.Size);
    }

    protected override void OnTrade(TradeDecoder message)
    {
        if (message is { Kind: TradeKind.Take, TakerSide: { } side } && Random.Next(2) == 0)
            windowsToJoin.Enqueue((message.Series, side, message.Price), now + TimeSpan.FromMilliseconds(Random.Next(100, 3000)));
    }

    private (Price?, int) SideOf(QuotedSeries series, Side side) =>
        underlying.PriceOf(series, side, Random.Next(Caution + 1)) is { } price ? (price, 10 * Random.Next(1, 11)) : (null, 0);

    private void Take((SeriesId Series, Side Side, Price Price) target, int size)
    {
        if (!IsWindingDown)
            Client.TryOrder(NextOrderId(), target.Side, target.Series, size, target.Price, TimeInForce.Ioc);
    }
}
