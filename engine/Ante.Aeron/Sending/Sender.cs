namespace Ante.Aeron;

/// <summary>Sends many publications from a socket that it owns. It and they are for one thread at a time.</summary>
internal sealed class Sender : ISender
{
    private const int MaxDatagramsPerCall = 32;

    private readonly byte[] buffer = new byte[IDatagramSocket.MaxDatagramLength];
    private readonly IDatagramSocket socket;
    private readonly PublicationTable publications;
    private readonly TimerSweep sweep;
    private readonly long feedbackIntervalNs;
    private long nextFeedbackNs = long.MinValue;

    public Sender(IDatagramSocket socket, SenderOptions options)
    {
        options.Validate();
        (this.socket, feedbackIntervalNs) = (socket, options.FeedbackInterval.ToNs());
        publications = new(socket, options, Counters);
        sweep = new(options.MaxPublications);
    }

    public SenderCounters Counters { get; } = new();

    public UdpAddress LocalAddress => socket.LocalAddress;

    public bool IsDrained => publications.ClosingCount == 0;

    IPublication? ISender.Open(in Destination destination, long nowNs) => Open(destination, nowNs);

    public Publication? Open(in Destination destination, long nowNs)
    {
        var publication = publications.Open(destination, nowNs);
        if (publication is null) Counters.OpensRefused++;
        return publication;
    }

    public int DoWork(long nowNs) => ServeBusyPublications(nowNs) + ReceiveDatagrams(nowNs) + RunTimers(nowNs);

    /// <summary>Tells each receiver once that its stream has ended, without draining it, and closes the socket.</summary>
    public void Dispose()
    {
        publications.Dispose();
        socket.Dispose();
    }

    /// <summary>Runs first, so that a message does not wait behind the system call that looks for SMs.</summary>
    private int ServeBusyPublications(long nowNs)
    {
        var work = 0;
        for (var turns = publications.Busy.Count; turns > 0; turns--)
            work += publications[publications.Busy.Take()].DoWork(nowNs);
        return work;
    }

    private int RunTimers(long nowNs)
    {
        var work = 0;
        for (var due = sweep.TakeDue(nowNs); due > 0; due--)
        {
            var publication = publications[sweep.NextSlot()];
            if (publication.State == PublicationState.Closed) continue;
            publication.CheckTimeouts(nowNs);
            work += publication.DoWork(nowNs);
        }
        return work;
    }

    private int ReceiveDatagrams(long nowNs)
    {
        if (nowNs < nextFeedbackNs)
            return 0;

        var count = 0;
        while (count < MaxDatagramsPerCall && socket.TryTake(buffer, out var datagram, out var from))
        {
            count++;
            OnDatagram(datagram, from, nowNs);
        }
        nextFeedbackNs = count == MaxDatagramsPerCall ? nowNs : nowNs + feedbackIntervalNs;
        return count;
    }

    private void OnDatagram(ReadOnlySpan<byte> datagram, UdpAddress from, long nowNs)
    {
        switch (Frame.TypeOf(datagram))
        {
            case FrameType.Status when Frame.TryRead(datagram, out StatusFrame status):
                if (status.Header.Has(StatusFrame.SendSetup))
                    publications.FindAwaiting(from, status.SessionId, status.StreamId)?.OnAskedFor(from, nowNs);
                Find(from, status.SessionId, status.StreamId)?.OnStatus(status, nowNs);
                break;
            case FrameType.ResponseSetup when Frame.TryRead(datagram, out ResponseSetupFrame offer):
                Find(from, offer.SessionId, offer.StreamId)?.OnResponseSetup(offer);
                break;
            case FrameType.Nak when Frame.TryRead(datagram, out NakFrame nak):
                Find(from, nak.SessionId, nak.StreamId)?.OnNak(nak, nowNs);
                break;
            case FrameType.Rtt when Frame.TryRead(datagram, out RttFrame rtt):
                Find(from, rtt.SessionId, rtt.StreamId)?.OnRtt(rtt);
                break;
            case FrameType.Error when ErrorFrame.TryRead(datagram, out var error, out var text):
                Find(from, error.SessionId, error.StreamId)?.OnError(error, text);
                break;
            case null or FrameType.Status or FrameType.Nak or FrameType.Rtt or FrameType.Error or FrameType.ResponseSetup:
                Counters.MalformedDatagrams++;
                break;
            default:
                Counters.UnexpectedFrames++;
                break;
        }
    }

    private Publication? Find(UdpAddress from, int sessionId, int streamId)
    {
        var publication = publications.Find(from, sessionId, streamId);
        if (publication is null) Counters.UnknownSessionFrames++;
        return publication;
    }
}
