using Spectre.Console;

namespace Ante.Cli.Views;

/// <summary>What the live view's tables are made of.</summary>
internal static class Cells
{
    public static Table NewTable(params string[] headings)
    {
        var table = new Table().Border(TableBorder.None);
        foreach (var heading in headings)
            table.AddColumn(new TableColumn(new Text(heading, Color.Grey)).NoWrap().Padding(0, 0, 1, 0));
        return table;
    }

    public static Text Cell(string words, Color? color = null) => new Text(words, new Style(color)).Overflow(Overflow.Ellipsis);

    /// <summary>A line that wrapped would push the view off the screen.</summary>
    public static string Fit(string words, int room) => words.Length > room ? words[..(room - 3)] + "..." : words;
}
