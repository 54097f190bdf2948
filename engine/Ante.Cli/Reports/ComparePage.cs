using Ante.Reports.Comparing;
using Ante.Reports.Comparing.Measures;
using Ante.Reports.Writing;
using Ante.Scripts;
using OxyPlot;

namespace Ante.Cli.Reports;

/// <summary>A comparison, in words.</summary>
internal sealed class ComparePage(Comparison comparison, string flow, ComparisonOptions options)
{
    private const int MostParticipants = 7;
    private const int MostCauses = 3;
    private const int LongestLabel = 32;
    private const string OfSides = "percent of contracts bought and sold";

    private readonly IReadOnlyList<Outcome> outcomes = comparison.Outcomes;
    private readonly Capacity[] roles = [.. comparison.Parties.Select(party => party.Capacity).Distinct()];

    // The busiest, in the order of the full list.
    private readonly (string Member, Capacity Capacity)[] participants =
    [
        .. comparison.Parties.Intersect(comparison.Parties.Where(party => party.Capacity <= Capacity.Makers)
            .OrderByDescending(party => comparison.Outcomes.Sum(outcome => outcome.Volumes[party])).Take(MostParticipants)),
    ];

    public ReportPage Page() => new(
        "Ante: who got what",
        [
            ("flow", flow),
            ("commands", $"{comparison.Commands:N0}"),
            .. Causes("refused", outcome => outcome.Refused),
            .. Causes("left out", outcome => outcome.LeftOut),
            .. comparison.Notes.Select(note => ("note", InputException.Printable(note))),
        ],
        [
            Table("Share of volume by role, in percent", [Columns.Volume, .. roles.Select(Columns.ShareOf)]),
            Table(
                "The busiest participants' shares of volume, and the first claimant's of the windows, in percent",
                [.. participants.Select(ShareOf), Columns.FirstClaimant]),
            Table("Customers' orders, and the marketable ones against the NBBO at arrival", Columns.Customers),
            Table("The flow's commands", Columns.Commands),
        ],
        [.. Drawings()],
        Method(),
        Machine: null);

    private static Column ShareOf((string Member, Capacity Capacity) party) =>
        new(party.Member, party.Member, outcome => Cell.Percent(outcome.Volumes[party], outcome.Volumes.Sides));

    private static double Percent(long part, long whole) => whole == 0 ? 0 : 100.0 * part / whole;

    /// <summary>A long name would leave no room for its bar. What --vary changes is at the end, so that is kept.</summary>
    private static string Label(string variant) => variant.Length <= LongestLabel ? variant : $"…{variant[^(LongestLabel - 1)..]}";

    private static string Commonest(IReadOnlyDictionary<string, long> counts) =>
        string.Join(", ", counts.OrderByDescending(each => each.Value).Take(MostCauses).Select(each => $"{each.Key} ({each.Value:N0})"))
        + (counts.Count > MostCauses ? ", and others" : "");

    private IEnumerable<(string, string)> Causes(string label, Func<Outcome, IReadOnlyDictionary<string, long>> counts) =>
        outcomes.Where(outcome => counts(outcome).Count > 0).Select(outcome => $"{outcome.Variant}: {Commonest(counts(outcome))}").ToList()
            is { Count: > 0 } lines ? [(label, string.Join('\n', lines))] : [];

    private ReportTable Table(string title, IReadOnlyList<Column> columns) => new(
        title,
        ["", .. columns.Select(column => column.Head)],
        outcomes.Select(string[] (outcome) =>
            [outcome.Variant, .. columns.Select(column => column.Of(outcome) is { Kind: not CellKind.Empty } cell ? cell.Words : "-")]));

    private IEnumerable<PlotModel> Drawings()
    {
        yield return Bars("Volume by role", OfSides, [.. roles.Select(role => role.Word())], outcome =>
            roles.Select(role => Percent(outcome.Volumes[role], outcome.Volumes.Sides)));
        yield return Bars("Volume by participant", OfSides, [.. participants.Select(each => each.Member)], outcome =>
            participants.Select(party => Percent(outcome.Volumes[party], outcome.Volumes.Sides)));
        yield return Bars("Customers' fill rate", "percent of contracts ordered", [""], outcome =>
            [Percent(outcome.Customers.Filled, outcome.Customers.Ordered)]);
        yield return Bars("Customers' prices against the NBBO", "percent of marketable orders", ["better", "worse"], outcome =>
            new[] { outcome.Customers.Improved, outcome.Customers.Worsened }.Select(count => Percent(count, outcome.Customers.Marketable)));
        yield return Bars("Customers' time to fill", "mean seconds, for marketable orders", [""], outcome =>
            [(double)outcome.Customers.SecondsWaited / Math.Max(1, outcome.Customers.MarketableFilled)]);
        yield return Bars("The first claimant's share", "percent of the windows' contracts", [""], outcome =>
            [Percent(outcome.Windows.WonByFirst, outcome.Windows.Pooled)]);
    }

    private PlotModel Bars(string title, string unit, string[] kinds, Func<Outcome, IEnumerable<double>> parts) =>
        Charts.Bars(title, unit, kinds, outcomes.Select(outcome => (Label(outcome.Variant), parts(outcome).ToArray())));

    private string[] Method() =>
    [
        "The same commands go to a market of each variant's own, at the same times on a simulated clock. Nobody in the flow reacts to "
        + "what a variant does, so the figures show what the rules do to this behaviour, and not how behaviour would change.",
        "Each contract counts once for its buyer and once for its seller, in the roles that they have in the flow. The first claimant's "
        + "share is of all the contracts that were taken into windows.",
        "The fill rate is of the contracts in customers' orders that the flow's own market accepted. An order is marketable if it reached "
        + "the variant's NBBO as it arrived, and counts if it then traded. Cents saved and seconds are means over its contracts, and an "
        + "order did better or worse by its average price.",
        $"A stand-in specialist comes to {(options.StandsInAlways ? "each order in the Display Book" : "an order that waits in a variant's "
            + "Display Book, but not in the flow's,")} after {options.Handling.TotalSeconds:0.###} s, and executes or books it. Other "
        + "stand-ins open series, follow joins and sign traders on to the wheel where the flow cannot. A cancel or replace is too late if "
        + "its order has gone.",
    ];
}
