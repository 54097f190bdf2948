namespace Ante.Aeron;

internal static class Spinning
{
    /// <summary>Holds the core and does nothing but look, so that a datagram waits behind no other work.</summary>
    public static void SpinForDatagram(this IDatagramSocket socket, TimeSpan longest, TimeProvider clock)
    {
        var end = clock.GetTimestamp() + (long)(longest.TotalSeconds * clock.TimestampFrequency);
        while (!socket.MayHaveDatagram() && clock.GetTimestamp() < end)
            continue;
    }
}
