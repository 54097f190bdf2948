using System.Globalization;

namespace Ante.Market.Tests.Naive;

internal enum Side { Buy, Sell }

internal enum Origin { Customer, BrokerDealer, MarketMaker, Participant }

internal enum TimeInForce { Day, Gtc, Ioc, Fok, Close }

/// <summary>The two manual states print alike, but only the rotation that began one can end it.</summary>
internal enum State { PreOpen, Open, Halted, ManualOpening, ManualClosing, Closed }

internal static class Terms
{
    public const decimal HighestPrice = 99_999.99m;
    public const long LargestSize = 999_999;

    public static readonly Side[] BidThenOffer = [Side.Buy, Side.Sell];

    public static Side Other(this Side side) => side == Side.Buy ? Side.Sell : Side.Buy;

    /// <summary>Higher among bids, lower among offers.</summary>
    public static bool Betters(this Side side, decimal price, decimal than) => side == Side.Buy ? price > than : price < than;

    /// <summary>A null limit is a market order's, and a null price is an empty side.</summary>
    public static bool Reaches(this Side side, decimal? limit, decimal? price) =>
        price is not null && (limit is null || !side.Betters(price.Value, limit.Value));

    public static decimal? BestOf(this Side side, IEnumerable<decimal?> prices) => side == Side.Buy ? prices.Max() : prices.Min();

    public static bool IsSize(long size) => size is >= 1 and <= LargestSize;

    public static string Verb(this Side side) => side == Side.Buy ? "buy" : "sell";

    public static string Noun(this Side side) => side == Side.Buy ? "bid" : "offer";

    public static string Text(decimal? price) => price?.ToString("0.00##", CultureInfo.InvariantCulture) ?? "market";

    public static string Text(long size, decimal? price) => $"{size}@{Text(price)}";

    public static decimal Number(string text) =>
        decimal.Parse(text, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture);

    /// <summary>Null for a limit that is off.</summary>
    public static decimal? Limit(Dictionary<string, string> settings, string name) =>
        settings.GetValueOrDefault(name, "off") is not "off" and var text && Number(text) > 0 ? Number(text) : null;

    public static long Whole(string text) => long.Parse(text, NumberStyles.None, CultureInfo.InvariantCulture);

    public static long WholeOrOff(string text) => text == "off" ? 0 : Whole(text);

    public static TimeSpan TimeOfDay(string text) => TimeSpan.Parse(text, CultureInfo.InvariantCulture);

    public static TimeSpan Duration(string text) => text switch
    {
        [.. var count, 'm', 's'] => TimeSpan.FromMilliseconds(Whole(count)),
        [.. var count, 's'] => TimeSpan.FromSeconds(Whole(count)),
        [.. var count, 'm'] => TimeSpan.FromMinutes(Whole(count)),
        _ => throw new FormatException($"'{text}' is not a duration"),
    };
}
