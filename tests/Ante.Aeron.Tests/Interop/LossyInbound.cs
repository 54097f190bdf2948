namespace Ante.Aeron.Tests;

/// <summary>Loses what a socket receives, for when the other end is not ours to wrap.</summary>
internal sealed class LossyInbound(IDatagramSocket inner, int seed, double loss) : IDatagramSocket
{
    private readonly Random random = new(seed);

    public UdpAddress LocalAddress => inner.LocalAddress;

    public int Receive(Span<byte> buffer, out UdpAddress from)
    {
        while (true)
        {
            var length = inner.Receive(buffer, out from);
            if (length < 0 || random.NextDouble() >= loss) return length;
        }
    }

    public void Send(ReadOnlySpan<byte> datagram, UdpAddress to) => inner.Send(datagram, to);

    public void WaitForDatagram(TimeSpan timeout) => inner.WaitForDatagram(timeout);

    public void Dispose() => inner.Dispose();
}
