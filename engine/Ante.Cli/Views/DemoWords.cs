using Ante.Client;
using Ante.Load.Demo;
using Ante.Market.Listing;
using Ante.Scripts;

namespace Ante.Cli.Views;

/// <summary>What both of the demo's views say.</summary>
internal static class DemoWords
{
    public static string Time(Timestamp time) => $"{TradingCalendar.InNewYork(time):HH:mm:ss}";

    /// <summary>As traders say it: <c>Jan19 100C</c>.</summary>
    public static string Series(SeriesView series) => OccSymbol.Parse(new SeriesName(series.Symbol)) is { } terms
        ? $"{terms.Expiry:MMMdd} {terms.Strike:0.###}{(terms.IsCall ? 'C' : 'P')}"
        : series.Name;

    public static string Underlying(DemoMarket demo) => $"{demo.Cast.Stock.ClassName} {demo.Cast.Stock.PriceIn(demo.Market)}";

    public static string Window(WindowStory window, MarketView market) =>
        $"{Series(market[window.Series])} {window.Side.Word()} {window.Price}";

    /// <summary>The first claimant comes first.</summary>
    public static string Split(WindowStory window) => string.Join(", ", window.Claims.Values.Select(claim =>
        claim.Won is { } won ? $"{claim.Member} {won} of {claim.Claim}" : $"{claim.Member} claims {claim.Claim}"));
}
