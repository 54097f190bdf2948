using Ante.Load.Latency;
using Ante.Load.Measuring;

namespace Ante.Cli.Reports;

/// <summary>A latency run, in words.</summary>
internal static class LatencyPage
{
    public static ReportPage Of(LatencyReport run)
    {
        var (first, workload) = (run.Steps[0], run.Workload);
        var least = first.Disk is null ? "bare UDP's" : "bare UDP and one sync:";
        string Beside(double us, double leastUs) =>
            first.FloorFault is null ? $"{us:N1} µs, {us / leastUs:N2} times {least} {leastUs:N1} µs" : $"{us:N1} µs";

        List<(string, string)> findings =
        [
            ("server", workload.Server.Length > 0
                ? $"running at udp://{workload.Server}"
                : workload.Partitions > 1 ? $"{workload.Partitions} partitions, a process each, with {workload.Series:N0} series"
                : $"a process of its own, with {workload.Series:N0} series"),
            ("orders", $"{first.Name}; {first.Traded / (double)first.Exchange.Count:0%} traded"),
            ("p50", Beside(first.Exchange.P50Us, first.LeastP50Us)),
            ("p99", first.Exchange.Count < 100 ? "too few orders to tell" : Beside(first.Exchange.P99Us, first.LeastP99Us)),
            ("lost", $"{run.Lost:N0}"),
            .. OnePerRate(run).Where(step => step.FloorFault is not null)
                .Select(step => ("warning", $"bare UDP at {step.OrdersPerSecond:N0}/s is no yardstick: {step.FloorFault}")),
        ];
        if (workload.BackgroundQuotesPerSecond > 0)
        {
            findings.Insert(
                2, ("background", $"{workload.BackgroundQuotesPerSecond:N0} quotes/s asked for, {first.QuotesPerSecond:N0} answered"));
        }

        return new ReportPage(
            "Ante: order to answer", [.. findings], [Table(run)], [Percentiles(run), Rates(run)], Method(workload), run.Machine);
    }

    private static IEnumerable<LatencyStep> OnePerRate(LatencyReport run) => run.Steps.DistinctBy(step => step.OrdersPerSecond);

    private static ReportTable Table(LatencyReport run) => new(
        "Latency, in microseconds",
        ["", "timed", "p50", "p90", "p99", "p99.9", "p99.99", "max"],
        [
            .. run.Steps.Select(step => Row(step.Name, step.Exchange)),
            .. OnePerRate(run).Select(step => Row($"{step.OrdersPerSecond:N0}/s, bare UDP", step.Floor)),
            .. run.Steps.Select(step => step.Disk).OfType<Percentiles>().Take(1).Select(disk => Row("one write and sync", disk)),
        ]);

    /// <summary>A percentile is shown only if at least one sample lies beyond it.</summary>
    private static string[] Row(string name, Percentiles found) =>
    [
        name, $"{found.Count:N0}",
        .. new[] { found.P50Us, found.P90Us, found.P99Us, found.P999Us, found.P9999Us, found.MaxUs }
            .Zip([1, 10, 100, 1000, 10_000, 1], (us, least) => found.Count < least ? "-" : $"{us:N1}"),
    ];

    private static string NameOf(string sync) => sync.Length > 0 ? $"sync {sync}" : "the server";

    /// <summary>Each mode at the first rate, or with one mode each rate.</summary>
    private static OxyPlot.PlotModel Percentiles(LatencyReport run)
    {
        var first = run.Steps[0];
        var shown = run.Steps.All(step => step.Sync == first.Sync) ? run.Steps : run.Steps.DistinctBy(step => step.Sync);
        return Charts.ByPercentile(
            "Latency by percentile",
            shown.Select((step, hue) => Charts.Curve(step.Name, hue, step.Exchange))
                .Append(Charts.Curve($"{first.OrdersPerSecond:N0}/s, bare UDP", 0, first.Floor, isYardstick: true)));
    }

    private static OxyPlot.PlotModel Rates(LatencyReport run) => Charts.ByRate(
        "Latency against rate",
        "orders a second",
        [
            .. run.Steps.GroupBy(step => step.Sync).SelectMany((steps, mode) => new Line[]
            {
                new($"p50, {NameOf(steps.Key)}", 2 * mode, steps.Select(step => ((double)step.OrdersPerSecond, step.Exchange.P50Us))),
                new($"p99, {NameOf(steps.Key)}", (2 * mode) + 1, steps.Select(step => ((double)step.OrdersPerSecond, step.Exchange.P99Us))),
            }),
            new("p50, bare UDP", 0, OnePerRate(run).Select(step => ((double)step.OrdersPerSecond, step.Floor.P50Us)), IsYardstick: true),
            new("p99, bare UDP", 1, OnePerRate(run).Select(step => ((double)step.OrdersPerSecond, step.Floor.P99Us)), IsYardstick: true),
        ]);

    private static string[] Method(LatencyWorkload workload) =>
    [
        "Orders go out on a fixed schedule, whether or not earlier ones have been answered. Each is timed from when it was due until "
        + "its answer has been decoded, so a stall counts against every order that it delays. A warm-up comes first, and is not counted.",
        workload.Server.Length > 0
            ? "Each is an immediate-or-cancel order to buy one contract at its series' lowest price, so it is cancelled and trades nothing."
            : "Each is a customer's market order for one contract in a series drawn at random. It is journalled, matched, allocated and "
                + "answered by a server in another process, over loopback.",
        "The yardstick is 64 bytes sent to a spinning process on this machine and straight back, with the system's own send and receive "
        + "calls, on the same schedule and through the same timing code. Half of it is measured before the orders and half after.",
        .. workload.BackgroundQuotesPerSecond == 0 ? [] : new[]
        {
            "Ten participants stream mass quotes meanwhile, and a subscriber reads the feed. They share the measuring thread, so the time "
            + "that it spends on them counts against the exchange.",
        },
    ];
}
