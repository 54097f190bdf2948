using System.Runtime.InteropServices;
using System.Security.Cryptography;

namespace Ante.Aeron;

/// <summary>A keyed hash of a sender's name and the time, which only someone who receives at that address can learn.</summary>
internal sealed class Cookies
{
    private const long EpochNs = 2 * Timing.SecondNs;

    private readonly byte[] secret = new byte[32];
    private readonly int streamId;

    public Cookies(ReceiverOptions options)
    {
        options.FillRandom(secret);
        streamId = options.StreamId;
    }

    public long For(ImageKey key, long nowNs)
    {
        var (host, scopeId, port) = key.Source;
        ReadOnlySpan<long> facts = [(long)(host >> 64), (long)host, scopeId, port, key.SessionId, streamId, nowNs / EpochNs];
        Span<byte> hash = stackalloc byte[HMACSHA256.HashSizeInBytes];
        HMACSHA256.HashData(secret, MemoryMarshal.AsBytes(facts), hash);
        return MemoryMarshal.Read<long>(hash);
    }

    public bool IsValid(long cookie, ImageKey key, long nowNs) =>
        cookie == For(key, nowNs) || cookie == For(key, nowNs - EpochNs);
}
