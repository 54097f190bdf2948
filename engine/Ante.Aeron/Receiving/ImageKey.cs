namespace Ante.Aeron;

/// <summary>Names a sender on the receiver's one stream. With the address in it, no one else can write to its session.</summary>
internal readonly record struct ImageKey(UdpAddress Source, int SessionId)
{
    // The compiler's hash is linear, so a sender could choose ports and session ids that all collide.
    public override int GetHashCode() => HashCode.Combine(Source, SessionId);
}
