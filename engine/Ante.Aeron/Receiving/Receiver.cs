using System.Runtime.InteropServices;

namespace Ante.Aeron;

/// <summary>Receives one stream id from many senders, on a socket that it owns. For one thread at a time.</summary>
internal sealed class Receiver : IReceiver
{
    private const int MaxDatagramsPerCall = 192;

    private readonly byte[] buffer = new byte[IDatagramSocket.MaxDatagramLength];
    private readonly IDatagramSocket socket;
    private readonly ReceiverOptions options;
    private readonly Admission admission;
    private readonly ImageTable images;
    private readonly BusySlots busy;
    private readonly TimerSweep sweep;

    public Receiver(IDatagramSocket socket, ReceiverOptions options, IImageHandler handler)
    {
        options.Validate();
        var receiverId = 0L;
        options.FillRandom(MemoryMarshal.AsBytes(new Span<long>(ref receiverId)));
        var pending = new HostQuota(options.MaxImages, options.MaxPendingPerAddress);
        this.socket = socket;
        this.options = options;
        busy = new(options.MaxImages);
        sweep = new(options.MaxImages);
        admission = new(socket, options, Counters, receiverId);
        images = new(new ImageContext(socket, options, handler, Counters, receiverId, busy, pending));
    }

    public ReceiverCounters Counters { get; } = new();

    public UdpAddress LocalAddress => socket.LocalAddress;

    public int? Port => LocalAddress.Port;

    public void Wait(TimeSpan longest) => socket.WaitForDatagram(longest);

    public void Spin(TimeSpan longest, TimeProvider clock) => socket.SpinForDatagram(longest, clock);

    /// <summary>Asks for a response channel, which also opens the way for it through a router that translates addresses.</summary>
    public void AskFor(int responseSession, UdpAddress sender) => admission.RequestSetup(new ImageKey(sender, responseSession));

    public int DoWork(long nowNs)
    {
        // Timers can wait a little for a call with no message to hold up.
        var work = ServeBusyImages(nowNs) + ReceiveDatagrams(nowNs);
        return work > 0 && !sweep.IsFarBehind(nowNs) ? work : work + RunTimers(nowNs);
    }

    /// <summary>Closes every image, which tells its sender and the handler, and then the socket.</summary>
    public void Dispose()
    {
        images.Dispose();
        socket.Dispose();
    }

    /// <summary>Runs before new datagrams are read, so that those who have waited get a slow handler first.</summary>
    private int ServeBusyImages(long nowNs)
    {
        var delivered = 0;
        var work = 0;
        for (var turns = busy.Count; turns > 0; turns--)
        {
            var image = images[busy.Take()];
            if (!image.IsOpen) continue;
            delivered += image.DeliverWaiting();
            work += Tend(image, nowNs);
        }
        if (delivered > 0) busy.SendFirstToBack();
        return delivered + work;
    }

    private int RunTimers(long nowNs)
    {
        admission.ExpirePasses(nowNs);
        var work = 0;
        for (var due = sweep.TakeDue(nowNs); due > 0; due--)
        {
            var image = images[sweep.NextSlot()];
            if (image.IsOpen) work += Tend(image, nowNs);
        }
        return work;
    }

    private int Tend(Image image, long nowNs) => images.CloseIfEnded(image, nowNs) ? 1 : image.SendFeedback(nowNs);

    private int ReceiveDatagrams(long nowNs)
    {
        var count = 0;
        while (count < MaxDatagramsPerCall && socket.TryTake(buffer, out var datagram, out var from))
        {
            count++;
            Counters.DatagramsReceived++;
            OnDatagram(datagram, from, nowNs);
        }
        return count;
    }

    private void OnDatagram(ReadOnlySpan<byte> datagram, UdpAddress from, long nowNs)
    {
        switch (Frame.TypeOf(datagram))
        {
            case FrameType.Data or FrameType.Pad when DataPacket.TryRead(datagram, out var packet):
                if (IsOurs(packet.First.StreamId)) OnPacket(new(from, packet.First.SessionId), packet, nowNs);
                break;
            case FrameType.Setup when Frame.TryRead(datagram, out SetupFrame setup):
                if (IsOurs(setup.StreamId)) OnSetup(new(from, setup.SessionId), setup, nowNs);
                break;
            case FrameType.Rtt when Frame.TryRead(datagram, out RttFrame rtt):
                if (IsOurs(rtt.StreamId)) OnRtt(new(from, rtt.SessionId), rtt, nowNs);
                break;
            case null or FrameType.Data or FrameType.Pad or FrameType.Setup or FrameType.Rtt:
                Counters.MalformedDatagrams++;
                break;
            default:
                Counters.UnexpectedFrames++;
                break;
        }
    }

    private bool IsOurs(int streamId)
    {
        if (streamId != options.StreamId) Counters.UnknownStreamFrames++;
        return streamId == options.StreamId;
    }

    private void OnPacket(ImageKey key, in DataPacket packet, long nowNs)
    {
        if (images.Find(key, nowNs) is { } image)
        {
            image.OnPacket(packet, nowNs);
            images.CloseIfEnded(image, nowNs);
        }
        else
        {
            Counters.UnknownSessionFrames++;
            if (!packet.First.Header.Has(DataHeader.EndOfStream)) admission.OnUnknownData(key, nowNs);
        }
    }

    private void OnSetup(ImageKey key, in SetupFrame setup, long nowNs)
    {
        if (!setup.IsLegal || setup.Mtu > options.WindowLength) Counters.IllegalSetups++;
        else if (images.Find(key, nowNs) is { } image) image.OnRepeatedSetup(nowNs);
        else if (!admission.HasPass(key)) admission.Challenge(key, nowNs);
        else if (images.TryOpen(key, setup, nowNs)) admission.RemovePass(key);
    }

    private void OnRtt(ImageKey key, in RttFrame rtt, long nowNs)
    {
        switch (IsKnown: images.Find(key, nowNs) is not null, rtt.WantsReply)
        {
            case (IsKnown: true, WantsReply: true):
                socket.SendFrame(rtt.Echo(), key.Source);
                break;
            case (IsKnown: true, WantsReply: false):
                Counters.DuplicateFrames++;
                break;
            case (IsKnown: false, WantsReply: true):
                Counters.UnknownSessionFrames++;
                break;
            case (IsKnown: false, WantsReply: false):
                admission.OnEcho(key, rtt.EchoTimestamp, nowNs);
                break;
        }
    }
}
