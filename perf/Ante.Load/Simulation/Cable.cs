using Ante.Aeron;

namespace Ante.Load.Simulation;

/// <summary>One machine's cable. While it is cut, its sockets send nothing and hear nothing.</summary>
internal sealed class Cable
{
    public bool IsCut { get; set; }

    public IDatagramSocket Plug(IDatagramSocket socket) => new Socket(socket, this);

    private sealed class Socket(IDatagramSocket inner, Cable cable) : IDatagramSocket
    {
        public UdpAddress LocalAddress => inner.LocalAddress;

        public int Receive(Span<byte> buffer, out UdpAddress from)
        {
            var length = inner.Receive(buffer, out from);
            while (cable.IsCut && length >= 0)
                length = inner.Receive(buffer, out from);
            return length;
        }

        public void Send(ReadOnlySpan<byte> datagram, UdpAddress to)
        {
            if (!cable.IsCut)
                inner.Send(datagram, to);
        }

        public void WaitForDatagram(TimeSpan timeout) => inner.WaitForDatagram(timeout);

        public void Dispose() => inner.Dispose();
    }
}
