using Spectre.Console;

namespace Ante.Cli.Reports;

/// <summary>Prints a report's tables, and then its findings, which so stay on the screen.</summary>
internal static class TextReport
{
    private const int PipeWidth = 200;

    public static void Print(ReportPage page)
    {
        Array.ForEach(page.Tables, Print);
        var width = page.Findings.Max(finding => finding.Label.Length) + 2;
        Console.WriteLine();
        foreach (var (label, value) in page.Findings)
            Console.WriteLine(label.PadRight(width) + value.Replace("\n", "\n" + new string(' ', width), StringComparison.Ordinal));
    }

    public static void Print(ReportTable report)
    {
        var table = new Table().NoBorder();
        foreach (var (place, head) in report.Heads.Index())
        {
            table.AddColumn(
                new TableColumn(new Text(head)) { Alignment = place == 0 ? Justify.Left : Justify.Right, Padding = new(0, 0, 2, 0) });
        }

        foreach (var row in report.Rows)
            table.AddRow(row.Select(cell => new Text(InputException.Printable(cell))));

        var console = AnsiConsole.Create(new AnsiConsoleSettings());
        if (Console.IsOutputRedirected || console.Profile.Width <= 0)
            console.Profile.Width = PipeWidth;
        Console.WriteLine($"\n{report.Title}");
        console.Write(table);
    }
}
