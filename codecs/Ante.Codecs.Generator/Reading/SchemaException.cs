namespace Ante.Codecs.Generator.Reading;

/// <summary>The schema is wrong, or uses something that the generator does not implement.</summary>
internal sealed class SchemaException(int line, string message) : Exception(message)
{
    public int Line { get; } = line;
}
