using System.CommandLine;
using Ante.Client;
using Ante.Market;
using Ante.Reports;
using Ante.Reports.Reading;
using Ante.Reports.Writing;
using Ante.Scripts;

namespace Ante.Cli.Commands;

internal sealed class ReportCommand : Command
{
    private readonly Argument<string?> kind = Flags.Files<string?>("KIND", $"One of: {KindNames}.", ArgumentArity.ZeroOrOne);
    private readonly Argument<string?> source =
        Flags.Files<string?>("DIR", "A data directory, a venue's .toml file, a script, or - for standard input.", ArgumentArity.ZeroOrOne);

    private readonly Option<ReportFormat?> format =
        Flags.Parsed("--format", "FORMAT", "table (the default), csv or json.", "table, csv or json", Vocabulary.Parse<ReportFormat>);

    private readonly Option<bool> json = Flags.Json();
    private readonly Option<bool> csv = Flags.Switch("--csv", "Print CSV instead.");
    private readonly PeriodFlags period = new();
    private readonly Option<Quarter?> quarter =
        Flags.Parsed("--quarter", "QUARTER", "Only this calendar quarter, as in 2029Q1.", "a quarter such as 2029Q1", Quarter.Parse);

    private readonly Option<string> className = Flags.Text("--class", "NAME", "Only this class.");
    private readonly Option<string> series = Flags.Text("--series", "NAME", "Only this series, by symbol or alias.");
    private readonly Option<string> member = Flags.Text("--member", "NAME", "Only the rows that name this member.");

    public ReportCommand()
        : base("report", "Print a report for audit, clearing or surveillance. With no KIND, list the kinds.")
    {
        Add(kind);
        Add(source);
        foreach (var option in (Option[])[format, json, csv, period.From, period.To, quarter, className, series, member])
            Add(option);
        SetAction(Run);
    }

    private static string KindNames => string.Join(", ", ReportKind.All.Select(each => each.Name));

    private static void ListKinds(ReportFormat chosen)
    {
        using var output = Terminal.OpenBytes();
        using var rows = chosen.Open(output, "kinds", ["kind", "shows"]);
        foreach (var each in ReportKind.All)
            rows.Write([each.Name, each.Summary]);
        rows.End([]);
    }

    public static IRecordSource Open(string path) =>
        Directory.Exists(path) ? new JournalSource(DataDirectory.Existing(path).Disk)
        : path == "-" || File.Exists(path) ? new ScriptSource(TextSource.FromPath(path), new MarketLimits())
        : throw new InputException($"{path}: no such directory or script");

    public static IRecordSource Open(VenueFile venue) => new VenueSource(venue.Journals().ConvertAll(directory => directory.Disk));

    private void Run(ParseResult given)
    {
        if (given.GetValue(kind) is not { } name)
        {
            ListKinds(FormatOf(given));
            return;
        }

        var report = ReportKind.Find(name) ?? throw new InputException($"there is no report \"{name}\". The kinds are {KindNames}.");
        var path = given.GetValue(source) ?? throw new InputException($"report {report.Name} needs a data directory or a script");
        var filter = new ReportFilter
        {
            Period = period.Read(given),
            Quarter = given.GetValue(quarter),
            Class = given.GetValue(className),
            Series = given.GetValue(series),
            Member = given.GetValue(member),
        };

        using var output = Terminal.OpenBytes();
        var record = VenueFiles.IsOne(path) && !Directory.Exists(path) ? Open(VenueFiles.Read(path)) : Open(path);
        foreach (var note in report.Run(record, filter, FormatOf(given), output))
            Exit.Warn(note);
    }

    private ReportFormat FormatOf(ParseResult given)
    {
        ReportFormat?[] asked =
            [given.GetValue(format), given.GetValue(json) ? ReportFormat.Json : null, given.GetValue(csv) ? ReportFormat.Csv : null];
        return asked.OfType<ReportFormat>().Distinct().ToList() switch
        {
            [] => ReportFormat.Table,
            [var one] => one,
            _ => throw new InputException("--format, --json and --csv ask for different formats"),
        };
    }
}
