namespace Ante.Aeron;

/// <summary>
/// One stream to one address. The public members are the application's, on the sender's thread; the internal ones the sender's.
/// </summary>
internal sealed class Publication : IPublication, IDisposable
{
    private const byte EndOfStreamFlags = DataHeader.Whole | DataHeader.EndOfStream;
    private const byte RevokedFlags = EndOfStreamFlags | DataHeader.Revoked;

    private readonly SetupSchedule setups = new();
    private readonly ErrorText rejectionText = new();
    private readonly PublicationTable table;
    private readonly SenderOptions options;
    private readonly SenderCounters counters;
    private readonly SendBuffer frames;
    private readonly Transmitter transmitter;
    private bool isRevoked;
    private long? receiverId;
    private long lastHeardNs;
    private long? closedNs;

    internal Publication(int slot, PublicationTable table, IDatagramSocket socket, SenderOptions options, SenderCounters counters)
    {
        Slot = slot;
        this.table = table;
        this.options = options;
        this.counters = counters;
        frames = new(options.BufferLength, options.Mtu);
        transmitter = new(socket, frames, options, counters);
    }

    public PublicationState State { get; private set; }

    public UdpAddress Destination => transmitter.Destination;

    public int SessionId => frames.SessionId;

    public int StreamId => frames.StreamId;

    public ReadOnlySpan<byte> RejectionText => rejectionText.Utf8;

    public long Backlog => frames.Appended - transmitter.Sent;

    public int RoomInDatagram => frames.RoomInDatagram(transmitter.Sent);

    public int MaxMessageLength => frames.Terms.MaxMessageLength;

    /// <summary>The session id of the response channel that its receiver has offered, if it asked for one.</summary>
    public int? ResponseSession { get; private set; }

    internal int Slot { get; }

    /// <summary>It is a response channel, and its peer has yet to ask for it.</summary>
    internal bool AwaitsPort { get; private set; }

    internal bool IsClosing { get; private set; }

    private bool HasReceiver => State is PublicationState.Connected or PublicationState.Disconnected;

    private bool IsLive => HasReceiver || State == PublicationState.Connecting;

    private bool IsOwned => State != PublicationState.Closed && !IsClosing;

    public bool TryOffer(ReadOnlySpan<byte> message)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(message.Length, MaxMessageLength);
        if (!IsOwned || !frames.TryAppend(message))
        {
            counters.OffersRefused++;
            return false;
        }
        table.Busy.Add(Slot);
        return true;
    }

    public void Close() => BeginClosing(revoke: false);

    /// <summary>Ends the stream and abandons what is undelivered. The caller must let go of it.</summary>
    public void Revoke() => BeginClosing(revoke: true);

    /// <summary>For the sender's own disposal. The application calls <see cref="Close"/>.</summary>
    void IDisposable.Dispose()
    {
        if (State != PublicationState.Closed) Release();
        frames.Dispose();
    }

    internal void Open(in Destination destination, int sessionId, int initialTermId, long nowNs)
    {
        State = PublicationState.Connecting;
        isRevoked = false;
        receiverId = closedNs = null;
        lastHeardNs = nowNs;
        (ResponseSession, AwaitsPort) = (null, destination.ResponseSession is not null);
        frames.Reset(sessionId, destination.StreamId, initialTermId);
        transmitter.Reset(destination.Address, nowNs);
        transmitter.WantsResponse = destination.WantsResponse;
        setups.Reset();
        rejectionText.Set([]);
        SendSetupIfDue(nowNs);
    }

    internal int DoWork(long nowNs)
    {
        if (IsClosing && HasFinishedClosing(nowNs))
        {
            Release();
            return 1;
        }

        var work = IsLive ? SendSetupIfDue(nowNs) : 0;
        if (!HasReceiver) return work;
        if (!isRevoked)
        {
            work += transmitter.SendData(nowNs);
            if (transmitter.CanSendMore) table.Busy.Add(Slot);
        }
        var flags = isRevoked ? RevokedFlags : IsClosing && Backlog == 0 ? EndOfStreamFlags : DataHeader.Whole;
        return work + transmitter.SendHeartbeatIfDue(flags, nowNs);
    }

    internal void CheckTimeouts(long nowNs)
    {
        if (State == PublicationState.Connecting && nowNs - lastHeardNs >= options.ConnectTimeout.ToNs())
        {
            State = PublicationState.NeverConnected;
            counters.ConnectTimeouts++;
        }
        else if (State == PublicationState.Connected && nowNs - lastHeardNs >= options.StatusTimeout.ToNs())
        {
            State = PublicationState.Disconnected;
            counters.Disconnections++;
        }
    }

    internal void OnStatus(in StatusFrame status, long nowNs)
    {
        if (status.Header.Has(StatusFrame.SendSetup))
        {
            counters.SetupRequestsReceived++;
            if (HasReceiver && !isRevoked) setups.OnRequested();
        }
        else if (IsLive && transmitter.TryAccept(status))
        {
            counters.StatusMessagesReceived++;
            State = status.Header.Has(StatusFrame.Leaving) ? PublicationState.ReceiverLeft : PublicationState.Connected;
            receiverId = status.ReceiverId;
            lastHeardNs = nowNs;
            setups.OnAnswered();
        }
        else
        {
            counters.InvalidStatusMessages++;
        }
        table.Busy.Add(Slot);
    }

    /// <summary>Only the first to ask counts, so nobody can turn the stream away later.</summary>
    internal void OnAskedFor(UdpAddress peer, long nowNs)
    {
        AwaitsPort = false;
        transmitter.Reset(peer, nowNs);
    }

    internal void OnResponseSetup(in ResponseSetupFrame offer)
    {
        if (transmitter.WantsResponse) ResponseSession ??= offer.ResponseSessionId;
        else counters.UnexpectedFrames++;
    }

    internal void OnNak(in NakFrame nak, long nowNs)
    {
        if (HasReceiver && !isRevoked) transmitter.OnNak(nak, nowNs);
        else counters.InvalidNaks++;
    }

    internal void OnRtt(in RttFrame rtt)
    {
        if (!IsLive || !rtt.WantsReply)
        {
            counters.UnexpectedFrames++;
            return;
        }
        transmitter.Echo(rtt);
        if (setups.TakeRepeat()) transmitter.SendSetup();
    }

    internal void OnError(in ErrorFrame error, ReadOnlySpan<byte> text)
    {
        if (State == PublicationState.Rejected) return;
        if (!IsLive || (receiverId ?? error.ReceiverId) != error.ReceiverId)
        {
            counters.InvalidErrors++;
            return;
        }
        State = PublicationState.Rejected;
        rejectionText.Set(text);
        counters.Rejections++;
        table.Busy.Add(Slot);
    }

    private int SendSetupIfDue(long nowNs)
    {
        if (AwaitsPort || !setups.TakeDue(State == PublicationState.Connecting, nowNs)) return 0;
        transmitter.SendSetup();
        return 1;
    }

    private void BeginClosing(bool revoke)
    {
        if (!IsOwned) return;
        IsClosing = true;
        isRevoked = revoke;
        table.OnClosing(this);
    }

    private bool HasFinishedClosing(long nowNs)
    {
        var hasDataToConnectFor = State == PublicationState.Connecting && Backlog > 0 && !isRevoked;
        if (State != PublicationState.Connected && !hasDataToConnectFor) return true;
        closedNs ??= nowNs;
        if (nowNs - closedNs < (isRevoked ? Timing.FarewellNs : options.Linger.ToNs())) return false;
        counters.LingerTimeouts++;
        return true;
    }

    private void Release()
    {
        // An end of stream promises that nothing is missing, so a stream that is cut short is revoked instead.
        if (HasReceiver) transmitter.SendHeartbeat(isRevoked || Backlog > 0 ? RevokedFlags : EndOfStreamFlags);
        table.Free(this);
        State = PublicationState.Closed;
        IsClosing = false;
    }
}
