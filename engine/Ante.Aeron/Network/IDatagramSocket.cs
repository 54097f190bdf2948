namespace Ante.Aeron;

/// <summary>All that the protocol needs of a network, so that a test or a simulator can stand in for it.</summary>
internal interface IDatagramSocket : IDisposable
{
    /// <summary>A buffer of this length holds any datagram.</summary>
    const int MaxDatagramLength = 64 * 1024;

    UdpAddress LocalAddress { get; }

    /// <summary>The bytes that the system keeps for it, overheads included, or 0 if that is not known.</summary>
    int ReceiveBufferLength => 0;

    /// <summary>Never blocks. Returns the datagram's length, or -1 when nothing waits.</summary>
    int Receive(Span<byte> buffer, out UdpAddress from);

    /// <summary>
    /// The same, but it may fetch many at once and hand them out from its own memory, valid until the next call. It may then give
    /// false without looking again, if it has only just found no more. Use either this or <see cref="Receive"/> on one socket.
    /// </summary>
    bool TryTake(Span<byte> buffer, out ReadOnlySpan<byte> datagram, out UdpAddress from)
    {
        var length = Receive(buffer, out from);
        datagram = buffer[..Math.Max(0, length)];
        return length >= 0;
    }

    /// <summary>A failure is a lost datagram, never an exception.</summary>
    void Send(ReadOnlySpan<byte> datagram, UdpAddress to);

    /// <summary>Sends datagrams that lie one after another, all of one length except that the last may be shorter.</summary>
    void SendRun(ReadOnlySpan<byte> datagrams, int eachLength, UdpAddress to) => SendOneByOne(this, datagrams, eachLength, to);

    /// <summary>For idling: returns early when a datagram arrives.</summary>
    void WaitForDatagram(TimeSpan timeout);

    /// <summary>For idling beside <see cref="TryTake"/> without sleeping: one look, as cheap as it can be.</summary>
    /// <returns>False only if nothing waits.</returns>
    bool MayHaveDatagram() => true;

    static void SendOneByOne(IDatagramSocket socket, ReadOnlySpan<byte> datagrams, int eachLength, UdpAddress to)
    {
        for (var at = 0; at < datagrams.Length; at += eachLength)
            socket.Send(datagrams.Slice(at, Math.Min(eachLength, datagrams.Length - at)), to);
    }
}
