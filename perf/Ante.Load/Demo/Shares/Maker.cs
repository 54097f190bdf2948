namespace Ante.Load.Demo.Shares;

/// <summary>Quotes round lots on both sides of the stock's price.</summary>
/// <param name="leastTicks">How far from that price each side is at least. It may be two ticks more.</param>
internal class Maker(int seed, Stock stock, int leastTicks, int mostLots) : SimulatedMember(seed)
{
    private readonly Pace quoting = new(perSecond: 10);
    private readonly byte[] buffer = new byte[Schema.MaxMessageLength];

    protected override void Act(TimeSpan now)
    {
        if (!quoting.IsDue(now))
            return;

        // The audit counts quotes from the answers to mass quotes, since a single quote's answer does not say what it answers.
        var quotes = new MassQuoteEncoder(buffer);
        var quote = quotes.AddToQuotes();
        quote.Series = Share.Series;
        (quote.BidPrice, quote.BidSize) = Draw(Side.Buy);
        (quote.OfferPrice, quote.OfferSize) = Draw(Side.Sell);
        Client.TrySend(quotes.Encoded);
    }

    private (Price? Price, int Size) Draw(Side side) =>
        (Share.Ticks.Worse(stock.PriceIn(Client.Market), side, leastTicks + Random.Next(3)), Share.RoundLot * Random.Next(1, mostLots + 1));
}
