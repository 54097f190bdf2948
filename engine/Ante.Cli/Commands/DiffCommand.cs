using System.CommandLine;
using Ante.Cli.Reports;
using Ante.Load.Measuring;

namespace Ante.Cli.Commands;

internal static class DiffCommand
{
    private const double UsualTolerance = 20;

    public static Command Create()
    {
        var before = Flags.Files<string>("BEFORE", "A run of latency or capacity, from --save or --json.", ArgumentArity.ExactlyOne);
        var after = Flags.Files<string>("AFTER", "A later run of the same workload.", ArgumentArity.ExactlyOne);
        var tolerance =
            Flags.Number("--tolerance", $"The percentage by which a figure may be worse ({UsualTolerance} unless set).", 0.0, 1000);
        var json = Flags.Json();
        var command = new Command("diff", "Compare two saved runs. The status is 1 if the later one has regressed.")
        {
            before, after, tolerance, json,
        };
        command.SetAction(given =>
        {
            var (old, now) = (SavedRun.Read(given.GetRequiredValue(before)), SavedRun.Read(given.GetRequiredValue(after)));
            var comparison = Comparison.Of(old, now, (given.GetValue(tolerance) ?? UsualTolerance) / 100);
            if (given.GetValue(json))
                Terminal.WriteJson(comparison);
            else
                TextReport.Print(TableOf(comparison));
            return comparison.Regressions == 0 ? Exit.Fine : Exit.CheckFailed;
        });
        return command;
    }

    private static ReportTable TableOf(Comparison comparison) => new(
        comparison.Regressions switch { 0 => "No regression", 1 => "1 regression", var count => $"{count} regressions" },
        ["figure", "before", "after", "change", "beside the yardstick", ""],
        comparison.Figures.Select(figure => new[]
        {
            figure.Name, $"{figure.Before:#,0.##}", $"{figure.After:#,0.##}", Percent(figure.Change), Percent(figure.RelativeChange),
            figure.HasRegressed ? "regressed" : "",
        }));

    private static string Percent(double? change) => change is { } known ? $"{known:+0%;-0%;0%}" : "";
}
