namespace Ante.Aeron;

/// <summary>All that the protocol needs of a network, so that a test or a simulator can stand in for it.</summary>
internal interface IDatagramSocket : IDisposable
{
    /// <summary>A buffer of this length holds any datagram.</summary>
    const int MaxDatagramLength = 64 * 1024;

    UdpAddress LocalAddress { get; }

    /// <summary>Never blocks. Returns the datagram's length, or -1 when nothing waits.</summary>
    int Receive(Span<byte> buffer, out UdpAddress from);

    /// <summary>A failure is a lost datagram, never an exception.</summary>
    void Send(ReadOnlySpan<byte> datagram, UdpAddress to);

    /// <summary>For idling: returns early when a datagram arrives.</summary>
    void WaitForDatagram(TimeSpan timeout);
}
