using Adaptive.Aeron;
using Adaptive.Aeron.LogBuffer;
using Adaptive.Agrona.Concurrent;
using AeronClient = Adaptive.Aeron.Aeron;
using StockPublication = Adaptive.Aeron.Publication;

namespace Ante.MediaDriver.Latency;

/// <summary>The official client alone: 64 bytes there and back, with no work between.</summary>
internal sealed class Echo : IRoundTrip
{
    private const string Channel = "aeron:ipc?term-length=2m";

    private readonly UnsafeBuffer message = new(new byte[64]);
    private readonly IFragmentHandler ignore = HandlerHelper.ToFragmentHandler((_, _, _, _) => { });
    private readonly AeronClient aeron;
    private readonly ExclusivePublication pings;
    private readonly Subscription pongs;
    private readonly Thread echoer;
    private volatile bool isStopping;

    public Echo(string? directory)
    {
        aeron = AeronClient.Connect(new AeronClient.Context().AeronDirectoryName(directory ?? AeronClient.Context.GetAeronDirectoryName()));
        var (there, back) = (Random.Shared.Next(10_000, int.MaxValue), Random.Shared.Next(10_000, int.MaxValue));
        (pongs, var asked) = (aeron.AddSubscription(Channel, back), aeron.AddSubscription(Channel, there));
        (pings, var answers) = (aeron.AddExclusivePublication(Channel, there), aeron.AddExclusivePublication(Channel, back));
        var answer = HandlerHelper.ToFragmentHandler((buffer, offset, length, _) => Send(answers, buffer, offset, length));
        echoer = new Thread(() =>
        {
            while (!isStopping)
                asked.Poll(answer, 1);
        });
        echoer.Start();
    }

    public void Go()
    {
        Send(pings, message, 0, message.Capacity);
        while (pongs.Poll(ignore, 1) == 0)
            continue;
    }

    public void Idle() => pongs.Poll(ignore, 1);

    public void Dispose()
    {
        isStopping = true;
        echoer.Join();
        aeron.Dispose();
    }

    private static void Send(StockPublication to, Adaptive.Agrona.IDirectBuffer buffer, int offset, int length)
    {
        while (to.Offer(buffer, offset, length) < 0)
            continue;
    }
}
