using System.Net;
using Ante.Aeron;
using Ante.Load.Measuring;
using Ante.Load.Quoting;

namespace Ante.Load.Capacity;

/// <summary>The rate at which full datagrams of quotes reach a process that does nothing with them, sent as a client sends them.</summary>
internal static class WireRate
{
    private const int Mtu = 1408;
    private const int FrameHeader = 32;
    private const long RetryNs = RunContext.SecondNs / 100;

    public static long QuotesPerSecond(RunContext context, QuoteShape shape, double seconds)
    {
        var frameLength = shape.MassQuotes ? Mtu : (int)Frame.Align(FrameHeader + QuoteEncoder.EmptyLength);
        var (frames, datagram) = (Mtu / frameLength, new byte[Mtu / frameLength * frameLength]);
        using var peer = context.Children.StartBarePeer();
        using var socket = UdpSocket.Bind(new IPEndPoint(IPAddress.Loopback, 0));
        var to = UdpAddress.From(peer.Address);

        double DatagramsPerSecond(double duration)
        {
            var (before, startNs) = (Counted(context, socket, peer), RunContext.NowNs);
            while (RunContext.NowNs < startNs + (duration * RunContext.SecondNs) && !context.Stop.IsCancellationRequested)
            {
                for (var count = 0; count < 64; count++)
                    socket.Send(datagram, to);
            }

            return (Counted(context, socket, peer) - before) / ((RunContext.NowNs - startNs) / (double)RunContext.SecondNs);
        }

        DatagramsPerSecond(0.3);
        return (long)(DatagramsPerSecond(seconds) * frames * shape.QuotesPerMessage);
    }

    /// <summary>The question waits in line behind the datagrams, and may be dropped with them.</summary>
    private static long Counted(RunContext context, UdpSocket socket, IChild peer)
    {
        var echo = new byte[BarePeer.EchoLength];
        while (socket.Receive(echo, out _) > 0)
            continue;

        for (var nextNs = 0L; socket.Receive(echo, out _) < 0;)
        {
            if (RunContext.NowNs < nextNs)
                continue;

            context.Stop.ThrowIfCancellationRequested();
            nextNs = peer.WhyEnded is { } why ? throw new ConnectionException(why) : RunContext.NowNs + RetryNs;
            socket.Send(echo, UdpAddress.From(peer.Address));
        }

        return BarePeer.CountIn(echo);
    }
}
