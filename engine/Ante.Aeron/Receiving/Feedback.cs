using System.Runtime.InteropServices;

namespace Ante.Aeron;

/// <summary>What an image says to its sender (SM, NAK, ERR and RSP_SETUP), and how often.</summary>
internal sealed class Feedback(IDatagramSocket socket, ReceiverOptions options, ReceiverCounters counters, long receiverId)
{
    private const long FirstNakRetryNs = Timing.MillisecondNs;
    private const long LongestNakRetryNs = 16 * Timing.MillisecondNs;

    // Nothing acknowledges an offer, so it is repeated for about two seconds, at intervals that double.
    private const int Offers = 8;
    private const long FirstOfferRetryNs = 16 * Timing.MillisecondNs;

    private (int Session, int Sent, long NextNs)? offer;
    private ImageKey key;
    private Terms terms;
    private int window;
    private int maxUnreported;
    private long reported;
    private long nextStatusNs;
    private long nextErrorNs;
    private long? nakPosition;
    private long nakRetryNs;
    private long nextNakNs;

    public void Reset(ImageKey sender, in SetupFrame setup)
    {
        key = sender;
        terms = setup.Terms;
        window = Math.Min(options.WindowLength, terms.MaxWindow);
        // With a large MTU, a quarter of the window left unreported would leave no room for the next frame.
        var largestFrame = Math.Min(setup.Mtu, DataHeader.Size + terms.MaxMessageLength);
        maxUnreported = Math.Clamp(window - largestFrame, 0, window / 4);
        (nakPosition, offer) = (null, null);
        nextErrorNs = long.MinValue;
    }

    public int ReportIfDue(long consumed, long nowNs)
    {
        if (consumed - reported <= maxUnreported && nowNs < nextStatusNs) return 0;
        Report(consumed, nowNs);
        return 1;
    }

    public void Report(long consumed, long nowNs)
    {
        reported = consumed;
        nextStatusNs = nowNs + Timing.StatusIntervalNs;
        SendStatus(consumed, flags: 0);
    }

    public void SayLeaving(long consumed) => SendStatus(consumed, StatusFrame.Leaving);

    /// <summary>Asks for a new gap at once, and for the same one ever less often.</summary>
    public int NakIfDue(ReorderBuffer frames, long nowNs)
    {
        var start = frames.Received;
        if (!frames.HasGap || (start == nakPosition && nowNs < nextNakNs)) return 0;
        nakRetryNs = start == nakPosition ? Math.Min(2 * nakRetryNs, LongestNakRetryNs) : FirstNakRetryNs;
        nakPosition = start;
        nextNakNs = nowNs + nakRetryNs;

        var length = (int)(Math.Min(frames.FindEndOfGap(), terms.EndOfTermAt(start)) - start);
        var header = new FrameHeader(FrameType.Nak, NakFrame.Size);
        var nak = new NakFrame(header, key.SessionId, options.StreamId, terms.TermIdAt(start), terms.OffsetAt(start), length);
        socket.SendFrame(nak, key.Source);
        counters.NaksSent++;
        return 1;
    }

    public void OfferResponse(int session) => offer = (session, 0, long.MinValue);

    public int OfferIfDue(long nowNs)
    {
        if (offer is not var (session, sent, nextNs) || nowNs < nextNs) return 0;
        offer = sent + 1 < Offers ? (session, sent + 1, nowNs + (FirstOfferRetryNs << sent)) : null;
        var header = new FrameHeader(FrameType.ResponseSetup, ResponseSetupFrame.Size);
        socket.SendFrame(new ResponseSetupFrame(header, key.SessionId, options.StreamId, session), key.Source);
        return 1;
    }

    public int SendErrorIfDue(ReadOnlySpan<byte> text, long nowNs)
    {
        if (nowNs < nextErrorNs) return 0;
        nextErrorNs = nowNs + Timing.StatusIntervalNs;

        Span<byte> frame = stackalloc byte[ErrorFrame.Size + text.Length];
        var header = new FrameHeader(FrameType.Error, frame.Length);
        var error = new ErrorFrame(header, key.SessionId, options.StreamId, receiverId, 0, ErrorFrame.ImageRejected, text.Length);
        MemoryMarshal.Write(frame, error);
        text.CopyTo(frame[ErrorFrame.Size..]);
        socket.Send(frame, key.Source);
        counters.ErrorsSent++;
        return 1;
    }

    private void SendStatus(long position, byte flags)
    {
        var header = new FrameHeader(FrameType.Status, StatusFrame.Size, flags);
        var status = new StatusFrame(
            header, key.SessionId, options.StreamId, terms.TermIdAt(position), terms.OffsetAt(position), window, receiverId);
        socket.SendFrame(status, key.Source);
        counters.StatusMessagesSent++;
    }
}
