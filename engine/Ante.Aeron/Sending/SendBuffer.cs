using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Ante.Aeron;

/// <summary>A publication's frames, as they go on the wire, from their offer until they are reported consumed.</summary>
/// <remarks>
/// The ring is exactly one term long. So the PAD that ends a term is also what keeps a frame from wrapping. And since a window
/// is at most half a term, the quarter window that a stock receiver leaves unreported can never fill the ring.
/// </remarks>
internal sealed class SendBuffer(int termLength, int mtu) : IDisposable
{
    private readonly NativeBuffer<byte> ring = new(termLength);
    private readonly int maxPayload = mtu - DataHeader.Size;
    private long datagramStart;

    public int SessionId { get; private set; }

    public int StreamId { get; private set; }

    public Terms Terms { get; private set; } = new(0, termLength);

    public long Appended { get; private set; }

    public long Consumed { get; private set; }

    public void Reset(int sessionId, int streamId, int initialTermId)
    {
        SessionId = sessionId;
        StreamId = streamId;
        Terms = new(initialTermId, termLength);
        Appended = Consumed = datagramStart = 0;
    }

    public void ReleaseTo(long position) => Consumed = Math.Max(Consumed, position);

    public bool TryAppend(ReadOnlySpan<byte> message)
    {
        var extent = ExtentOf(message.Length);
        var leftInTerm = termLength - Terms.OffsetAt(Appended);
        var padding = extent > leftInTerm ? leftInTerm : 0;
        if (Appended + padding + extent - Consumed > termLength) return false;
        if (padding > 0) Append(new(FrameType.Pad, padding, DataHeader.Whole), []);

        var flags = DataHeader.Begin;
        for (; message.Length > maxPayload; message = message[maxPayload..])
        {
            Append(new(FrameType.Data, mtu, flags), message[..maxPayload]);
            flags = 0;
        }
        Append(new(FrameType.Data, DataHeader.Size + message.Length, (byte)(flags | DataHeader.End)), message);
        return true;
    }

    /// <summary>The whole frames from a position that fit one datagram and end by the limit. Empty if there are none.</summary>
    /// <param name="next">The position after them.</param>
    public ReadOnlySpan<byte> Batch(long position, long limit, out long next)
    {
        var term = ring.Span[Terms.OffsetAt(position)..];
        var room = Math.Min(Math.Min(limit, Appended) - position, Math.Min(mtu, term.Length));
        var length = 0;
        next = position;
        while (length + DataHeader.Size <= room)
        {
            var frame = DataHeader.Read(term[length..]);
            if (frame.Header.Length < DataHeader.Size || length + frame.WireLength > room) break;
            // Only a PAD's header need fit the window, but stock receivers drop one that ends too far ahead.
            if (next + frame.Extent > Consumed + Terms.MaxWindow) break;
            length += (int)frame.WireLength;
            next += frame.Extent;
            if (frame.IsPad) break;
        }
        return term[..length];
    }

    public ReadOnlySpan<byte> BytesAt(long position, int length) => ring.Span.Slice(Terms.OffsetAt(position), length);

    /// <summary>For a payload after the last frame, if frames fill datagrams in turn from what has been sent. 0 if there is none.</summary>
    public int RoomInDatagram(long sent)
    {
        datagramStart = Math.Max(datagramStart, sent);
        return (int)Math.Max(0, maxPayload - (Appended - datagramStart));
    }

    /// <summary>Where the frame at a position that a peer named ends, or null if no frame is held there.</summary>
    public long? EndOfFrameAt(long position)
    {
        if (position < Consumed || position >= Appended) return null;
        var frame = DataHeader.Read(ring.Span[Terms.OffsetAt(position)..]);
        return frame == HeaderAt(position, frame.Header) ? position + frame.Extent : null;
    }

    public DataHeader HeaderAt(long position, FrameHeader header) =>
        new(header, Terms.OffsetAt(position), SessionId, StreamId, Terms.TermIdAt(position));

    public void Dispose() => ring.Dispose();

    private long ExtentOf(int messageLength)
    {
        if (messageLength <= maxPayload) return Frame.Align(DataHeader.Size + messageLength);
        var (fullFrames, rest) = Math.DivRem(messageLength, maxPayload);
        return ((long)fullFrames * mtu) + (rest > 0 ? Frame.Align(DataHeader.Size + rest) : 0);
    }

    private void Append(FrameHeader header, ReadOnlySpan<byte> payload)
    {
        var data = HeaderAt(Appended, header);
        var frame = ring.Span.Slice(data.TermOffset, (int)data.WireLength);
        // The alignment bytes travel too, and would otherwise show what an earlier session left in this slot.
        MemoryMarshal.Write(frame[^Frame.Alignment..], default(Vector256<byte>));
        MemoryMarshal.Write(frame, data);
        payload.CopyTo(frame[DataHeader.Size..]);
        if (Appended + data.Extent - datagramStart > mtu)
            datagramStart = Appended;
        Appended += data.Extent;
    }
}
