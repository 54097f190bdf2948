namespace Ante.Market.Tests.Naive;

internal sealed class TickTable
{
    private readonly List<(decimal From, decimal Tick)> bands;

    public TickTable(string text)
    {
        var table = text switch { "nickel" => "0.05,3.00:0.10", "penny" => "0.01,3.00:0.05", _ => text };
        bands = [.. $"0:{table}".Split(',').Select(row => row.Split(':')).Select(r => (Terms.Number(r[0]), Terms.Number(r[1])))];
    }

    public decimal Lowest => bands[0].Tick;

    public IEnumerable<decimal> Boundaries => bands.Skip(1).Select(band => band.From);

    public bool Holds(decimal price) =>
        price is > 0 and <= Terms.HighestPrice && price % bands.Last(band => band.From <= price).Tick == 0;

    public decimal? Above(decimal price)
    {
        var tick = bands.Last(band => band.From <= price).Tick;
        var next = (Math.Floor(price / tick) + 1) * tick;
        return next <= Terms.HighestPrice ? next : null;
    }

    public decimal? Below(decimal price)
    {
        var tick = bands.Last(band => band.From < price).Tick;
        var next = (Math.Ceiling(price / tick) - 1) * tick;
        return next > 0 ? next : null;
    }

    /// <summary>A lower bid or a higher offer; null if the prices run out first.</summary>
    public decimal? Worse(Side side, decimal price, long ticks)
    {
        decimal? result = price;
        for (var i = 0; i < ticks && result is not null; i++)
            result = side == Side.Buy ? Below(result.Value) : Above(result.Value);
        return result;
    }

    public decimal? Better(Side side, decimal price, long ticks) => Worse(side.Other(), price, ticks);

    public IEnumerable<decimal> UpTo(decimal highest)
    {
        for (decimal? price = Lowest; price <= highest; price = Above(price.Value))
            yield return price.Value;
    }
}
