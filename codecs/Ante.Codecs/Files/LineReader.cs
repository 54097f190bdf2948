using System.Buffers;
using System.Text;

namespace Ante.Codecs;

/// <summary>
/// The lines of a user's file, however it was saved. Every reader of such files goes through here, and it is in this library
/// because the server and the client both have some.
/// </summary>
internal sealed class LineReader : IDisposable
{
    // Files that were joined end to end have a mark inside them, and DOS programs end a file with Ctrl+Z.
    private const char ByteOrderMark = '\uFEFF';
    private const char EndOfFileMark = '\u001A';
    private const int BufferLength = 16_384;

    private static readonly SearchValues<char> Stops = SearchValues.Create('\r', '\n', '\0', ByteOrderMark, EndOfFileMark);

    private readonly StringBuilder line = new();
    private readonly TextLimit limit;
    private readonly Stream? stream;
    private readonly TextDecoder? decoder;
    private ReadOnlyMemory<char> unread;
    private long characters;
    private char previous;
    private bool hasMark;
    private string? firstLineEnd;

    public LineReader(Stream stream, TextLimit limit) =>
        (this.stream, this.limit, decoder) = (stream, limit, new TextDecoder(stream, Math.Min(limit.Characters, BufferLength)));

    public LineReader(string text, TextLimit limit) => (unread, this.limit) = (text.AsMemory(), limit);

    /// <summary>The number of the last line that was read, from 1.</summary>
    public int Number { get; private set; }

    /// <summary>The next line as soon as it has ended, with LF, CRLF or CR. Null after the last.</summary>
    /// <exception cref="TextException">It is not text, or is past the limit.</exception>
    public string? ReadLine()
    {
        while (!unread.IsEmpty || !(unread = decoder?.Read() ?? default).IsEmpty)
        {
            if (unread.Span.IndexOfAny(Stops) is var stop && stop != 0)
                Append(stop < 0 ? unread.Length : stop);
            else if (TakeStop())
                return Finish();
        }

        return line.Length > 0 ? Finish() : null;
    }

    /// <exception cref="TextException">It is not text, or is past the limit.</exception>
    public SavedText ReadToEnd()
    {
        var text = new StringBuilder();
        while (ReadLine() is { } next)
            text.Append(next).Append('\n');
        return new SavedText(text.ToString(), decoder?.Encoding ?? Encoding.UTF8, hasMark ? $"{ByteOrderMark}" : "", firstLineEnd ?? "\n");
    }

    public void Dispose() => stream?.Dispose();

    private void Append(int length)
    {
        if (length > limit.LineLength - line.Length)
            throw new TextException(FormattableString.Invariant($"the line is longer than {limit.LineLength:N0} characters"), Number + 1);
        if (previous == EndOfFileMark && line.Length > 0)
            throw new TextException("there is a Ctrl+Z character inside the line", Number + 1);

        Count(length);
        line.Append(unread.Span[..length]);
        previous = line[^1];
        unread = unread[length..];
    }

    /// <returns>Whether it ends a line.</returns>
    private bool TakeStop()
    {
        var (stop, followsReturn) = (unread.Span[0], previous == '\r');
        previous = stop;
        unread = unread[1..];
        if (stop == '\0')
            throw new TextException("this is not a text file: unpack it, or save it as text or CSV", Number + 1);
        if (stop == '\n' && followsReturn)
        {
            firstLineEnd = Number == 1 ? "\r\n" : firstLineEnd;
            return false;
        }

        hasMark |= stop == ByteOrderMark && characters == 0;
        Count(1);
        if (stop is not ('\r' or '\n'))
            return false;

        firstLineEnd ??= $"{stop}";
        return true;
    }

    private void Count(int more)
    {
        if ((characters += more) > limit.Characters)
            throw new TextException(FormattableString.Invariant($"{limit.Kind} has at most {limit.Characters:N0} characters"));
    }

    private string Finish()
    {
        if (Number == limit.Lines)
            throw new TextException(FormattableString.Invariant($"{limit.Kind} has at most {limit.Lines:N0} lines"), Number);

        var text = line.ToString();
        line.Clear();
        Number++;
        return text;
    }
}
