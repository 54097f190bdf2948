namespace Ante.Aeron;

/// <summary>Where a stream goes.</summary>
internal readonly record struct Destination(UdpAddress Address, int StreamId)
{
    /// <summary>A stock media driver's channel, which then stands for the address.</summary>
    public string? Channel { get; init; }

    /// <summary>It is for whoever listens, so it never gives up waiting for a receiver.</summary>
    public bool IsShared { get; init; }

    /// <summary>The stream asks its receiver for a response channel.</summary>
    public bool WantsResponse { get; init; }

    /// <summary>The stream is a response channel with this session id. Its port is learnt when the address's host asks for it.</summary>
    public int? ResponseSession { get; init; }
}

/// <summary>Sends many streams: from our own socket, or through a stock media driver.</summary>
internal interface ISender : IDisposable
{
    SenderCounters Counters { get; }

    /// <summary>True when no closed or revoked publication has anything left to do.</summary>
    bool IsDrained { get; }

    /// <summary>Starts a stream, or returns null if every slot is in use.</summary>
    IPublication? Open(in Destination destination, long nowNs);

    /// <summary>Does a bounded amount of work, and returns zero if there was none.</summary>
    int DoWork(long nowNs);
}

/// <summary>One stream, as the application that sends it sees it.</summary>
internal interface IPublication
{
    PublicationState State { get; }

    /// <summary>The reason, in UTF-8, once the state is <see cref="PublicationState.Rejected"/>.</summary>
    ReadOnlySpan<byte> RejectionText { get; }

    /// <summary>Bytes accepted but not yet sent, with their frames' headers.</summary>
    long Backlog { get; }

    /// <summary>The longest message that would still go in the datagram of the last one offered. Full datagrams can go in runs.</summary>
    int RoomInDatagram { get; }

    /// <summary>Copies a message, which goes out once the receiver has room.</summary>
    /// <returns>False, with nothing changed, if the buffer is full or the publication has been closed.</returns>
    bool TryOffer(ReadOnlySpan<byte> message);

    /// <summary>Sends what is left and ends the stream. The slot then frees itself, so the caller must let go of it.</summary>
    void Close();
}
