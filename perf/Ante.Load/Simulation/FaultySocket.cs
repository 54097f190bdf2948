using Ante.Aeron;

namespace Ante.Load.Simulation;

/// <summary>Loses, repeats and reorders what a socket sends, each with its own chance and from one seed.</summary>
internal sealed class FaultySocket(IDatagramSocket inner, int seed, double loss, double duplication, double reordering)
    : IDatagramSocket
{
    // Counted in sends and polls rather than time, so that it needs no clock and a quiet socket still lets go.
    private const int LongestHold = 8;

    private readonly Random random = new(seed);
    private readonly Held[] held = [.. Enumerable.Range(0, LongestHold).Select(_ => new Held())];

    public UdpAddress LocalAddress => inner.LocalAddress;

    public long Lost { get; private set; }

    public int Receive(Span<byte> buffer, out UdpAddress from)
    {
        Age(1);
        return inner.Receive(buffer, out from);
    }

    public void Send(ReadOnlySpan<byte> datagram, UdpAddress to)
    {
        if (random.NextDouble() < loss)
        {
            Lost++;
            return;
        }
        for (var copies = random.NextDouble() < duplication ? 2 : 1; copies > 0; copies--)
        {
            if (random.NextDouble() < reordering && TryHold(datagram, to)) continue;
            inner.Send(datagram, to);
            Age(1);
        }
    }

    public void WaitForDatagram(TimeSpan timeout)
    {
        Age(LongestHold);
        inner.WaitForDatagram(timeout);
    }

    public void Dispose()
    {
        Age(LongestHold);
        inner.Dispose();
    }

    private bool TryHold(ReadOnlySpan<byte> datagram, UdpAddress to)
    {
        if (Array.Find(held, static slot => slot.TurnsLeft <= 0) is not { } free) return false;
        if (free.Bytes.Length < datagram.Length) free.Bytes = new byte[datagram.Length];
        datagram.CopyTo(free.Bytes);
        (free.Length, free.To, free.TurnsLeft) = (datagram.Length, to, random.Next(1, LongestHold + 1));
        return true;
    }

    private void Age(int turns)
    {
        foreach (var slot in held)
        {
            if (slot.TurnsLeft > 0 && (slot.TurnsLeft -= turns) <= 0) inner.Send(slot.Bytes.AsSpan(0, slot.Length), slot.To);
        }
    }

    private sealed class Held
    {
        public byte[] Bytes { get; set; } = new byte[2048];
        public int Length { get; set; }
        public UdpAddress To { get; set; }
        public int TurnsLeft { get; set; }
    }
}
