using System.CommandLine;
using Ante.Cli.Reports;
using Ante.Reports.Comparing;
using Ante.Reports.Comparing.Flows;
using Ante.Reports.Reading;
using Ante.Reports.Writing;
using Ante.Scripts.Parsing;

namespace Ante.Cli.Commands;

internal sealed class CompareCommand : Command
{
    private const int UsualSeed = 1;
    private const int UsualSeconds = 3600;

    private readonly Argument<string?> flow = Flags.Files<string?>(
        "FLOW", "A data directory, or a script, or - for one on standard input. With none, a flow is generated.", ArgumentArity.ZeroOrOne);

    private readonly Option<string[]> with =
        Repeated("--with", "SETTINGS", "A variant: class settings such as \"take-size=25 window=2s\", or as-recorded. May be repeated.");

    private readonly Option<string[]> vary =
        Repeated("--vary", "SETTING=A,B", "A variant for each value, as in take-size=0,10,25. It multiplies the other variants.");

    private readonly Option<int?> seed = Flags.Number("--seed", $"The generated flow's seed ({UsualSeed} unless set).", 0, int.MaxValue);
    private readonly Option<int?> seconds =
        Flags.Number("--seconds", $"The generated flow's length ({UsualSeconds} unless set).", 1, GeneratedFlow.MostSeconds);

    private readonly Option<string> saveFlow = Flags.Text("--save-flow", "FILE", "Also save the generated flow, as a script.");
    private readonly Option<bool> standIn =
        Flags.Switch("--stand-in", "Have the stand-in specialist handle all of the Display Book, as he does in a generated flow.");

    private readonly Option<TimeSpan?> handling = Flags.Parsed(
        "--handling", "DURATION", "The stand-in's delay at each order (1s unless set). From 1ms to 60s.", "from 1ms to 60s", Handling);

    private readonly Option<bool> members = Flags.Switch("--members", "Print each member's volume instead.");
    private readonly Option<bool> csv = Flags.Switch("--csv", "Print CSV instead.");
    private readonly Option<bool> json = Flags.Json();
    private readonly Option<string> report = Flags.Text("--report", "FILE", "Also write one HTML page, with charts.");

    public CompareCommand()
        : base("compare", "Run one order flow under up to 16 models or settings, and show who got what.")
    {
        Add(flow);
        foreach (var option in (Option[])[with, vary, seed, seconds, saveFlow, standIn, handling, members, csv, json, report])
            Add(option);
        SetAction(Run);
    }

    private static Option<string[]> Repeated(string name, string helpName, string description) =>
        new(name) { Description = description, HelpName = helpName, Arity = ArgumentArity.OneOrMore };

    private static TimeSpan? Handling(string text)
    {
        try
        {
            return Values.Duration(text) is { TotalMilliseconds: >= 1 and <= 60_000 } duration ? duration : null;
        }
        catch (FormatException)
        {
            return null;
        }
    }

    private static void Print(Comparison comparison, ComparePage page, ReportFormat format, bool byMember)
    {
        if (format == ReportFormat.Table && !byMember)
        {
            TextReport.Print(page.Page());
            return;
        }

        using var output = Terminal.OpenBytes();
        if (byMember)
            ComparisonRows.WriteMembers(comparison, format, output);
        else
            ComparisonRows.WriteVariants(comparison, format, output);
        foreach (var note in comparison.Notes)
            Exit.Warn(note);
    }

    private void Run(ParseResult given)
    {
        var (path, format, outputs) = (given.GetValue(flow), FormatOf(given), new OutputFiles());
        var variants = Variant.Combine(given.GetValue(with) ?? [], given.GetValue(vary) ?? []);
        var (reportPath, flowPath) = (outputs.Writable(given.GetValue(report)), outputs.Writable(given.GetValue(saveFlow)));
        var options = new ComparisonOptions { StandsInAlways = path is null || given.GetValue(standIn) };
        options = options with { Handling = given.GetValue(handling) ?? options.Handling };
        var (source, description) = path is null ? Generated(given, options) : Recorded(given, path);

        var comparison = Comparison.Run(source, variants, options);
        var page = new ComparePage(comparison, description, options);
        Print(comparison, page, format, given.GetValue(members));
        if (flowPath is not null && source is GeneratedSource generated)
            File.WriteAllText(flowPath, generated.Script);
        if (reportPath is not null)
            File.WriteAllText(reportPath, HtmlReport.Of(page.Page()));
    }

    private (IRecordSource Source, string Description) Generated(ParseResult given, ComparisonOptions options)
    {
        var (chosenSeed, length) = (given.GetValue(seed) ?? UsualSeed, given.GetValue(seconds) ?? UsualSeconds);
        var source = new GeneratedSource(GeneratedFlow.Script(chosenSeed, length), options.Limits);
        return (source, $"{length:N0} seconds from seed {chosenSeed}\n{GeneratedFlow.Speeds}");
    }

    private (IRecordSource Source, string Description) Recorded(ParseResult given, string path)
    {
        if (Array.Find<Option>([seed, seconds, saveFlow], flag => given.GetResult(flag) is not null) is { } extra)
            throw new InputException($"{extra.Name} is for a generated flow, and {path} is a recorded one");
        if (given.GetValue(report) is { } page && Path.GetFullPath(page) == Path.GetFullPath(path))
            throw new InputException($"{path}: the report would overwrite the flow");
        return (ReportCommand.Open(path), InputException.Printable(path));
    }

    private ReportFormat FormatOf(ParseResult given) => (given.GetValue(csv), given.GetValue(json)) switch
    {
        (true, true) => throw new InputException("--json and --csv ask for different formats"),
        (true, _) => ReportFormat.Csv,
        (_, true) => ReportFormat.Json,
        _ => ReportFormat.Table,
    };
}
