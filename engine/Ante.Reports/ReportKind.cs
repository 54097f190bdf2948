using Ante.Reports.Kinds;

namespace Ante.Reports;

/// <summary>One of the reports that can be asked for.</summary>
/// <param name="Columns">Their names, with spaces between.</param>
internal sealed record ReportKind(string Name, string Summary, string Columns, Func<ReportContext, Report> Start)
{
    public static IReadOnlyList<ReportKind> All { get; } =
    [
        WindowsReport.Kind, TradesReport.Kind, ObligationsReport.Kind, GapsReport.Kind, DisplayReport.Kind, RelianceReport.Kind,
        AssistReport.Kind, TrafficReport.Kind, StopsReport.Kind, AssignmentsReport.Kind, NullificationsReport.Kind, LinkageReport.Kind,
        TicketsReport.Kind, BrokersReport.Kind, AutoExReport.Kind, WheelReport.Kind, DeclinesReport.Kind,
    ];

    public string[] ColumnNames => Columns.Split(' ');

    public bool HasSeries { get; init; } = true;

    /// <summary>Its figures mean something only for a whole quarter.</summary>
    public bool IsQuarterly { get; init; }

    public static ReportKind? Find(string name) => All.FirstOrDefault(kind => kind.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    /// <returns>What it could not know.</returns>
    /// <exception cref="InputException">The filter does not suit the report, or names what there never was.</exception>
    public IReadOnlyList<string> Run(IRecordSource source, ReportFilter filter, ReportFormat format, Stream output)
    {
        using var rows = format.Open(output, Name, ColumnNames);
        return Run(source, filter, rows);
    }

    public IReadOnlyList<string> Run(IRecordSource source, ReportFilter filter, IRowWriter rows)
    {
        if (!HasSeries && filter.Series is not null)
            throw new InputException($"--series: the {Name} report is of whole classes. Use --class.");
        if (IsQuarterly && filter.Period != new Period())
            throw new InputException($"--from and --to: the {Name} report is of whole quarters. Use --quarter.");

        var (narrator, notes) = (new Narrator(), new Notes());
        narrator.Add(Start(new ReportContext(narrator, filter, rows, notes)));
        source.Tell(narrator, notes);
        filter.CheckNames(narrator.Register);
        narrator.End();
        rows.End(notes.All);
        return notes.All;
    }
}
