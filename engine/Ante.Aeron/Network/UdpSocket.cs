using System.Net;
using System.Net.Sockets;

namespace Ante.Aeron;

/// <summary>A real socket, for one thread at a time.</summary>
internal sealed class UdpSocket : IDatagramSocket
{
    private const int WantedBufferLength = 4 * 1024 * 1024;
    private const int SioUdpConnReset = unchecked((int)0x9800000C);

    private readonly Socket socket;
    private readonly nint handle;
    private readonly NativeAddress source;
    private readonly NativeAddress destination;
    private readonly bool sendsSegments;
    private DatagramBatch? batch;
    private bool isDisposed;

    private UdpSocket(Socket socket)
    {
        var local = (IPEndPoint)socket.LocalEndPoint!;
        this.socket = socket;
        handle = socket.Handle;
        source = new(local);
        destination = new(local);
        LocalAddress = UdpAddress.From(local);
        ReceiveBufferLength = socket.ReceiveBufferSize;

        // A system too old to know the option would pass over it in a call, and send one huge datagram.
        sendsSegments =
            LinuxCalls.AreSupported && LinuxCalls.SetOption((int)handle, LinuxCalls.UdpLevel, LinuxCalls.Segmenting, 0, sizeof(int)) == 0;
    }

    public UdpAddress LocalAddress { get; }

    public int ReceiveBufferLength { get; }

    /// <summary>Datagrams that the system would not take.</summary>
    public long SendFailures { get; private set; }

    /// <exception cref="SocketException">The port is in use, or the address is not this machine's.</exception>
    public static UdpSocket Bind(IPEndPoint local)
    {
        var socket = new Socket(local.AddressFamily, SocketType.Dgram, ProtocolType.Udp);
        try
        {
            socket.Blocking = false;
            if (local.Address.Equals(IPAddress.IPv6Any)) socket.DualMode = true;
            if (OperatingSystem.IsWindows())
            {
                socket.ExclusiveAddressUse = true;
                // Otherwise one peer's ICMP "port unreachable" fails a later receive.
                socket.IOControl(SioUdpConnReset, [0, 0, 0, 0], null);
            }
            Enlarge(socket, SocketOptionName.ReceiveBuffer);
            Enlarge(socket, SocketOptionName.SendBuffer);
            socket.Bind(local);
            return new UdpSocket(socket);
        }
        catch
        {
            socket.Dispose();
            throw;
        }
    }

    public int Receive(Span<byte> buffer, out UdpAddress from)
    {
        var length = isDisposed ? -1 : SocketCalls.ReceiveFrom(handle, buffer, source.Bytes);
        from = length < 0 ? default : source.Read();
        return length;
    }

    public bool TryTake(Span<byte> buffer, out ReadOnlySpan<byte> datagram, out UdpAddress from)
    {
        if (!LinuxCalls.AreSupported || isDisposed)
        {
            var length = Receive(buffer, out from);
            datagram = buffer[..Math.Max(0, length)];
            return length >= 0;
        }

        var isTaken = (batch ??= new DatagramBatch(handle)).TryTake(out datagram, out var address);
        from = isTaken ? source.Read(address) : default;
        return isTaken;
    }

    public void SendRun(ReadOnlySpan<byte> datagrams, int eachLength, UdpAddress to)
    {
        // A route that cannot take segments, as when its MTU is smaller than ours, can still take datagrams.
        var isSent = datagrams.Length > eachLength && sendsSegments && !isDisposed && destination.TryWrite(to)
            && LinuxCalls.TrySendSegments(handle, datagrams, eachLength, destination.Bytes);
        if (!isSent)
            IDatagramSocket.SendOneByOne(this, datagrams, eachLength, to);
    }

    public void Send(ReadOnlySpan<byte> datagram, UdpAddress to)
    {
        if (isDisposed || !destination.TryWrite(to) || SocketCalls.SendTo(handle, datagram, destination.Bytes) < 0)
            SendFailures++;
    }

    public void WaitForDatagram(TimeSpan timeout)
    {
        // Unix waits in whole milliseconds, and would round a shorter wait down to a busy loop.
        var microseconds = Math.Clamp(Math.Ceiling(timeout.TotalMilliseconds) * 1000, 0, int.MaxValue);
        if (!isDisposed && batch?.HasAny != true)
            socket.Poll((int)microseconds, SelectMode.SelectRead);
    }

    public bool MayHaveDatagram() => batch?.TryFill() ?? true;

    public void Dispose()
    {
        batch?.Dispose();
        (batch, isDisposed) = (null, true);
        socket.Dispose();
    }

    private static void Enlarge(Socket socket, SocketOptionName buffer)
    {
        for (var length = WantedBufferLength; length >= IDatagramSocket.MaxDatagramLength; length /= 2)
        {
            try
            {
                socket.SetSocketOption(SocketOptionLevel.Socket, buffer, length);
                return;
            }
            catch (SocketException)
            {
                // Linux trims a request that is too large, but the BSDs refuse it.
            }
        }
    }
}
