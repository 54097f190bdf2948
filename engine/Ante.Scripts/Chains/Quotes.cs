using Ante.Market.Listing;

namespace Ante.Scripts.Chains;

/// <summary>Turns a file's prices into quotes that the market accepts from a specialist, and finds ticks for them.</summary>
internal static class Quotes
{
    public const int DefaultSize = 20;

    private const int MaxSize = 999_999;
    private const int PriceDecimals = 4;

    // Coarsest first. The last fits every price.
    private static readonly TickTable[] TickTables =
        [TickTable.Nickel, TickTable.Penny, Flat(0.01m), Flat(0.005m), Flat(0.001m), Flat(0.0001m)];

    public static Contract Quote(Entry entry, Report report)
    {
        if (ReasonNotToQuote(Rounded(entry.Bid.Price), Rounded(entry.Offer.Price)) is not { } reason)
            return entry.Contract with { Bid = Side("bid", entry.Bid), Offer = Side("offer", entry.Offer) };

        report.Note(entry.Line, $"{entry.Contract.Symbol} is listed but not quoted: {reason}");
        return entry.Contract;

        Level Side(string name, EntrySide side)
        {
            var price = Price.FromDollars(Rounded(side.Price));
            if (price.Dollars != side.Price)
                report.Note(entry.Line, $"{entry.Contract.Symbol} has its {name} of {side.Price} rounded to {price}");
            if (price == default)
                return default;
            if (side.Size > MaxSize)
                report.Note(entry.Line, $"{entry.Contract.Symbol} has its {name} size of {side.Size:N0} cut to {MaxSize:N0}");
            return new Level { Price = price, Size = side.Size == 0 ? DefaultSize : (int)Math.Min(side.Size, MaxSize) };
        }
    }

    public static TickTable TicksFor(IReadOnlyList<Contract> contracts) => TickTables.First(
        ticks => contracts.SelectMany(contract => contract.QuotedSides).All(side => ticks.Check(side.Price) is null));

    private static string? ReasonNotToQuote(decimal bid, decimal offer)
    {
        if (offer == 0)
            return bid == 0 ? "it has no bid or offer" : "it has no offer";
        if (bid > offer)
            return $"it is crossed, {bid:0.00##} bid and {offer:0.00##} offered";
        if (bid == offer)
            return $"it is locked at {bid:0.00##}";
        return offer > Price.Max.Dollars ? $"its offer of {offer:0.00##} is above the highest price, {Price.Max}" : null;
    }

    private static decimal Rounded(decimal price) => Math.Round(price, PriceDecimals, MidpointRounding.AwayFromZero);

    private static TickTable Flat(decimal tick) => new(new TickBand(default, Price.FromDollars(tick)));
}
