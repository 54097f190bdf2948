using System.Globalization;
using System.Net;
using System.Text;
using Adaptive.Aeron.Exceptions;
using Adaptive.Aeron.LogBuffer;
using Adaptive.Agrona;

namespace Ante.MediaDriver;

/// <summary>
/// One sender's stream. It joins fragments itself, since the official assembler grows to whatever length a stranger sends.
/// </summary>
internal sealed class DriverImage(
    AeronClient client, Adaptive.Aeron.Image image, int slot, ReceiverOptions options, IImageHandler handler, long openedNs)
    : IImage, IControlledFragmentHandler
{
    private const int MaxFragmentsPerTurn = 256;

    private readonly byte[] joined = new byte[options.MaxMessageLength];

    // Null between messages.
    private int? joinedLength;
    private int taken;
    private bool isKept;
    private bool isRejected;

    public int Slot => slot;

    public UdpAddress Source { get; } = SourceOf(image.SourceIdentity);

    public void Keep() => isKept = true;

    /// <summary>The image's own method would hold the thread until the driver answered: ten seconds, if it has died.</summary>
    public void Reject(ReadOnlySpan<byte> utf8Reason)
    {
        try
        {
            if (!isRejected && !image.Closed)
                client.Ctx.DriverProxy().RejectImage(image.CorrelationId, image.Position, Encoding.UTF8.GetString(utf8Reason));
        }
        catch (AeronException)
        {
            // The driver takes no commands. The sender is cut off all the same, though not told why.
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
        : image.PublicationRevoked ? ImageEnd.Revoked
        : image.IsEndOfStream ? ImageEnd.EndOfStream
        : image.Closed ? ImageEnd.TimedOut
        : !isKept && nowNs - openedNs >= options.KeepWithin.ToNs() ? ImageEnd.NotKept
        : null;

    public unsafe ControlledFragmentHandlerAction OnFragment(IDirectBuffer buffer, int offset, int length, Header header)
    {
        var fragment = new ReadOnlySpan<byte>((byte*)buffer.BufferPointer + offset, length);
        var flags = header.Flags;
        if (((flags & FrameDescriptor.BEGIN_FRAG_FLAG) != 0 ? 0 : joinedLength) is not { } before)
        {
            // The image joined its stream in the middle of a message.
            taken++;
            return ControlledFragmentHandlerAction.CONTINUE;
        }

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
        (joinedLength, taken) = (isLast ? null : Math.Min(before + length, joined.Length + 1), taken + 1);
        return isRejected ? ControlledFragmentHandlerAction.BREAK : ControlledFragmentHandlerAction.CONTINUE;
    }

    /// <summary>The default for shared memory. The Java driver puts no brackets around an IPv6 host.</summary>
    private static UdpAddress SourceOf(string identity) =>
        identity.LastIndexOf(':') is > 0 and var colon && IPAddress.TryParse(identity.AsSpan(..colon), out var host)
        && ushort.TryParse(identity.AsSpan(colon + 1), CultureInfo.InvariantCulture, out var port)
            ? UdpAddress.From(new IPEndPoint(host, port))
            : default;
}
