namespace Ante.Load.Demo;

/// <summary>The stock's wandering price, and what it does to the chain's prices. It is a toy: each option moves by a rough delta.</summary>
internal sealed class Underlying
{
    private const int FeaturedStrikes = 7;

    private readonly Random random = new(1);
    private readonly decimal spot;
    private double move;

    public Underlying(QuotedSeries[] open)
    {
        // The front month of the first class, around the strike where a call and a put cost most nearly the same.
        var rows = open.Where(series => series.Contract.Root == open[0].Contract.Root)
            .GroupBy(series => series.Contract.Terms.Expiry).MinBy(expiry => expiry.Key)!
            .GroupBy(series => series.Contract.Terms.Strike).ToList();
        spot = rows.MinBy(row => row.Max(series => series.Contract.Offer.Price.Value))!.Key;
        Featured = [.. rows.OrderBy(row => Math.Abs(row.Key - spot)).Take(FeaturedStrikes).OrderBy(row => row.Key).SelectMany(row => row)];
    }

    /// <summary>The series near the money, where most orders go and which the view shows.</summary>
    public QuotedSeries[] Featured { get; }

    public void Wander() => move = 0.99 * move + (random.NextDouble() - 0.5) * (double)spot * 0.0002;

    /// <summary>
    /// One side of the chain's market, moved with the stock and then made that many ticks worse. Null if there is no such price.
    /// </summary>
    public Price? PriceOf(QuotedSeries series, Side side, int ticksWorse)
    {
        var (terms, level) = (series.Contract.Terms, side == Side.Buy ? series.Contract.Bid : series.Contract.Offer);
        if (level.IsEmpty)
            return null;

        var sign = terms.IsCall ? 1 : -1;
        var delta = sign / (1 + Math.Exp(sign * (double)((terms.Strike - spot) / spot) * 40));
        var shift = (int)Math.Clamp(delta * move * 10_000, -level.Price.Value / 2.0, Price.Max.Value - level.Price.Value);
        return series.Ticks.Worse(new Price(level.Price.Value + shift + (int)side), side, ticksWorse + 1);
    }
}
