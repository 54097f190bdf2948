namespace Ante.Engine.Simulation;

/// <summary>A client's socket. Nothing could arrive while it slept or spun, so the rest of the world gets a turn instead.</summary>
internal sealed class WaitingSocket(IDatagramSocket inner, Action giveTurn) : IDatagramSocket
{
    public UdpAddress LocalAddress => inner.LocalAddress;

    public int Receive(Span<byte> buffer, out UdpAddress from) => inner.Receive(buffer, out from);

    public void Send(ReadOnlySpan<byte> datagram, UdpAddress to) => inner.Send(datagram, to);

    public void WaitForDatagram(TimeSpan timeout) => giveTurn();

    public bool MayHaveDatagram()
    {
        giveTurn();
        return true;
    }

    public void Dispose() => inner.Dispose();
}
