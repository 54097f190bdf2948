namespace Ante.Aeron;

/// <summary>A datagram that holds a heartbeat, or consecutive DATA and PAD frames of one term.</summary>
internal readonly ref struct DataPacket
{
    private readonly ReadOnlySpan<byte> datagram;

    private DataPacket(ReadOnlySpan<byte> datagram, DataHeader first, long extent)
    {
        this.datagram = datagram;
        First = first;
        Extent = extent;
    }

    public DataHeader First { get; }

    /// <summary>How far its frames move the stream's position: zero for a heartbeat.</summary>
    public long Extent { get; }

    /// <summary>Checks every frame first, so that no part of a damaged datagram is ever delivered.</summary>
    public static bool TryRead(ReadOnlySpan<byte> datagram, out DataPacket packet)
    {
        packet = default;
        if (datagram.Length < DataHeader.Size || datagram.Length % Frame.Alignment != 0) return false;
        var first = DataHeader.Read(datagram);
        var extent = 0L;
        var isHeartbeat = first.IsHeartbeat && datagram.Length == DataHeader.Size;
        while (!isHeartbeat && extent < datagram.Length)
        {
            var next = DataHeader.Read(datagram[(int)extent..]);
            if (!Follows(first, next, extent) || extent + next.WireLength > datagram.Length) return false;
            extent += next.Extent;
        }
        packet = new DataPacket(datagram, first, extent);
        return true;
    }

    /// <summary>A frame's offset is the sum of the extents of the frames before it.</summary>
    public DataFrame FrameAt(long offset)
    {
        var frame = datagram[(int)offset..];
        var data = DataHeader.Read(frame);
        return new DataFrame(data.Header, data.IsPad ? default : frame[DataHeader.Size..data.Header.Length]);
    }

    private static bool Follows(in DataHeader first, in DataHeader next, long distance) =>
        next.Header is { Version: 0, Type: FrameType.Data or FrameType.Pad, Length: >= DataHeader.Size }
        && (next.SessionId, next.StreamId, next.TermId) == (first.SessionId, first.StreamId, first.TermId)
        && next.TermOffset == first.TermOffset + distance;
}
