namespace Ante.Aeron;

/// <summary>Takes in many senders' streams for an <see cref="IImageHandler"/>: on our own socket, or from a stock media driver.</summary>
internal interface IReceiver : IDisposable
{
    ReceiverCounters Counters { get; }

    /// <summary>The UDP port that senders must use, or null until that is known. 0 in shared memory.</summary>
    int? Port { get; }

    /// <summary>Does a bounded amount of work, and returns zero if there was none.</summary>
    int DoWork(long nowNs);

    /// <summary>For idling: sleeps for at most that long.</summary>
    void Wait(TimeSpan longest);

    /// <summary>The same, holding the core.</summary>
    void Spin(TimeSpan longest, TimeProvider clock);
}

/// <summary>One sender's stream, as its handler sees it.</summary>
internal interface IImage
{
    /// <summary>No two open images have the same. Another sender may get it once this one has closed.</summary>
    int Slot { get; }

    /// <summary>The default in shared memory.</summary>
    UdpAddress Source { get; }

    /// <summary>The peer has logged on: the image no longer expires, or counts against its host.</summary>
    void Keep();

    /// <summary>Delivers nothing more, tells the sender why, and then closes.</summary>
    void Reject(ReadOnlySpan<byte> utf8Reason);

    /// <summary>Where to send the peer a stream of his own, or null if there is no way.</summary>
    /// <param name="port">The one that he listens on, or 0 for a response channel.</param>
    Destination? WayBack(int port, int streamId);
}
