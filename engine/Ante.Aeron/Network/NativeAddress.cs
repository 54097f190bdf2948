using System.Buffers.Binary;
using System.Net;
using System.Net.Sockets;
using System.Runtime.InteropServices;

namespace Ante.Aeron;

/// <summary>A sockaddr_in or sockaddr_in6. Systems differ only in its first two bytes, which .NET fills in.</summary>
internal sealed class NativeAddress(IPEndPoint template)
{
    private const int PortAt = 2;
    private const int IPv4At = 4;
    private const int IPv6At = 8;
    private const int ScopeAt = 24;

    private readonly SocketAddress address = template.Serialize();
    private readonly bool isIPv4 = template.AddressFamily == AddressFamily.InterNetwork;

    public Span<byte> Bytes => address.Buffer.Span[..address.Size];

    public UdpAddress Read() => Read(Bytes);

    /// <summary>Reads an address of the same family from elsewhere.</summary>
    public UdpAddress Read(ReadOnlySpan<byte> bytes)
    {
        var port = BinaryPrimitives.ReadUInt16BigEndian(bytes[PortAt..]);
        return isIPv4
            ? UdpAddress.FromIPv4(BinaryPrimitives.ReadUInt32BigEndian(bytes[IPv4At..]), port)
            : new(BinaryPrimitives.ReadUInt128BigEndian(bytes[IPv6At..]), MemoryMarshal.Read<uint>(bytes[ScopeAt..]), port);
    }

    /// <summary>False for an address that this family cannot express.</summary>
    public bool TryWrite(UdpAddress value)
    {
        if (value.Port is < 0 or > ushort.MaxValue || (isIPv4 && !value.IsIPv4)) return false;
        var bytes = Bytes;
        BinaryPrimitives.WriteUInt16BigEndian(bytes[PortAt..], (ushort)value.Port);
        if (isIPv4)
        {
            BinaryPrimitives.WriteUInt32BigEndian(bytes[IPv4At..], (uint)value.Host);
        }
        else
        {
            BinaryPrimitives.WriteUInt128BigEndian(bytes[IPv6At..], value.Host);
            MemoryMarshal.Write(bytes[ScopeAt..], value.ScopeId);
        }
        return true;
    }
}
