using System.Buffers.Binary;
using System.Net;
using System.Net.Sockets;

namespace Ante.Aeron;

/// <summary>A host and port that, unlike <see cref="IPEndPoint"/>, can be made and compared without allocating.</summary>
/// <param name="Host">An IPv6 address. IPv4 is held in its mapped form, so that both spellings of a host are equal.</param>
internal readonly record struct UdpAddress(UInt128 Host, uint ScopeId, int Port)
{
    private const ulong MappedPrefix = 0xFFFF;

    public bool IsIPv4 => Host >> 32 == MappedPrefix;

    public static UdpAddress FromIPv4(uint host, int port) => new((MappedPrefix << 32) | host, 0, port);

    public static UdpAddress From(IPEndPoint endPoint)
    {
        Span<byte> host = stackalloc byte[16];
        endPoint.Address.TryWriteBytes(host, out _);
        return endPoint.AddressFamily == AddressFamily.InterNetwork
            ? FromIPv4(BinaryPrimitives.ReadUInt32BigEndian(host), endPoint.Port)
            : new(BinaryPrimitives.ReadUInt128BigEndian(host), (uint)endPoint.Address.ScopeId, endPoint.Port);
    }

    public IPEndPoint ToEndPoint()
    {
        Span<byte> host = stackalloc byte[16];
        BinaryPrimitives.WriteUInt128BigEndian(host, Host);
        return new(IsIPv4 ? new IPAddress(host[12..]) : new IPAddress(host, ScopeId), Port);
    }

    public UdpAddress WithPort(int port) => this with { Port = port };

    public bool IsSameHost(UdpAddress other) => Host == other.Host && ScopeId == other.ScopeId;

    public override string ToString() => ToEndPoint().ToString();
}
