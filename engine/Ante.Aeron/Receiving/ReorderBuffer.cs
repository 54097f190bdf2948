using System.Numerics;

namespace Ante.Aeron;

/// <summary>
/// Holds frames that came early, or that the handler was not ready for. It is sized by our window, never by the sender's term.
/// </summary>
/// <remarks>
/// A payload that would wrap runs on into spare room instead, so it is always one span. Headers are kept apart from payloads
/// and carry their position: a lap of the ring needs no clearing, and overlapping frames cannot forge a length.
/// </remarks>
internal sealed class ReorderBuffer : IDisposable
{
    private readonly int capacity;
    private readonly NativeBuffer<byte> payloads;
    private readonly NativeBuffer<Entry> entries;
    private bool hasEntries;

    public ReorderBuffer(int windowLength)
    {
        capacity = (int)BitOperations.RoundUpToPowerOf2((uint)windowLength);
        payloads = new(capacity + Math.Min(capacity, IDatagramSocket.MaxDatagramLength));
        entries = new(capacity / Frame.Alignment);
    }

    /// <summary>Everything before this position has been handed on.</summary>
    public long Consumed { get; private set; }

    /// <summary>Everything before this position has arrived.</summary>
    public long Received { get; private set; }

    /// <summary>The sender is known to have reached this position.</summary>
    public long Highest { get; private set; }

    public long Limit => Consumed + capacity;

    public bool HasNext => Consumed < Received;

    public bool HasGap => Received < Highest;

    public DataFrame Next
    {
        get
        {
            var header = EntryAt(Consumed).Header;
            var length = header.Type == FrameType.Pad ? 0 : header.Length - DataHeader.Size;
            return new DataFrame(header, payloads.Span.Slice(IndexOf(Consumed), length));
        }
    }

    public void Reset(long position)
    {
        if (hasEntries) entries.Span.Clear();
        hasEntries = false;
        Consumed = Received = Highest = position;
    }

    public bool HasSeen(long position) => position < Received || (position < Highest && Holds(position));

    public bool Fits(long position, in DataFrame frame) => position + DataHeader.Size + frame.Payload.Length <= Limit;

    public void Store(long position, in DataFrame frame)
    {
        hasEntries = true;
        EntryAt(position) = new Entry(position, frame.Header);
        frame.Payload.CopyTo(payloads.Span[IndexOf(position)..]);
        NoteSent(position + frame.Extent);
        JoinUp();
    }

    /// <summary>Moves past the next frame, whether it was held here or handed on straight from its datagram.</summary>
    public void Consume(long extent)
    {
        Consumed += extent;
        Received = Math.Max(Received, Consumed);
        NoteSent(Consumed);
        JoinUp();
    }

    public void NoteSent(long position) => Highest = Math.Max(Highest, position);

    /// <summary>Where the first gap ends. It is always a frame's edge: stock senders ignore a NAK for part of a frame.</summary>
    public long FindEndOfGap()
    {
        var end = Math.Min(Highest, Limit);
        for (var position = Received; position < end; position += Frame.Alignment)
        {
            if (Holds(position)) return position;
        }
        return Highest;
    }

    public void Dispose()
    {
        payloads.Dispose();
        entries.Dispose();
    }

    private void JoinUp()
    {
        while (HasGap && Holds(Received)) Received += Frame.Align(EntryAt(Received).Header.Length);
    }

    private bool Holds(long position) => EntryAt(position) is { Header.Length: > 0 } entry && entry.Position == position;

    private ref Entry EntryAt(long position) => ref entries.Span[IndexOf(position) / Frame.Alignment];

    private int IndexOf(long position) => (int)(position & (capacity - 1));

    private readonly record struct Entry(long Position, FrameHeader Header);
}
