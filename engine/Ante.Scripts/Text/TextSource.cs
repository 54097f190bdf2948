using System.Text;

namespace Ante.Scripts.Text;

/// <summary>The lines of a file, however it was saved. Every reader of users' files goes through here.</summary>
internal sealed class TextSource(string name, Func<TextReader> open)
{
    public const int MaxLineLength = 65_536;
    public const long MaxFileLength = 1L << 30;

    /// <summary>What errors call it.</summary>
    public string Name => name;

    /// <summary>A file, or standard input for <c>-</c>.</summary>
    public static TextSource FromPath(string path) =>
        path == "-" ? new("stdin", () => Decode(Console.OpenStandardInput())) : new(path, () => Decode(OpenFile(path)));

    public static TextSource FromText(string name, string text) => new(name, () => new StringReader(text));

    /// <summary>Each line as soon as it has ended, with its number from 1. A line ends with LF, CRLF or CR.</summary>
    public IEnumerable<(int Number, string Text)> Lines()
    {
        using var reader = open();
        var line = new StringBuilder();
        var number = 1;
        for (int next, previous = 0; (next = reader.Read()) >= 0; previous = next)
        {
            if (next == '\r' || (next == '\n' && previous != '\r'))
            {
                yield return (number++, line.ToString());
                line.Clear();
            }
            else if (next == 0)
            {
                throw new InputException(name, number, "this is not a text file");
            }
            else if (next != '\n' && line.Append((char)next).Length > MaxLineLength)
            {
                throw new InputException(name, number, $"the line is longer than {MaxLineLength:N0} characters");
            }
        }

        if (line.Length > 0)
            yield return (number, line.ToString());
    }

    private static FileStream OpenFile(string path)
    {
        if (!File.Exists(path))
            throw new InputException(Directory.Exists(path) ? $"{path}: this is a folder, not a file" : $"{path}: no such file");
        if (new FileInfo(path).Length > MaxFileLength)
            throw new InputException($"{path}: the file is larger than 1 GiB");
        return new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
    }

    private static StreamReader Decode(Stream stream) => new(stream, Encoding.UTF8, detectEncodingFromByteOrderMarks: true);
}
