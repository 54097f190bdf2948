using System.Globalization;
using System.Text;

namespace Ante.Scripts.Parsing;

/// <summary>The words of one line, read from left to right. What cannot be read throws a <see cref="FormatException"/>.</summary>
internal sealed class Words(string line)
{
    private readonly Queue<string> words = new(Plain(line.Split('#')[0]).Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));

    public bool AreDone => words.Count == 0;

    public string Peek() => words.Peek();

    public string Next(string what) => words.TryDequeue(out var word) ? word : throw new FormatException($"{what} is missing");

    public ClassName NextClass() => Values.ClassName(Next("the class"));

    public string Keyword(string what) => Next(what).ToLowerInvariant();

    public bool Skip(string keyword) =>
        !AreDone && Peek().Equals(keyword, StringComparison.OrdinalIgnoreCase) && words.TryDequeue(out _);

    /// <summary>Skips it, and says whether it was there as the wire does.</summary>
    public byte Flag(string keyword) => (byte)(Skip(keyword) ? 1 : 0);

    public void SkipAll() => words.Clear();

    public Words Copy() => new(string.Join(' ', words));

    public void End()
    {
        if (!AreDone)
            throw new FormatException($"did not expect {Values.Quoted(Peek())}");
    }

    /// <summary>Text from a word processor or a web page has dashes for hyphens, and marks that cannot be seen.</summary>
    private static string Plain(string text) => Ascii.IsValid(text) ? text : string.Concat(text
        .Where(mark => char.GetUnicodeCategory(mark) != UnicodeCategory.Format)
        .Select(mark => mark == '\u2212' || char.GetUnicodeCategory(mark) == UnicodeCategory.DashPunctuation ? '-' : mark));
}
