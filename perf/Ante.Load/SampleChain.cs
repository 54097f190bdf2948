using Ante.Market.Listing;
using Ante.Scripts.Running;

namespace Ante.Load;

/// <summary>An invented chain on a stock at 100, for when the user brings none.</summary>
internal static class SampleChain
{
    private const double Spot = 100;
    private const double Volatility = 0.35;
    private const int Size = 50;

    /// <summary>Weekly expiries, each with a call and a put at strikes a dollar apart around the stock's price.</summary>
    public static Chain Create(int expiries = 8, int strikes = 41)
    {
        var firstFriday = new DateOnly(2029, 1, 19);
        var contracts =
            from week in Enumerable.Range(0, expiries)
            from strike in Enumerable.Range((int)Spot - strikes / 2, strikes)
            from kind in "CP"
            select Price(new OccSymbol(3, firstFriday.AddDays(7 * week), kind == 'C', strike));
        return new Chain(ScriptRunner.DefaultDay, [new ChainClass("XYZ", ClassKind.Equity, TickTable.Nickel, [.. contracts])], []);
    }

    /// <summary>The value if the stock's move to expiry is logistic: close to a real model's, in one line.</summary>
    private static Contract Price(OccSymbol terms)
    {
        var years = (terms.Expiry.DayNumber - ScriptRunner.DefaultDay.DayNumber) / 365.0;
        var scale = Spot * Volatility * Math.Sqrt(3 * years) / Math.PI;
        var value = scale * Math.Log(1 + Math.Exp((Spot - (double)terms.Strike) * (terms.IsCall ? 1 : -1) / scale));

        var ticks = TickTable.Nickel;
        var fair = new Price(Math.Max(1, (int)(value * 10_000)));
        var bid = ticks.Worse(fair, Side.Buy, 2) is { } price ? new Level(price, Size) : default;
        var symbol = FormattableString.Invariant($"XYZ{terms.Expiry:yyMMdd}{(terms.IsCall ? 'C' : 'P')}{terms.Strike * 1000:00000000}");
        return new Contract(symbol, terms, bid, new Level(ticks.Worse(fair, Side.Sell, 2)!.Value, Size));
    }
}
