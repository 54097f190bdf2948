using System.Runtime.InteropServices;

namespace Ante.Aeron;

/// <summary>
/// The system's own recvfrom and sendto, which return -1 on failure. Their .NET wrappers throw instead, even for an empty
/// queue, and an exception allocates. They never block, so the runtime need not be told that a thread has left it.
/// </summary>
internal static unsafe partial class SocketCalls
{
    public static int ReceiveFrom(nint socket, Span<byte> buffer, Span<byte> address)
    {
        var addressLength = address.Length;
        fixed (byte* data = buffer, from = address)
        {
            return OperatingSystem.IsWindows()
                ? WindowsReceiveFrom(socket, data, buffer.Length, 0, from, &addressLength)
                : (int)UnixReceiveFrom((int)socket, data, buffer.Length, 0, from, &addressLength);
        }
    }

    public static int SendTo(nint socket, ReadOnlySpan<byte> datagram, ReadOnlySpan<byte> address)
    {
        fixed (byte* data = datagram, to = address)
        {
            return OperatingSystem.IsWindows()
                ? WindowsSendTo(socket, data, datagram.Length, 0, to, address.Length)
                : (int)UnixSendTo((int)socket, data, datagram.Length, 0, to, address.Length);
        }
    }

    [LibraryImport("libc", EntryPoint = "recvfrom"), SuppressGCTransition]
    private static partial nint UnixReceiveFrom(int socket, byte* data, nint length, int flags, byte* from, int* fromLength);

    [LibraryImport("libc", EntryPoint = "sendto"), SuppressGCTransition]
    private static partial nint UnixSendTo(int socket, byte* data, nint length, int flags, byte* to, int toLength);

    [LibraryImport("ws2_32", EntryPoint = "recvfrom")]
    private static partial int WindowsReceiveFrom(nint socket, byte* data, int length, int flags, byte* from, int* fromLength);

    [LibraryImport("ws2_32", EntryPoint = "sendto")]
    private static partial int WindowsSendTo(nint socket, byte* data, int length, int flags, byte* to, int toLength);
}
