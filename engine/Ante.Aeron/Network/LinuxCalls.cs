using System.Runtime.InteropServices;

namespace Ante.Aeron;

/// <summary>Linux's calls for many datagrams at once, with their structures as its 64-bit forms lay them out.</summary>
internal static unsafe partial class LinuxCalls
{
    public const int UdpLevel = 17;

    /// <summary>UDP_SEGMENT: the system cuts one buffer into datagrams, as late as it can.</summary>
    public const int Segmenting = 103;

    /// <summary>UDP_GRO: datagrams of one length from one sender may arrive as one buffer.</summary>
    public const int Coalescing = 104;

    public static bool AreSupported { get; } = OperatingSystem.IsLinux() && Environment.Is64BitProcess;

    /// <returns>False if the system would not take them.</returns>
    public static bool TrySendSegments(nint socket, ReadOnlySpan<byte> datagrams, int eachLength, ReadOnlySpan<byte> address)
    {
        fixed (byte* data = datagrams, to = address)
        {
            var buffer = new Buffer { Start = data, Length = datagrams.Length };
            var option =
                new Option { Length = Option.HeaderLength + sizeof(ushort), Level = UdpLevel, Type = Segmenting, Value = eachLength };
            var message = Message.Of(to, address.Length, &buffer, &option);
            return SendMessage((int)socket, &message, 0) >= 0;
        }
    }

    [LibraryImport("libc", EntryPoint = "recvmmsg"), SuppressGCTransition]
    public static partial int ReceiveMany(int socket, Received* messages, int count, int flags, void* timeout);

    [LibraryImport("libc", EntryPoint = "setsockopt")]
    public static partial int SetOption(int socket, int level, int name, in int value, int length);

    [LibraryImport("libc", EntryPoint = "sendmsg"), SuppressGCTransition]
    private static partial nint SendMessage(int socket, Message* message, int flags);

    /// <summary>iovec.</summary>
    public struct Buffer
    {
        public byte* Start;
        public nint Length;
    }

    /// <summary>cmsghdr, with one number after it.</summary>
    public struct Option
    {
        public const int HeaderLength = 16;

        public nint Length;
        public int Level;
        public int Type;
        public long Value;
    }

    /// <summary>msghdr.</summary>
    public struct Message
    {
        public byte* Address;
        public int AddressLength;
        public Buffer* Buffers;
        public nint BufferCount;
        public Option* Options;
        public nint OptionsLength;
        public int Flags;

        public static Message Of(byte* address, int addressLength, Buffer* buffer, Option* option) => new()
        {
            Address = address,
            AddressLength = addressLength,
            Buffers = buffer,
            BufferCount = 1,
            Options = option,
            OptionsLength = sizeof(Option),
            Flags = 0,
        };
    }

    /// <summary>mmsghdr.</summary>
    [StructLayout(LayoutKind.Sequential)]
    public struct Received
    {
        public Message Message;
        public int Length;
    }
}
