using System.Net;
using System.Text;
using Adaptive.Aeron.Exceptions;
using Adaptive.Aeron.LogBuffer;
using Adaptive.Agrona;

namespace Ante.MediaDriver;

/// <summary>
/// One sender's stream. It joins fragments itself, since the official assembler grows to whatever length a stranger sends.
/// </summary>
internal sealed class DriverImage(Adaptive.Aeron.Image image, int slot, ReceiverOptions options, IImageHandler handler, long openedNs)
    : IImage, IControlledFragmentHandler
{
    private const int MaxFragmentsPerTurn = 256;

    private readonly byte[] joined = new byte[options.MaxMessageLength];
    private int joinedLength;
    private int taken;
    private bool isKept;
    private bool isRejected;

    public int Slot => slot;

    public UdpAddress Source { get; } = IPEndPoint.TryParse(image.SourceIdentity, out var source) ? UdpAddress.From(source) : default;

    public void Keep() => isKept = true;

    public void Reject(ReadOnlySpan<byte> utf8Reason)
    {
        try
        {
            if (!isRejected && !image.Closed)
                image.Reject(Encoding.UTF8.GetString(utf8Reason));
        }
        catch (AeronException)
        {
            // The driver has gone, or has just dropped the image. Either way its sender is cut off, though not told why.
        }

        isRejected = true;
    }

    public Destination? WayBack(int port, int streamId) =>
        streamId is Codecs.Schema.CommandStream or Codecs.Schema.FeedStream ? null
        : Source == default ? new Destination(default, streamId) { Channel = ChannelUris.SharedMemory }
        : port != 0 ? new Destination(Source.WithPort(port), streamId) { Channel = $"aeron:udp?endpoint={Source.WithPort(port)}" }
        : null;

    /// <returns>How many fragments were taken.</returns>
    public int Poll()
    {
        taken = 0;
        if (!isRejected)
            image.ControlledPoll(this, MaxFragmentsPerTurn);
        return taken;
    }

    public ImageEnd? ReasonToClose(long nowNs) =>
        isRejected ? ImageEnd.Rejected
        : image.Closed ? ImageEnd.TimedOut
        : image.IsEndOfStream ? ImageEnd.EndOfStream
        : !isKept && nowNs - openedNs >= options.KeepWithin.ToNs() ? ImageEnd.NotKept
        : null;

    public unsafe ControlledFragmentHandlerAction OnFragment(IDirectBuffer buffer, int offset, int length, Header header)
    {
        var fragment = new ReadOnlySpan<byte>((byte*)buffer.BufferPointer + offset, length);
        var flags = header.Flags;
        var before = (flags & FrameDescriptor.BEGIN_FRAG_FLAG) != 0 ? 0 : joinedLength;
        var fits = before + length <= joined.Length;
        if (fits && (flags & FrameDescriptor.UNFRAGMENTED) != FrameDescriptor.UNFRAGMENTED)
        {
            fragment.CopyTo(joined.AsSpan(before));
            fragment = joined.AsSpan(0, before + length);
        }

        var isLast = (flags & FrameDescriptor.END_FRAG_FLAG) != 0;
        if (isLast && !(fits ? handler.OnMessage(this, fragment) : handler.OnOversizedMessage(this, before + length)))
            return ControlledFragmentHandlerAction.ABORT;

        // Past the limit the count need only stay past it.
        (joinedLength, taken) = (isLast ? 0 : Math.Min(before + length, joined.Length + 1), taken + 1);
        return isRejected ? ControlledFragmentHandlerAction.BREAK : ControlledFragmentHandlerAction.CONTINUE;
    }
}
