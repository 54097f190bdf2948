using System.Net;
using Ante.Load.Measuring;
using OxyPlot;

namespace Ante.Cli.Reports;

/// <summary>A report as one page that loads nothing and runs no script.</summary>
internal static class HtmlReport
{
    private const string Style = """
        svg text { font: 12px Arial, Helvetica, sans-serif; }
        body { font: 15px/1.5 system-ui, sans-serif; color: #1c2430; background: #fff;
          max-width: 1120px; margin: 2rem auto; padding: 0 1rem; }
        h1 { font-size: 1.6rem; margin: 0 0 1rem; }
        h2 { font-size: 1.1rem; margin: 2rem 0 .5rem; }
        dl { display: grid; grid-template-columns: max-content 1fr; gap: .3rem 1.5rem; margin: 0; }
        dt { color: #5b6675; }
        dd { margin: 0; white-space: pre-line; overflow-wrap: anywhere; }
        .charts { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(480px, 100%), 1fr)); gap: 0 1.5rem; }
        figure { margin: 0; max-width: 720px; }
        svg { width: 100%; height: auto; }
        .scrolls { overflow-x: auto; }
        table { border-collapse: collapse; font-variant-numeric: tabular-nums; white-space: nowrap; }
        th, td { padding: .25rem .7rem; text-align: right; border-bottom: 1px solid #e3e7ec; }
        th { color: #5b6675; font-weight: 500; }
        th:first-child, td:first-child { text-align: left; padding-left: 0; }
        p { max-width: 52rem; }
        """;

    private const int ChartWidth = 560;
    private const int ChartHeight = 380;

    public static string Of(ReportPage page)
    {
        return $"""
            <!doctype html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
            <title>{Text(page.Title)}</title>
            <style>
            {Style}
            </style>
            </head>
            <body>
            <h1>{Text(page.Title)}</h1>
            {List(page.Findings)}
            <div class="charts">{string.Concat(page.Charts.Select(Figure))}</div>
            {string.Concat(page.Tables.Select(Table))}
            {(page.Machine is { } machine ? Hardware(machine) : "")}
            <h2>Method</h2>
            {Each("p", page.Method)}
            </body>
            </html>

            """;
    }

    private static string Hardware(Machine machine) => "<h2>Hardware</h2>\n" + List(
    [
        ("processor", $"{machine.Processor}, {machine.Cores} cores"),
        ("memory", $"{machine.MemoryGib} GiB"),
        ("system", machine.System),
        ("software", $"Ante {machine.Ante} on {machine.Runtime}"),
        ("measured", $"{machine.Time:yyyy-MM-dd HH:mm} UTC"),
    ]);

    private static string Text(string words) => WebUtility.HtmlEncode(words);

    private static string Each(string tag, IEnumerable<string> texts) =>
        string.Concat(texts.Select(text => $"<{tag}>{Text(text)}</{tag}>"));

    private static string List(IEnumerable<(string Label, string Value)> facts) =>
        $"<dl>{string.Concat(facts.Select(fact => $"<dt>{Text(fact.Label)}</dt><dd>{Text(fact.Value)}</dd>\n"))}</dl>";

    private static string Table(ReportTable table) =>
        $"<h2>{Text(table.Title)}</h2>\n<div class=\"scrolls\"><table><tr>{Each("th", table.Heads)}</tr>\n"
        + $"{string.Concat(table.Rows.Select(row => $"<tr>{Each("td", row)}</tr>\n"))}</table></div>\n";

    /// <summary>The title becomes a heading, and the drawing scales with the page. Its clip paths get names of their own.</summary>
    private static string Figure(PlotModel chart, int place)
    {
        var title = chart.Title;
        chart.Title = null;
        var drawing = new SvgExporter { Width = ChartWidth, Height = ChartHeight, IsDocument = false }.ExportToString(chart);
        chart.Title = title;

        var inner = drawing[(drawing.IndexOf('>', drawing.IndexOf("<svg", StringComparison.Ordinal)) + 1)..]
            .Replace("\"clipPath", $"\"chart{place}-clip", StringComparison.Ordinal)
            .Replace("#clipPath", $"#chart{place}-clip", StringComparison.Ordinal);
        return $"<figure><h2>{Text(title)}</h2>"
            + $"<svg viewBox=\"0 0 {ChartWidth} {ChartHeight}\" role=\"img\" aria-label=\"{Text(title)}\">{inner}</figure>\n";
    }
}
