namespace Ante.Reports.Writing;

/// <summary>Writes nothing before its first row or its end, so that input which is refused leaves no output.</summary>
internal interface IRowWriter : IDisposable
{
    void Write(ReadOnlySpan<Cell> row);

    void End(IReadOnlyList<string> notes);
}
