namespace Ante.Server.Logs;

/// <summary>Appends records to a log, through a buffer. Its owner says when they are written, and when a segment is changed.</summary>
internal sealed class LogWriter(Segment segment, long offset, long lastNumber, long segmentLength) : IDisposable
{
    private readonly byte[] buffer = GC.AllocateUninitializedArray<byte>((int)Math.Clamp(segmentLength, Record.MaxExtent, 1 << 20));
    private int buffered;
    private long lastWritten = lastNumber;

    public Segment Segment { get; private set; } = segment;

    public long LastNumber { get; private set; } = lastNumber;

    /// <summary>The last record that a reader of the files can see. May be read from any thread.</summary>
    public long LastWritten => Volatile.Read(ref lastWritten);

    /// <summary>True if the segment is not empty and has no room for a payload of this length.</summary>
    public bool IsFullFor(int payloadLength) =>
        offset + buffered > Segment.Header.Length && offset + buffered + Record.Size + payloadLength + Record.Alignment > segmentLength;

    /// <returns>The number that it was given.</returns>
    public long Append(Record record, ReadOnlySpan<byte> payload)
    {
        if (buffered + Record.Size + payload.Length + Record.Alignment > buffer.Length)
            Write();
        record.Number = ++LastNumber;
        buffered += record.WriteTo(buffer.AsSpan(buffered), payload, Segment.Header.Salt);
        return LastNumber;
    }

    /// <returns>1 if there was anything to write.</returns>
    public int Write()
    {
        if (buffered == 0)
            return 0;

        Segment.File.Write(offset, buffer.AsSpan(0, buffered));
        (offset, buffered) = (offset + buffered, 0);
        Volatile.Write(ref lastWritten, LastNumber);
        return 1;
    }

    public void PrepareToAppend() => Segment.File.PrepareToAppend(offset);

    /// <summary>Goes on in an empty segment. All that was appended must have been written.</summary>
    public void MoveTo(Segment next)
    {
        Invariant.Require(buffered == 0, "a segment is whole before the next is begun");
        Segment.Dispose();
        (Segment, offset) = (next, next.Header.Length);
    }

    public void Dispose() => Segment.Dispose();
}
