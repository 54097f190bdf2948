using Ante.Load.Demo;
using Ante.Load.Demo.Casts;

namespace Ante.Cli.Views;

internal sealed record SummaryLine(string Label, long Count, string? Note = null);

/// <summary>The demo's summary.</summary>
internal static class SummaryWords
{
    public static string Of(DemoSummary summary, Cast cast) => string.Join(
        Environment.NewLine,
        Lines(summary, cast).Select(line => $"{line.Label,-11}{line.Count,12:N0}{(line.Note is null ? "" : $"  ({line.Note})")}"));

    /// <summary>The lines that set its model apart, which the live view shows as they grow.</summary>
    public static IEnumerable<SummaryLine> OfModel(DemoSummary summary, Cast cast)
    {
        if (summary.Wheel is { } wheel)
        {
            yield return new("signed on", wheel.SignedOn.Length, $"{string.Join(", ", wheel.SignedOn)}; the specialist is always on");
            yield return new("wheel", wheel.Trades, $"trades, of {wheel.Volume:N0} {UnitsOf(cast)}");
            foreach (var (member, size, percent, scheduled) in wheel.Shares)
                yield return new($"  {member}", size, $"{percent:0.0}%; the schedule gives {scheduled:0.0}%");
            yield return new("improved", wheel.ImprovedTrades, $"of the wheel's trades, by {wheel.MeanImprovement:0.00##} on average");
        }

        if (summary.Routed is { } routed)
        {
            var reasons = string.Join(", ", routed.OrderByDescending(reason => reason.Value).Select(each => $"{each.Key} {each.Value:N0}"));
            yield return new("to SPEC", routed.Values.Sum(), routed.Count == 0 ? "orders" : $"orders: {reasons}");
        }

        foreach (var maker in summary.Makers ?? [])
            yield return new($"maker {maker.Member}", maker.Volume, maker.Sort is null ? "shares" : $"shares; {maker.Sort}");
        if (summary.Sweeps is { } sweeps)
            yield return new("sweeps", sweeps.Count, $"{sweeps.Volume:N0} shares; the deepest took {sweeps.MostPrices} prices");
        if (summary.Deliveries is var (accepted, partly, declined, timedOut))
        {
            var outcomes = $"{accepted:N0} accepted, {partly:N0} partly, {declined:N0} declined, {timedOut:N0} timed out";
            yield return new("deliveries", accepted + partly + declined + timedOut, outcomes);
        }

        if (summary.AutoExOrders is var (filled, cutShort, volume))
            yield return new("auto-ex", filled + cutShort, $"orders: {filled:N0} filled, {cutShort:N0} cut short; {volume:N0} shares");
        if (summary.OddLotsShown is { } shown)
            yield return new("odd lots", shown, "times that they added up and showed as SIZE");
    }

    private static IEnumerable<SummaryLine> Lines(DemoSummary summary, Cast cast)
    {
        yield return new("series", summary.Series);
        yield return new("quotes", summary.Quotes, $"{summary.AbboChanges:N0} ABBO changes");
        yield return new("trades", summary.Trades, $"{summary.Volume:N0} {UnitsOf(cast)}");
        foreach (var line in OfModel(summary, cast))
            yield return line;
        if (summary.Makers is null)
        {
            yield return new("windows", summary.Windows);
            yield return new("closing", summary.ClosingTrades, "trades in the closing rotation");
        }

        yield return new("bought", summary.Bought);
        yield return new("sold", summary.Sold, summary.AddsUp ? "equal to bought and printed" : "THESE DO NOT ADD UP");
        yield return new("allocated", summary.ProcessorBytesAllocated, "bytes, by the processor while it traded");
    }

    private static string UnitsOf(Cast cast) => cast is ShareCast ? "shares" : "contracts";
}
