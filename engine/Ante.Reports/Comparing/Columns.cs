using System.Text.Json;

namespace Ante.Reports.Comparing;

/// <summary>One measure of an outcome.</summary>
/// <param name="Name">In CSV and JSON.</param>
/// <param name="Head">In a table for people.</param>
internal sealed record Column(string Name, string Head, Func<Outcome, Cell> Of);

/// <summary>Every measure, in the groups that the tables show.</summary>
internal static class Columns
{
    public static Column Volume { get; } = new("volume", "volume", outcome => outcome.Volumes.Traded);

    public static Column FirstClaimant { get; } =
        new("firstClaimantPercent", "first claimant", outcome => Cell.Percent(outcome.Windows.WonByFirst, outcome.Windows.Pooled));

    public static IReadOnlyList<Column> Customers { get; } =
    [
        OfCustomers("customerOrders", "orders", each => each.Orders),
        OfCustomers("ordered", "ordered", each => each.Ordered),
        OfCustomers("fillPercent", "filled %", each => Cell.Percent(each.Filled, each.Ordered)),
        OfCustomers("marketable", "marketable", each => each.Marketable),
        OfCustomers("improvementCents", "cents saved", each => Cell.Mean(100 * each.DollarsSaved, each.MarketableFilled)),
        OfCustomers("improvedPercent", "better %", each => Cell.Percent(each.Improved, each.Marketable)),
        OfCustomers("worsePercent", "worse %", each => Cell.Percent(each.Worsened, each.Marketable)),
        OfCustomers("secondsToFill", "seconds", each => Cell.Mean(each.SecondsWaited, each.MarketableFilled)),
    ];

    public static IReadOnlyList<Column> Commands { get; } =
    [
        new("tooLate", "too late", outcome => outcome.TooLate),
        new("refused", "refused", outcome => outcome.Refused.Values.Sum()),
        new("leftOut", "left out", outcome => outcome.LeftOut.Values.Sum()),
        new("stoodIn", "stood in", outcome => outcome.StoodIn),
    ];

    public static IReadOnlyList<Column> All { get; } =
        [Volume, .. Enum.GetValues<Capacity>().Select(ShareOf), FirstClaimant, .. Customers, .. Commands];

    public static Column ShareOf(Capacity capacity) => new(
        $"{JsonNamingPolicy.CamelCase.ConvertName(capacity.ToString())}Percent",
        capacity.Word(),
        outcome => Cell.Percent(outcome.Volumes[capacity], outcome.Volumes.Sides));

    private static Column OfCustomers(string name, string head, Func<CustomerFigures, Cell> of) =>
        new(name, head, outcome => of(outcome.Customers));
}
