namespace Ante.Codecs;

/// <summary>A file cannot be read as what it should be. The message is the cause alone, since it is the caller who knows a name.</summary>
internal sealed class TextException(string cause, int? line = null) : FormatException(cause)
{
    public static TextException TooLarge() => new("the file is larger than 1 GiB");

    /// <summary>Where, and why.</summary>
    public string In(string file) => line is null ? $"{file}: {Message}" : $"{file}:{line}: {Message}";
}
