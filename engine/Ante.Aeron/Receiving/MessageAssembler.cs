namespace Ante.Aeron;

/// <summary>Turns an image's frames, in order, into messages for the handler.</summary>
internal sealed class MessageAssembler(IImageHandler handler, int maxMessageLength, ReceiverCounters counters) : IDisposable
{
    private readonly NativeBuffer<byte> fragments = new(maxMessageLength);
    private bool isAssembling;
    private long assembledLength;

    public void Reset()
    {
        isAssembling = false;
        assembledLength = 0;
    }

    /// <summary>False if the handler refused the message that this frame ends. The same frame must then come again.</summary>
    public bool TryTake(Image image, in DataFrame frame)
    {
        var begins = frame.Header.Has(DataHeader.Begin);
        var ends = frame.Header.Has(DataHeader.End);
        if (isAssembling && (begins || frame.IsPad))
        {
            counters.UnfinishedMessages++;
            Reset();
        }

        if (frame.IsPad) return true;
        if (begins && ends) return TryDeliver(image, frame.Payload, frame.Payload.Length);
        if (begins || isAssembling) return TryAppend(image, frame.Payload, ends);

        // The image joined its stream in the middle of a message.
        counters.OrphanFragments++;
        return true;
    }

    public void Dispose() => fragments.Dispose();

    private bool TryAppend(Image image, ReadOnlySpan<byte> payload, bool ends)
    {
        var length = assembledLength + payload.Length;
        var message = length <= maxMessageLength ? fragments.Span[..(int)length] : default;
        if (!message.IsEmpty) payload.CopyTo(message[(int)assembledLength..]);
        if (ends && !TryDeliver(image, message, length)) return false;
        isAssembling = !ends;
        assembledLength = ends ? 0 : length;
        return true;
    }

    private bool TryDeliver(Image image, ReadOnlySpan<byte> message, long length)
    {
        var isOversized = length > maxMessageLength;
        var isTaken = isOversized
            ? handler.OnOversizedMessage(image, int.CreateSaturating(length))
            : handler.OnMessage(image, message);

        if (!isTaken) counters.BackPressureEvents++;
        else if (isOversized) counters.OversizedMessages++;
        else counters.MessagesDelivered++;
        return isTaken;
    }
}
