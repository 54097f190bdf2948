using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace Ante.Codecs;

/// <summary>
/// Reads UTF-16 and UTF-32 with or without a mark, and otherwise UTF-8, in which a stray byte is taken as Windows-1252.
/// It never waits for bytes past the end of a line, since someone may be typing them.
/// </summary>
internal sealed class TextDecoder(Stream stream, int bufferLength)
{
    private const int WidestUnit = 4;

    private readonly byte[] bytes = new byte[bufferLength];
    private readonly char[] chars = new char[bufferLength];
    private Encoding? wide;
    private Decoder? wideDecoder;
    private long bytesRead;
    private int undecoded;
    private bool hasEnded;
    private bool hasStrayByte;
    private bool hasUtf8Sequence;

    /// <summary>What the bytes so far were in.</summary>
    public Encoding Encoding => wide ?? (hasStrayByte && !hasUtf8Sequence ? Legacy : Encoding.UTF8);

    private static Encoding Legacy => CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    /// <summary>The next characters, which last until the next call. None at the end.</summary>
    public ReadOnlyMemory<char> Read()
    {
        var decoded = 0;
        while (decoded == 0 && !hasEnded)
        {
            if (bytesRead == 0)
                Begin();
            else
                Receive();
            decoded = wideDecoder is null ? DecodeUtf8() : DecodeWide(wideDecoder);
        }

        return chars.AsMemory(0, decoded);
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

    private void Begin()
    {
        while (undecoded < WidestUnit && !hasEnded && bytes.AsSpan(0, undecoded) is not [.., (byte)'\n' or (byte)'\r'])
            Receive();
        wide = WideEncoding(bytes.AsSpan(0, undecoded));
        wideDecoder = wide?.GetDecoder();
    }

    private void Receive()
    {
        var count = stream.Read(bytes.AsSpan(undecoded));
        (undecoded, bytesRead, hasEnded) = (undecoded + count, bytesRead + count, count == 0);
        if (bytesRead > TextLimit.MaxBytes)
            throw TextException.TooLarge();
    }

    private int DecodeWide(Decoder decoder)
    {
        (var count, undecoded) = (undecoded, 0);
        return decoder.GetChars(bytes.AsSpan(0, count), chars, flush: hasEnded);
    }

    /// <summary>Leaves the start of a character that is cut short, for the next bytes to complete.</summary>
    private int DecodeUtf8()
    {
        var rest = bytes.AsSpan(0, undecoded);
        var decoded = 0;
        while (true)
        {
            var status = Utf8.ToUtf16(rest, chars.AsSpan(decoded), out var read, out var written, replaceInvalidSequences: false, hasEnded);
            (decoded, hasUtf8Sequence) = (decoded + written, hasUtf8Sequence || read != written);
            rest = rest[read..];
            if (status != OperationStatus.InvalidData)
                break;
            (decoded, hasStrayByte) = (decoded + Legacy.GetChars(rest[..1], chars.AsSpan(decoded)), true);
            rest = rest[1..];
        }

        rest.CopyTo(bytes);
        undecoded = rest.Length;
        return decoded;
    }
}
