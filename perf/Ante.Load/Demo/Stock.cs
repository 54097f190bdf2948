namespace Ante.Load.Demo;

/// <summary>The class whose underlying moves, and the price that it starts at.</summary>
internal sealed record Stock(string ClassName, Price FirstPrice)
{
    public Price PriceIn(MarketView market) => market.UnderlyingOf(ClassName) ?? FirstPrice;
}
