using System.Text;
using Ante.Scripts.Chains.Cells;
using nietras.SeparatedValues;

namespace Ante.Scripts.Chains.Tables;

/// <summary>
/// A line of a delimited file, or several if a quoted cell has line breaks in it. Sep is given one record at a time: the
/// separator is not known until the header is found, and Sep lets a stray quote join lines without a word.
/// </summary>
internal readonly record struct Record(int Line, string Text)
{
    public const string Separators = ",;\t|";

    public static IEnumerable<Record> Read(TextSource source)
    {
        var text = new StringBuilder();
        var (start, isQuoted) = (0, false);
        foreach (var (number, line) in source.Lines())
        {
            start = isQuoted ? start : number;
            isQuoted = Append(text, line, isQuoted);
            if (!isQuoted)
            {
                yield return new Record(start, text.ToString());
                text.Clear();
            }
            else if (text.Append(' ').Length > TextLimit.MaxLineLength)
            {
                break;
            }
        }

        if (isQuoted)
            throw new InputException(source.Name, start, "a quoted cell starts here and is never closed");
    }

    public bool IsBlank => Text.All(mark => char.IsWhiteSpace(mark) || mark == '"' || Separators.Contains(mark));

    public string[] Split(char separator)
    {
        var options = new SepReaderOptions(new Sep(separator)) { HasHeader = false, Unescape = true, Trim = SepTrim.Outer };
        using var reader = options.FromText(Text);
        if (!reader.MoveNext())
            return [];

        var row = reader.Current;
        var cells = new string[row.ColCount];
        for (var column = 0; column < cells.Length; column++)
            cells[column] = Cell.Clean(row[column].ToString());
        return cells;
    }

    /// <summary>Returns whether the line ends inside a quoted cell. A stray quote becomes an apostrophe.</summary>
    private static bool Append(StringBuilder text, string line, bool isQuoted)
    {
        var mayOpen = true;
        foreach (var mark in line)
        {
            var isQuoting = mark == '"' && (isQuoted || mayOpen);
            isQuoted ^= isQuoting;
            text.Append(mark == '"' && !isQuoting ? '\'' : mark);
            mayOpen = isQuoting || Separators.Contains(mark) || (mayOpen && mark == ' ');
        }

        return isQuoted;
    }
}
