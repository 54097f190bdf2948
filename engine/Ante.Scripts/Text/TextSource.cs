using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace Ante.Scripts.Text;

/// <summary>The lines of a file, however it was saved. Every reader of users' files goes through here.</summary>
internal sealed class TextSource(string name, Func<TextReader> open)
{
    public const int MaxLineLength = 65_536;
    public const long MaxFileLength = 1L << 30;

    // Files that were joined end to end have a mark inside them, and DOS programs end a file with Ctrl+Z.
    private const char ByteOrderMark = '\uFEFF';
    private const char EndOfFileMark = '\u001A';

    /// <summary>What errors call it.</summary>
    public string Name => name;

    /// <summary>A file, or standard input for <c>-</c>.</summary>
    public static TextSource FromPath(string path) =>
        path == "-" ? FromStream("stdin", Console.OpenStandardInput) : FromStream(path, () => OpenFile(path));

    public static TextSource FromStream(string name, Func<Stream> open) => new(name, () => new Decoding(name, open()));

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
                throw new InputException(name, number, "this is not a text file: unpack it, or save it as text or CSV");
            }
            else if (next is not ('\n' or ByteOrderMark or EndOfFileMark) && line.Append((char)next).Length > MaxLineLength)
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
            throw TooLarge(path);
        try
        {
            return new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        }
        catch (Exception problem) when (problem is IOException or UnauthorizedAccessException)
        {
            throw new InputException($"{path}: the file cannot be opened: {problem.Message}");
        }
    }

    private static InputException TooLarge(string name) => new($"{name}: the file is larger than 1 GiB");

    /// <summary>
    /// Reads UTF-16 and UTF-32 with or without a mark, and otherwise UTF-8, in which a stray byte is taken as Windows-1252.
    /// It never waits for bytes past the end of a line, since someone may be typing them.
    /// </summary>
    private sealed class Decoding(string name, Stream stream) : TextReader
    {
        private const int BufferLength = 16_384;
        private const int WidestUnit = 4;

        private static readonly Encoding Legacy = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

        private readonly byte[] bytes = new byte[BufferLength];
        private readonly char[] chars = new char[BufferLength];
        private Decoder? wide;
        private long bytesRead;
        private int undecoded;
        private int decoded;
        private int next;
        private bool hasEnded;

        public override int Read()
        {
            while (next == decoded && !hasEnded)
                Refill();
            return next < decoded ? chars[next++] : -1;
        }

        protected override void Dispose(bool disposing)
        {
            stream.Dispose();
            base.Dispose(disposing);
        }

        /// <summary>With no mark, the zero bytes of ASCII characters show the width and the byte order.</summary>
        private static Encoding? WideEncoding(ReadOnlySpan<byte> start) => start switch
        {
            [0xFF, 0xFE, 0, 0, ..] or [not 0, 0, 0, 0, ..] => Encoding.UTF32,
            [0, 0, 0xFE, 0xFF, ..] or [0, 0, 0, not 0, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: false),
            [0xFF, 0xFE, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode,
            _ when IsMostlyAscii(start, low: 0, high: 1) => Encoding.Unicode,
            _ when IsMostlyAscii(start, low: 1, high: 0) => Encoding.BigEndianUnicode,
            _ => null,
        };

        private static bool IsMostlyAscii(ReadOnlySpan<byte> utf16, int low, int high)
        {
            var ascii = 0;
            for (var unit = 0; unit + 1 < utf16.Length; unit += 2)
                ascii += utf16[unit + low] != 0 && utf16[unit + high] == 0 ? 1 : 0;
            return ascii > utf16.Length / 4;
        }

        private void Refill()
        {
            if (bytesRead == 0)
            {
                while (undecoded < WidestUnit && !hasEnded && bytes.AsSpan(0, undecoded) is not [.., (byte)'\n' or (byte)'\r'])
                    Receive();
                wide = WideEncoding(bytes.AsSpan(0, undecoded))?.GetDecoder();
            }
            else
            {
                Receive();
            }

            (next, decoded) = (0, 0);
            if (wide is null)
                DecodeUtf8();
            else
                (decoded, undecoded) = (wide.GetChars(bytes.AsSpan(0, undecoded), chars, flush: hasEnded), 0);
        }

        private void Receive()
        {
            var count = stream.Read(bytes.AsSpan(undecoded));
            (undecoded, bytesRead, hasEnded) = (undecoded + count, bytesRead + count, count == 0);
            if (bytesRead > MaxFileLength)
                throw TooLarge(name);
        }

        /// <summary>Leaves the start of a character that is cut short, for the next bytes to complete.</summary>
        private void DecodeUtf8()
        {
            var rest = bytes.AsSpan(0, undecoded);
            while (true)
            {
                var room = chars.AsSpan(decoded);
                var status = Utf8.ToUtf16(rest, room, out var read, out var written, replaceInvalidSequences: false, hasEnded);
                decoded += written;
                rest = rest[read..];
                if (status != OperationStatus.InvalidData)
                    break;
                decoded += Legacy.GetChars(rest[..1], chars.AsSpan(decoded));
                rest = rest[1..];
            }

            rest.CopyTo(bytes);
            undecoded = rest.Length;
        }
    }
}
