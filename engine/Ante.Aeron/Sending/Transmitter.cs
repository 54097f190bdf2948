namespace Ante.Aeron;

/// <summary>Puts one publication's frames on the wire, within its receiver's window.</summary>
internal sealed class Transmitter(IDatagramSocket socket, SendBuffer frames, SenderOptions options, SenderCounters counters)
{
    private const int MaxDatagramsPerTurn = 256;

    // What one call can take.
    private const int MaxRunLength = 65_000;
    private const int MaxRunCount = 64;

    private readonly ResendLimiter resends = new();
    private long limit;
    private long nextHeartbeatNs;
    private byte lastHeartbeatFlags;
    private bool isStalled;

    public UdpAddress Destination { get; private set; }

    public bool WantsResponse { get; set; }

    public long Sent { get; private set; }

    public bool CanSendMore => Sent < frames.Appended && !isStalled;

    public void Reset(UdpAddress destination, long nowNs)
    {
        Destination = destination;
        Sent = limit = 0;
        nextHeartbeatNs = nowNs + Timing.HeartbeatIntervalNs;
        lastHeartbeatFlags = DataHeader.Whole;
        isStalled = false;
        resends.Reset();
    }

    /// <summary>False for an SM that no receiver of this stream could send. The first must name the initial term.</summary>
    public bool TryAccept(in StatusFrame status)
    {
        var terms = frames.Terms;
        var position = terms.PositionOf(status.TermId, status.TermOffset);
        var oldest = Math.Max(0, frames.Consumed - terms.MaxWindow);
        if (!terms.IsFrameOffset(status.TermOffset) || position < oldest || position > Sent || status.Window < 0) return false;
        frames.ReleaseTo(position);
        limit = Math.Max(limit, position + Math.Min(status.Window, terms.MaxWindow));
        isStalled = false;
        return true;
    }

    public int SendData(long nowNs)
    {
        var count = 0;
        while (count < MaxDatagramsPerTurn && CanSendMore)
        {
            var datagram = frames.Batch(Sent, limit, out var next);
            if (datagram.IsEmpty)
            {
                isStalled = true;
                counters.FlowControlStalls++;
                break;
            }
            var (length, datagrams) = options.SendsRuns ? ExtendRun(datagram.Length, ref next) : (datagram.Length, 1);
            socket.SendRun(frames.BytesAt(Sent, length), datagram.Length, Destination);
            Sent = next;
            nextHeartbeatNs = nowNs + Timing.HeartbeatIntervalNs;
            counters.DatagramsSent += datagrams;
            counters.BytesSent += length;
            count += datagrams;
        }

        return count;
    }

    public void OnNak(in NakFrame nak, long nowNs)
    {
        counters.NaksReceived++;
        var terms = frames.Terms;
        var start = terms.PositionOf(nak.TermId, nak.TermOffset);
        var isInTerm = terms.IsFrameOffset(nak.TermOffset) && nak.Length > 0 && nak.Length <= terms.Length - nak.TermOffset;
        if (!isInTerm || start >= Sent || frames.EndOfFrameAt(start) is not { } endOfFirstFrame) counters.InvalidNaks++;
        else if (!resends.Allows(start, nowNs)) counters.NaksHeldOff++;
        else Resend(start, Math.Min(Sent, Math.Max(start + nak.Length, endOfFirstFrame)), nowNs);
    }

    public void SendSetup()
    {
        var terms = frames.Terms;
        var setup = new SetupFrame(
            new(FrameType.Setup, SetupFrame.Size, WantsResponse ? SetupFrame.WantsResponse : default),
            terms.OffsetAt(Sent),
            frames.SessionId,
            frames.StreamId,
            terms.InitialTermId,
            terms.TermIdAt(Sent),
            terms.Length,
            options.Mtu);
        socket.SendFrame(setup, Destination);
        counters.SetupsSent++;
    }

    public void Echo(in RttFrame request)
    {
        socket.SendFrame(request.Echo(), Destination);
        counters.RttEchoesSent++;
    }

    /// <summary>New flags are news, and do not wait for the interval.</summary>
    public int SendHeartbeatIfDue(byte flags, long nowNs)
    {
        if (flags == lastHeartbeatFlags && nowNs < nextHeartbeatNs) return 0;
        nextHeartbeatNs = nowNs + Timing.HeartbeatIntervalNs;
        SendHeartbeat(flags);
        return 1;
    }

    public void SendHeartbeat(byte flags)
    {
        lastHeartbeatFlags = flags;
        socket.SendFrame(frames.HeaderAt(Sent, new(FrameType.Data, length: 0, flags)), Destination);
        counters.HeartbeatsSent++;
    }

    /// <summary>
    /// Adds the datagrams that follow the first with no gap, for as long as they have its length, and then a shorter one.
    /// </summary>
    private (int Length, int Datagrams) ExtendRun(int eachLength, ref long end)
    {
        var (length, count) = (eachLength, 1);
        while (length == count * eachLength && end == Sent + length && frames.Terms.OffsetAt(end) != 0 && count < MaxRunCount)
        {
            var more = frames.Batch(end, limit, out var next).Length;
            if (more == 0 || more > eachLength || length + more > MaxRunLength)
                break;
            (length, count, end) = (length + more, count + 1, next);
        }

        return (length, count);
    }

    private void Resend(long start, long end, long nowNs)
    {
        var position = start;
        while (resends.Budget > 0 && position < end && frames.Batch(position, end, out var next) is { IsEmpty: false } datagram)
        {
            socket.Send(datagram, Destination);
            resends.Spend(datagram.Length);
            counters.DatagramsResent++;
            position = next;
        }
        resends.HoldOff(start, position, nowNs);
    }
}
