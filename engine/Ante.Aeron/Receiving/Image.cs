using System.Runtime.InteropServices;

namespace Ante.Aeron;

/// <summary>
/// The receiver's view of one sender's stream. The public members are the handler's, and the internal ones the receiver's.
/// </summary>
internal sealed class Image(int slot, ImageContext context) : IImage, IDisposable
{
    private const int MaxFramesPerTurn = 256;

    private readonly ReceiverCounters counters = context.Counters;
    private readonly ReorderBuffer frames = new(context.Options.WindowLength);
    private readonly MessageAssembler assembler = new(context.Handler, context.Options.MaxMessageLength, context.Counters);
    private readonly Feedback feedback = new(context.Socket, context.Options, context.Counters, context.ReceiverId);
    private readonly ErrorText rejectionText = new();
    private Terms terms;
    private bool wantsResponse;
    private bool isPending;
    private bool hasSenderConnected;
    private bool isRejected;
    private bool isRevoked;
    private long? endPosition;
    private long openedNs;
    private long lastHeardNs;
    private long? rejectedNs;
    private long closedNs;

    public int Slot => slot;

    public UdpAddress Source => Key.Source;

    public int SessionId => Key.SessionId;

    /// <summary>How far the stream has been consumed.</summary>
    public long Position => frames.Consumed;

    internal ImageKey Key { get; private set; }

    internal bool IsOpen { get; private set; }

    public void Keep() => StopPending();

    public void Reject(ReadOnlySpan<byte> utf8Reason)
    {
        if (!IsOpen || isRejected) return;
        isRejected = true;
        rejectionText.Set(utf8Reason);
        context.Busy.Add(slot);
    }

    /// <summary>The peer is told the response's session id, and asks for it from wherever his router makes him seem to be.</summary>
    public Destination? WayBack(int port, int streamId)
    {
        if (port != 0)
            return new Destination(Source.WithPort(port), streamId);
        if (!wantsResponse || !context.Options.OffersResponses)
            return null;

        var session = 0;
        context.Options.FillRandom(MemoryMarshal.AsBytes(new Span<int>(ref session)));
        feedback.OfferResponse(session);
        context.Busy.Add(slot);
        return new Destination(Source, streamId) { ResponseSession = session };
    }

    void IDisposable.Dispose()
    {
        frames.Dispose();
        assembler.Dispose();
    }

    internal void Open(ImageKey key, in SetupFrame setup, long nowNs)
    {
        Key = key;
        (terms, wantsResponse) = (setup.Terms, setup.Header.Has(SetupFrame.WantsResponse));
        IsOpen = isPending = true;
        hasSenderConnected = isRejected = isRevoked = false;
        endPosition = rejectedNs = null;
        openedNs = lastHeardNs = nowNs;
        frames.Reset(setup.Position);
        assembler.Reset();
        feedback.Reset(key, setup);
        feedback.Report(Position, nowNs);
    }

    internal void Close(long nowNs)
    {
        IsOpen = false;
        closedNs = nowNs;
        StopPending();
        feedback.SayLeaving(Position);
    }

    /// <summary>A closed image answers for its session a little longer, so that stragglers do not open it again.</summary>
    internal bool IsForgotten(long nowNs) => !IsOpen && nowNs - closedNs >= Timing.FarewellNs;

    internal void OnRepeatedSetup(long nowNs)
    {
        counters.RepeatedSetups++;
        if (!IsOpen) feedback.SayLeaving(Position);
        // A stock sender ignores an ERR until it has had an SM, but takes any later SM as the end of its rejection.
        else if (!isRejected || !hasSenderConnected) feedback.Report(Position, nowNs);
    }

    internal void OnPacket(in DataPacket packet, long nowNs)
    {
        var first = packet.First;
        var position = terms.PositionOf(first.TermId, first.TermOffset);
        if (!terms.IsFrameOffset(first.TermOffset) || first.TermOffset + packet.Extent > terms.Length)
        {
            counters.MalformedDatagrams++;
        }
        else if (!IsOpen)
        {
            counters.EndedImageFrames++;
            if (first.IsHeartbeat) feedback.SayLeaving(Position);
        }
        // A PAD can carry the sender beyond the window, but never by more than a term.
        else if (position > frames.Limit + terms.Length || position < Position - terms.Length)
        {
            counters.OutOfWindowFrames++;
        }
        else
        {
            hasSenderConnected = true;
            lastHeardNs = nowNs;
            if (first.IsHeartbeat) OnHeartbeat(position, first.Header);
            else OnFrames(position, packet, nowNs);
            StayBusyIfUnfinished();
        }
    }

    /// <summary>Offers the handler the frames that are waiting, and returns how many it took.</summary>
    internal int DeliverWaiting()
    {
        var count = 0;
        while (count < MaxFramesPerTurn && !isRejected && frames.HasNext && TryConsume(frames.Next)) count++;
        StayBusyIfUnfinished();
        return count;
    }

    internal int SendFeedback(long nowNs)
    {
        if (!isRejected) return feedback.ReportIfDue(Position, nowNs) + feedback.NakIfDue(frames, nowNs) + feedback.OfferIfDue(nowNs);
        rejectedNs ??= nowNs;
        return feedback.SendErrorIfDue(rejectionText.Utf8, nowNs);
    }

    /// <summary>Why the image must close now, or null if it goes on.</summary>
    internal ImageEnd? ReasonToClose(long nowNs)
    {
        if (isRejected) return nowNs - rejectedNs >= Timing.FarewellNs ? ImageEnd.Rejected : null;
        if (isRevoked) return ImageEnd.Revoked;
        if (frames.Consumed >= endPosition) return ImageEnd.EndOfStream;
        if (isPending && nowNs - openedNs >= context.Options.KeepWithin.ToNs()) return ImageEnd.NotKept;
        // A stream that has arrived to its end needs its sender no more, however slow the handler is.
        if (frames.Received >= endPosition) return null;
        return nowNs - lastHeardNs >= context.Options.ImageTimeout.ToNs() ? ImageEnd.TimedOut : null;
    }

    private void OnHeartbeat(long position, FrameHeader header)
    {
        frames.NoteSent(position);
        if (!header.Has(DataHeader.EndOfStream)) return;
        endPosition = position;
        isRevoked |= header.Has(DataHeader.Revoked);
    }

    private void OnFrames(long position, in DataPacket packet, long nowNs)
    {
        for (var offset = 0L; offset < packet.Extent;)
        {
            var frame = packet.FrameAt(offset);
            OnFrame(position + offset, frame);
            offset += frame.Extent;
        }
        if (!isRejected) feedback.ReportIfDue(Position, nowNs);
    }

    private void OnFrame(long position, in DataFrame frame)
    {
        if (isRejected) counters.EndedImageFrames++;
        else if (frames.HasSeen(position)) counters.DuplicateFrames++;
        else if (!frames.Fits(position, frame)) counters.OutOfWindowFrames++;
        else if (position != Position || !TryConsume(frame)) frames.Store(position, frame);
    }

    private bool TryConsume(in DataFrame frame)
    {
        if (!assembler.TryTake(this, frame)) return false;
        frames.Consume(frame.Extent);
        return true;
    }

    private void StayBusyIfUnfinished()
    {
        if (!isRejected && (frames.HasNext || frames.HasGap)) context.Busy.Add(slot);
    }

    private void StopPending()
    {
        if (isPending) context.Pending.Return(Source);
        isPending = false;
    }
}
