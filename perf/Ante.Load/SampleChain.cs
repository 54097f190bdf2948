using Ante.Market.Listing;
using Ante.Scripts.Running;

namespace Ante.Load;

/// <summary>An invented chain on a stock at 100, for when the user brings none.</summary>
internal static class SampleChain
{
    public const int MostSeries = 1_000_000;

    private const double Spot = 100;
    private const double Volatility = 0.35;
    private const int Size = 50;
    private const int SeriesPerClass = 500;

    /// <summary>One class: weekly expiries, each with a call and a put at strikes a dollar apart around the stock's price.</summary>
    public static Chain Create(int expiries = 8, int strikes = 41) =>
        new(ScriptRunner.DefaultDay, [Class("XYZ", 2 * expiries * strikes, strikes)], []);

    /// <summary>That many series in classes of 500 on average, a few large and many small, as at a real exchange.</summary>
    public static Chain OfSize(int series)
    {
        var weights = Enumerable.Range(1, Math.Max(1, series / SeriesPerClass)).Select(place => Math.Pow(place, -0.7)).ToList();
        var sizes = weights.ConvertAll(weight => (int)(series * weight / weights.Sum()));
        sizes[0] += series - sizes.Sum();
        return new Chain(ScriptRunner.DefaultDay, [.. sizes.Select((size, place) => Class(NameAt(place), size, strikes: 60))], []);
    }

    private static string NameAt(int place) =>
        $"{(char)('A' + place / (26 * 26))}{(char)('A' + place / 26 % 26)}{(char)('A' + place % 26)}";

    private static ChainClass Class(string name, int series, int strikes)
    {
        var firstFriday = new DateOnly(2029, 1, 19);
        var contracts =
            from week in Enumerable.Range(0, series)
            from strike in Enumerable.Range((int)Spot - strikes / 2, strikes)
            from kind in "CP"
            select Price(name, new OccSymbol(name.Length, firstFriday.AddDays(7 * week), kind == 'C', strike));
        return new ChainClass(name, ClassKind.Equity, TickTable.Nickel, [.. contracts.Take(series)]);
    }

    /// <summary>The value if the stock's move to expiry is logistic: close to a real model's, in one line.</summary>
    private static Contract Price(string root, OccSymbol terms)
    {
        var years = (terms.Expiry.DayNumber - ScriptRunner.DefaultDay.DayNumber) / 365.0;
        var scale = Spot * Volatility * Math.Sqrt(3 * years) / Math.PI;
        var value = scale * Math.Log(1 + Math.Exp((Spot - (double)terms.Strike) * (terms.IsCall ? 1 : -1) / scale));

        var ticks = TickTable.Nickel;
        var fair = new Price(Math.Max(1, (int)(value * 10_000)));
        var bid = ticks.Worse(fair, Side.Buy, 2) is { } price ? new Level(price, Size) : default;
        var symbol = FormattableString.Invariant($"{root}{terms.Expiry:yyMMdd}{(terms.IsCall ? 'C' : 'P')}{terms.Strike * 1000:00000000}");
        return new Contract(symbol, terms, bid, new Level(ticks.Worse(fair, Side.Sell, 2)!.Value, Size));
    }
}
