using System.Net.Sockets;

namespace Ante.Engine.Simulation;

/// <summary>An in-memory network that delivers at once and in order. Its sockets may be on different threads.</summary>
internal sealed class FakeNetwork
{
    private const uint Loopback = 0x7F000001;

    private readonly Dictionary<UdpAddress, FakeSocket> sockets = [];
    private int lastChosenPort = 49_151;

    /// <summary>Binds on 127.0.0.1. Port 0 picks a free one.</summary>
    public IDatagramSocket Bind(int port = 0) => Bind(UdpAddress.FromIPv4(Loopback, port));

    public IDatagramSocket Bind(UdpAddress address)
    {
        lock (sockets)
        {
            var local = address;
            while (address.Port == 0 && (local.Port == 0 || sockets.ContainsKey(local)))
                local = address.WithPort(++lastChosenPort);
            var socket = new FakeSocket(this, local);
            return sockets.TryAdd(local, socket) ? socket : throw new SocketException((int)SocketError.AddressAlreadyInUse);
        }
    }

    private sealed class FakeSocket(FakeNetwork network, UdpAddress local) : IDatagramSocket
    {
        private const int MaxQueuedBytes = 4 * 1024 * 1024;

        private readonly Queue<(UdpAddress From, int Length)> waiting = new(64);
        private byte[] bytes = new byte[4096];
        private int head;
        private int tail;
        private volatile bool isDisposed;

        public UdpAddress LocalAddress => local;

        public int Receive(Span<byte> buffer, out UdpAddress from)
        {
            lock (waiting)
            {
                from = default;
                if (isDisposed || !waiting.TryDequeue(out var next)) return -1;
                var length = Math.Min(next.Length, buffer.Length);
                bytes.AsSpan(head, length).CopyTo(buffer);
                head += next.Length;
                from = next.From;
                return length;
            }
        }

        public void Send(ReadOnlySpan<byte> datagram, UdpAddress to)
        {
            FakeSocket? target;
            lock (network.sockets) network.sockets.TryGetValue(to, out target);
            if (!isDisposed) target?.Enqueue(datagram, local);
        }

        public void WaitForDatagram(TimeSpan timeout)
        {
            lock (waiting)
            {
                if (waiting.Count == 0) Monitor.Wait(waiting, (int)Math.Ceiling(timeout.TotalMilliseconds));
            }
        }

        public void Dispose()
        {
            lock (network.sockets)
            {
                if (!isDisposed) network.sockets.Remove(local);
                isDisposed = true;
            }
        }

        private void Enqueue(ReadOnlySpan<byte> datagram, UdpAddress from)
        {
            lock (waiting)
            {
                if (tail - head + datagram.Length > MaxQueuedBytes) return;
                if (tail + datagram.Length > bytes.Length) MakeRoom(datagram.Length);
                datagram.CopyTo(bytes.AsSpan(tail));
                tail += datagram.Length;
                waiting.Enqueue((from, datagram.Length));
                Monitor.Pulse(waiting);
            }
        }

        /// <summary>Grows only with the longest queue so far, so a steady load allocates nothing.</summary>
        private void MakeRoom(int length)
        {
            var queued = bytes.AsSpan(head..tail);
            if (2 * (queued.Length + length) > bytes.Length) bytes = new byte[4 * (queued.Length + length)];
            queued.CopyTo(bytes);
            (head, tail) = (0, queued.Length);
        }
    }
}
