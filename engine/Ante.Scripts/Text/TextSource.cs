namespace Ante.Scripts.Text;

/// <summary>A user's text, by name. Whatever is wrong with it as a file is an <see cref="InputException"/>.</summary>
internal sealed class TextSource(string name, Func<TextLimit, LineReader> open, TextLimit limit)
{
    /// <summary>For a script that is kept in memory, and not run as it is read.</summary>
    public static readonly TextLimit HeldScript = new("a script that is read whole", Characters: 256 << 20, Lines: 5_000_000);

    /// <summary>For one whose events are kept too, word by word.</summary>
    public static readonly TextLimit CheckedScript = new("a script to check", Characters: 16 << 20, Lines: 1_000_000);

    private static readonly TextLimit AnyFile = new("a file");

    /// <summary>What errors call it.</summary>
    public string Name => name;

    /// <summary>A file, or standard input for <c>-</c>.</summary>
    public static TextSource FromPath(string path) =>
        path == "-" ? FromStream("stdin", Console.OpenStandardInput) : FromStream(path, () => UserFile.Open(path));

    public static TextSource FromStream(string name, Func<Stream> open) => new(name, limit => new LineReader(open(), limit), AnyFile);

    public static TextSource FromText(string name, string text) => new(name, limit => new LineReader(text, limit), AnyFile);

    public TextSource Within(TextLimit narrower) => new(name, open, narrower);

    /// <summary>Each line as soon as it has ended, with its number from 1.</summary>
    public IEnumerable<(int Number, string Text)> Lines()
    {
        using var reader = InputException.Naming(name, open, limit);
        while (InputException.Naming(name, static reader => reader.ReadLine(), reader) is { } line)
            yield return (reader.Number, line);
    }

    public SavedText Whole()
    {
        using var reader = InputException.Naming(name, open, limit);
        return InputException.Naming(name, static reader => reader.ReadToEnd(), reader);
    }
}
