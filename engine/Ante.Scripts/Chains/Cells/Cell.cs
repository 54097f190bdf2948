namespace Ante.Scripts.Chains.Cells;

/// <summary>What is true of a cell in any column.</summary>
internal static class Cell
{
    private static readonly HashSet<string> WordsForNothing = new(StringComparer.OrdinalIgnoreCase)
    {
        "", "-", "--", "\u2013", "\u2014", ".", "n/a", "#n/a", "na", "<na>", "nan", "nat", "none", "null",
    };

    /// <summary>An accounting format writes zero as <c>$ -</c>.</summary>
    public static bool IsMissing(string cell) => WordsForNothing.Contains(cell.TrimStart('$', ' '));

    /// <summary>Without spaces around it, or the <c>='...'</c> and <c>'</c> that make a spreadsheet keep it as text.</summary>
    public static string Clean(string cell) => cell.Trim().TrimStart('=').Trim('\'', '\u200B').Trim();
}
