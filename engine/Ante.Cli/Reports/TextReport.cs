namespace Ante.Cli.Reports;

/// <summary>Prints a report's tables, and then its findings, which so stay on the screen.</summary>
internal static class TextReport
{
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
        Console.WriteLine($"\n{report.Title}");
        foreach (var line in TextTable.Lines(report, Terminal.Width))
            Console.WriteLine(line);
    }
}
