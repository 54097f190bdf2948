namespace Ante.Server.Logs;

/// <summary>One open file of a log: a header, then records, then nothing but zeros.</summary>
internal sealed record Segment(int Number, string Path, IDiskFile File, FileHeader Header) : IDisposable
{
    /// <summary>Null if it has no whole first record.</summary>
    public Record? FirstRecord()
    {
        Span<byte> bytes = stackalloc byte[Record.MaxExtent];
        return Record.TryRead(bytes[..File.Read(Header.Length, bytes)], Header.Salt, out var record) ? record : null;
    }

    public void Dispose() => File.Dispose();
}

/// <summary>A place in a log.</summary>
internal readonly record struct LogPosition(int Segment, long Offset);
