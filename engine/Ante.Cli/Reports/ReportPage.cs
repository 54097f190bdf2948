using Ante.Load.Measuring;
using OxyPlot;

namespace Ante.Cli.Reports;

/// <summary>Its first column is words, and the others are figures.</summary>
internal sealed record ReportTable(string Title, string[] Heads, IEnumerable<string[]> Rows);

/// <summary>A run in words, tables and charts. A terminal shows the findings and the tables, and a page all of it.</summary>
/// <param name="Machine">Null if no figure depends on it.</param>
internal sealed record ReportPage(
    string Title, (string Label, string Value)[] Findings, ReportTable[] Tables, PlotModel[] Charts, string[] Method, Machine? Machine)
{
    public (string Label, string Value)[] Findings { get; } =
        Machine?.WasBusy == true ? [.. Findings, ("warning", "other work was using the machine's cores when the run began")] : Findings;
}
