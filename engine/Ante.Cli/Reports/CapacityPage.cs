using Ante.Load.Capacity;
using Ante.Scripts;
using Ante.Server;
using OxyPlot;

namespace Ante.Cli.Reports;

/// <summary>A capacity test, in words.</summary>
internal static class CapacityPage
{
    public static ReportPage Of(CapacityReport run) =>
        new("Ante: quote capacity", [.. Findings(run)], [.. Tables(run)], [.. Drawings(run)], Method(run), run.Machine);

    private static Trial? Best(CapacityReport run) => run.Trials.Where(trial => trial.Holds).MaxBy(trial => trial.QuotesPerSecond);

    private static IEnumerable<(string, string)> Findings(CapacityReport run)
    {
        var workload = run.Workload;
        var quotes = workload.QuotesPerMessage > 1 ? $"mass quotes of {workload.QuotesPerMessage}" : "single quotes";
        var pace = workload.Burst > 1 ? $"in bursts of {workload.Burst} times the mean" : "steady";
        yield return ("workload", $"{workload.Series:N0} series in {Count(workload.Classes, "class", "classes")}; a specialist and "
            + $"{Count(workload.Traders, "trader", "traders")}, {workload.Joining} joining\n{quotes}, {pace}; sync {workload.Sync}"
            + (workload.Partitions > 1 ? $"; {workload.Partitions} partitions" : ""));
        yield return ("capacity", run.QuotesPerSecond > 0
            ? $"{run.QuotesPerSecond:N0} quotes/s with p99 {run.P99Us:N0} µs (limit {workload.P99LimitUs:N0})"
            : $"no rate held a p99 of {workload.P99LimitUs:N0} µs");
        yield return ("lost", $"{run.Lost:N0}");
        var share = run.QuotesPerSecond / (double)run.WireQuotesPerSecond;
        yield return ("wire", $"{run.WireQuotesPerSecond:N0} quotes/s; capacity is {share:0%} of it");
        yield return ("limit", $"{LimitOf(run)}, at {run.FlatOut.QuotesPerSecond:N0} quotes/s flat out");
        if (run.FlatOut.RefusedPerSecond > 0)
            yield return ("warning", $"the server's own settings refused {run.FlatOut.RefusedPerSecond:N0} more a second");
        yield return ("busy then", string.Join(", ", run.FlatOut.Busy.Select(busy => $"{busy.Stage} {busy.Share:0%}")));
        yield return ("ABBOs", $"{run.AbbosPerQuote:N2} out for each quote in");
        var isAtTheMost = run.TradersThatFit == Market.Books.Party.MaxParticipants - 1;
        yield return ("traders", $"{run.TradersThatFit} fit in each class{(isAtTheMost ? ", the most that one takes" : "")}, "
            + $"if each updates every series {run.UpdatesPerSecond:0.###} times a second");
        if (run.ProposedLimits.Length > 0)
            yield return ("proposed", string.Join('\n', run.ProposedLimits));
        if (run.Limits is { AreProposed: true, With.Fault: { } fault })
            yield return ("warning", $"even these did not hold: {fault}");
        if (run.Limits is { AreProposed: false } given)
            yield return ("tried", string.Join('\n', given.Limits.Take(10)) + (given.Limits.Length > 10 ? "\nand more" : ""));
        if (run.Soak is { } soak)
            yield return ("soak", Summary(soak));
    }

    private static string LimitOf(CapacityReport run)
    {
        if (run.Limit == Trial.Generator)
            return $"the {run.Limit}";

        var thread = run.Workload.Threading == ThreadingMode.Shared.Word() ? "the server's one thread, mostly " : "";
        var isClose = run.FlatOut.Busy.Any(busy => busy is { Stage: Trial.Generator, Share: >= 0.9 });
        return $"{thread}the {run.Limit}{(isClose ? ", with the load generator close behind" : "")}";
    }

    private static string Summary(SoakResult soak) =>
        $"{soak.Seconds:N0} s at {soak.Trial.QuotesPerSecond:N0} quotes/s: "
        + $"{soak.Fault ?? "nothing lost, no garbage from trading, flat memory"}\n"
        + $"p99 {soak.Trial.Latency.P99Us:N0} µs beside the snapshots ({soak.Trial.Fault ?? "holds"})\n"
        + $"{Count(soak.Collections, "collection", "collections")}; {soak.ProcessorBytesAllocated:N0} bytes allocated by the processor, "
        + $"{soak.BytesAllocated:N0} in all\nmemory {soak.MemoryGrowthMib:+0.0;-0.0} MiB; disk at most {soak.PeakDiskMib:N0} MiB";

    private static string Count(long count, string one, string many) => $"{count:N0} {(count == 1 ? one : many)}";

    private static IEnumerable<ReportTable> Tables(CapacityReport run)
    {
        yield return new ReportTable(
            "Trials, with latency in microseconds",
            ["offered/s", "accepted/s", "p50", "p99", "p99.9", ""],
            run.Trials.OrderBy(trial => trial.Offered).Select(trial => new[]
            {
                $"{trial.Offered:N0}", $"{trial.QuotesPerSecond:N0}", $"{trial.Latency.P50Us:N0}", $"{trial.Latency.P99Us:N0}",
                $"{trial.Latency.P999Us:N0}", trial.Fault ?? "holds",
            }));
        if (run.Limits is not { } effect)
            yield break;

        static string[] Row(string name, Trial trial) =>
        [
            name, $"{trial.QuotesPerSecond:N0}", $"{trial.RefusedPerSecond:N0}",
            $"{trial.AbbosPerQuote * (trial.QuotesPerSecond + trial.RefusedPerSecond):N0}",
            .. trial.Offered == 0 ? ["", ""] : new[] { $"{trial.Latency.P99Us:N0}", trial.Fault ?? "holds" },
        ];

        yield return new ReportTable(
            $"The {(effect.AreProposed ? "proposed" : "given")} limits, with {effect.With.Offered:N0} quotes/s offered, and flat out",
            ["", "accepted/s", "refused/s", "ABBOs/s", "p99 µs", ""],
            [
                Row("without", effect.Without), Row("with", effect.With),
                Row("flat out without", run.FlatOut), Row("flat out with", effect.FlatOut),
            ]);
        if (effect.Classes.Length > 1)
        {
            yield return new ReportTable(
                "Classes under those limits, the most traded first",
                ["class", "series", "contracts", "accepted", "refused", "share refused"],
                effect.Classes.Select(each => new[]
                {
                    each.Name, $"{each.Series:N0}", $"{each.Volume:N0}", $"{each.Accepted:N0}", $"{each.Refused:N0}",
                    $"{each.Refused / Math.Max(1.0, each.Accepted + each.Refused):0%}",
                }));
        }
    }

    private static IEnumerable<PlotModel> Drawings(CapacityReport run)
    {
        // Of two tries at a rate, the second is the one that counted.
        var counted = run.Trials.GroupBy(trial => trial.Offered).Select(tries => tries.Last()).ToList();
        Line Against(string name, int hue, Func<Trial, double> us) =>
            new(name, hue, counted.Select(trial => ((double)trial.Offered, us(trial))));

        yield return Charts.ByRate(
            "Latency against rate",
            "quotes offered a second",
            [
                Against("p50", 0, trial => trial.Latency.P50Us),
                Against("p99", 1, trial => trial.Latency.P99Us),
                Against("the p99 limit", 1, _ => run.Workload.P99LimitUs) with { IsYardstick = true },
            ]);
        yield return Charts.ByPercentile(
            "Latency by percentile",
            new[] { counted.MinBy(trial => trial.Offered), Best(run) }.OfType<Trial>().Distinct()
                .Select((trial, hue) => Charts.Curve($"{trial.Offered:N0} quotes/s", hue, trial.Latency)));
        if ((run.Limits?.Classes ?? run.Classes) is [_, ..] classes)
        {
            yield return Charts.Bars(
                run.Limits is null ? "Traffic by class" : "Traffic by class under the limits",
                "quotes in the trial",
                ["accepted", "refused"],
                classes.Select(each => (each.Name, new double[] { each.Accepted, each.Refused })));
        }

        yield return Charts.Bars(
            "Where the time goes, flat out",
            "percent of the time",
            ["busy"],
            run.FlatOut.Busy.Select(busy => (busy.Stage, new[] { 100 * busy.Share })));
        if (run.Soak is { Samples: var samples })
        {
            yield return Charts.OverTime(
                "The server during the soak",
                "MiB",
                [
                    new("memory", 0, samples.Select(each => (each.Seconds, each.ResidentMib))),
                    new("disk", 1, samples.Select(each => (each.Seconds, each.DiskMib))),
                ]);
        }
    }

    private static string[] Method(CapacityReport run) =>
    [
        "The server is a process of its own, which journals every command, answers it, stores every event and publishes the feed. One "
        + "thread of another process is all the members, over loopback: the participants, a firm and a subscriber to the whole feed.",
        "Quotes go to series drawn uniformly from the listing, each side at the market or one or two ticks wider, with a random size. All "
        + $"markets move by a tick {(run.Workload.Burst > 1 ? "at each burst, ten times" : "once")} a second. The firm books an order "
        + $"for each hundred quotes, for one of them to take; {(Best(run) ?? run.FlatOut).TakesPerQuote:0.00%} did.",
        "In a trial, messages are due on a fixed schedule and are timed from then to their answers. A rate holds if all that was due is "
        + "sent and answered, p99 is within the limit, no backlog grows, and the subscriber gets every ABBO. A rate that misses is tried "
        + "once more. The search bisects to 4%. Only quotes that were answered and accepted are counted.",
        "The limiting stage is found by sending as fast as answers come. If for half of the time 60,000 quotes were waiting for answers, "
        + "it is the server's busiest stage, and otherwise the load generator. The wire's rate is that of full datagrams of the same "
        + "quotes, sent in the same way to a process that only counts them. The number of traders is no more than the capacity allows; "
        + "one above the number that streamed in the search has held in a trial of its own.",
    ];
}
