namespace Ante.Server.Logs;

/// <summary>Reads a log's records in order, across its segments, also while it is being written.</summary>
internal sealed class LogReader(Log log, int firstSegment) : IDisposable
{
    private readonly byte[] buffer = GC.AllocateUninitializedArray<byte>(4 * Record.MaxExtent);
    private Segment? segment;
    private long bufferOffset;
    private int start;
    private int end;
    private int payloadStart;

    /// <summary>The record read last. Its number is 0 before the first.</summary>
    public Record Current { get; private set; }

    public ReadOnlySpan<byte> Payload => buffer.AsSpan(payloadStart, Current.Length);

    /// <summary>Where the record read last starts.</summary>
    public LogPosition Position { get; private set; }

    /// <summary>Where the next record would be.</summary>
    public LogPosition End => new(segment?.Number ?? firstSegment, bufferOffset + start);

    /// <summary>The header of the segment that is being read.</summary>
    public FileHeader? Header => segment?.Header;

    /// <summary>False where no whole record follows on from the last: at the end, or at damage. It can be tried again.</summary>
    public bool TryRead()
    {
        if (segment is null)
            return TryEnter(firstSegment);
        if (TryTake())
            return true;

        Fill();
        return TryTake() || TryEnter(segment.Number + 1);
    }

    /// <summary>Copies the record's payload, which is commands or events, into a block.</summary>
    public MessageBlock ReadInto(MessageBlock block) =>
        block.TryLoad(Payload) ? block : throw new StorageException($"{log.Describe(Position)}: the record does not hold whole messages");

    public void Dispose() => segment?.Dispose();

    private bool Follows(in Record record) => Current.Number == 0 || record.Number == Current.Number + 1;

    private bool TryEnter(int number)
    {
        var next = log.Open(number);
        if (next?.FirstRecord() is not { } first || !Follows(first))
        {
            next?.Dispose();
            return false;
        }

        segment?.Dispose();
        (segment, bufferOffset, start) = (next, next.Header.Length, 0);
        Fill();
        return TryTake();
    }

    private void Fill()
    {
        (bufferOffset, start) = (bufferOffset + start, 0);
        end = segment!.File.Read(bufferOffset, buffer);
    }

    private bool TryTake()
    {
        if (start > end || !Record.TryRead(buffer.AsSpan(start..end), segment!.Header.Salt, out var record) || !Follows(record))
            return false;

        (Current, Position, payloadStart) = (record, End, start + Record.Size);
        start += record.Extent;
        return true;
    }
}
