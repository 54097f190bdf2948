namespace Ante.Codecs;

/// <summary>The most that one kind of file may hold. A line's end counts as one character, however it was saved.</summary>
/// <param name="Kind">What a refusal calls such a file, as in "a settings file".</param>
internal sealed record TextLimit(
    string Kind, int Characters = int.MaxValue, int Lines = TextLimit.MaxLines, int LineLength = TextLimit.MaxLineLength)
{
    public const long MaxBytes = 1L << 30;
    public const int MaxLines = 50_000_000;
    public const int MaxLineLength = 65_536;

    /// <summary>For a file whose layout is free, so that it may be all on one line.</summary>
    public static TextLimit OfLength(string kind, int characters) => new(kind, characters, LineLength: int.MaxValue);
}
