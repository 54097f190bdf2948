using System.Text;

namespace Ante.Codecs;

/// <summary>A whole file, and how it was saved, so that it can be written again in the same way.</summary>
/// <param name="Text">Each of its lines ends with a line feed.</param>
/// <param name="Mark">The byte-order mark, or nothing.</param>
internal sealed record SavedText(string Text, Encoding Encoding, string Mark, string LineEnd)
{
    /// <exception cref="IOException">It cannot be opened.</exception>
    /// <exception cref="TextException">It is not text, or is past the limit.</exception>
    public static SavedText Read(string path, TextLimit limit)
    {
        using var reader = new LineReader(UserFile.Open(path), limit);
        return reader.ReadToEnd();
    }

    public byte[] ToBytes() => Encoding.GetBytes(Mark + Text.Replace("\n", LineEnd, StringComparison.Ordinal));
}
