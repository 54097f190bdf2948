using System.Net;
using Adaptive.Aeron;
using Adaptive.Aeron.Exceptions;

namespace Ante.MediaDriver;

/// <summary>One subscription, with each of its images polled by itself, so that a handler can hold one sender back and no other.</summary>
internal sealed class DriverReceiver(DriverLink link, string channel, ReceiverOptions options, IImageHandler handler, int firstSlot)
    : IReceiver
{
    private const long RetryNs = 200 * Timing.MillisecondNs;

    private readonly Stack<int> freeSlots = new(Enumerable.Range(firstSlot, options.MaxImages).Reverse());
    private readonly List<DriverImage> open = new(options.MaxImages);

    // The driver keeps an image for a while after we have done with it, and it must not be taken for a new one.
    private readonly HashSet<Adaptive.Aeron.Image> seen = [];
    private AeronClient? client;
    private long? registration;
    private long nextSubscribeNs = long.MinValue;
    private Subscription? subscription;
    private int first;

    public ReceiverCounters Counters { get; } = new();

    public int? Port { get; private set; }

    public int DoWork(long nowNs)
    {
        var work = link.Tend(nowNs) ? Tend(nowNs) : 0;
        for (var turn = 0; turn < open.Count; turn++)
            work += open[(first + turn) % open.Count].Poll();

        // Each has its turn at being first, which matters when the handler has little room.
        first = work > 0 && open.Count > 0 ? (first + 1) % open.Count : first;
        return work;
    }

    /// <summary>Nothing wakes a thread for shared memory, so this is the shortest sleep that there is.</summary>
    public void Wait(TimeSpan longest) => Thread.Sleep(longest > TimeSpan.Zero ? 1 : 0);

    /// <summary>A poll is as cheap as a look would be.</summary>
    public void Spin(TimeSpan longest, TimeProvider clock)
    {
    }

    public void Dispose()
    {
        while (open.Count > 0)
            Close(open.Count - 1, ImageEnd.ReceiverClosed);
        link.Dispose();
    }

    private int Tend(long nowNs)
    {
        if (client != link.Client)
            (client, registration, subscription, Port) = (link.Client, null, null, null);
        if (client is not null && subscription is null && nowNs >= nextSubscribeNs)
            Subscribe(client, nowNs);
        Port ??= PortOf(subscription);

        var before = Counters.ImagesOpened + Counters.ImagesClosed;
        for (var place = open.Count - 1; place >= 0; place--)
        {
            if ((subscription is null ? ImageEnd.TimedOut : open[place].ReasonToClose(nowNs)) is { } why)
                Close(place, why);
        }

        seen.RemoveWhere(static image => image.Closed);
        for (var place = 0; place < subscription?.ImageCount; place++)
            Welcome(subscription.ImageAtIndex(place), nowNs);

        // The driver takes the heartbeats, and an image that it keeps open is their sign.
        Counters.DatagramsReceived += open.Count;
        return (int)(Counters.ImagesOpened + Counters.ImagesClosed - before);
    }

    /// <summary>A reader of the shared feed who falls behind is cut off, so that he cannot hold the others up.</summary>
    private void Subscribe(AeronClient driver, long nowNs)
    {
        try
        {
            var asked = options.StreamId == Codecs.Schema.FeedStream ? ChannelUris.With(channel, "tether", "false") : channel;
            subscription = driver.GetSubscription(registration ??= driver.AsyncAddSubscription(asked, options.StreamId));
        }
        catch (Exception problem) when (problem is AeronException or ArgumentException)
        {
            (registration, nextSubscribeNs) = (null, nowNs + RetryNs);
            link.Report($"the media driver cannot listen on {channel}: {DriverLink.WordsOf(problem)}");
        }
    }

    private static int? PortOf(Subscription? subscription) =>
        subscription is null ? null
        : ChannelUris.IsSharedMemory(subscription.Channel) ? 0
        : IPEndPoint.TryParse(subscription.ResolvedEndpoint ?? "", out var bound) ? bound.Port
        : null;

    /// <summary>One that finds no slot waits for one, unanswered.</summary>
    private void Welcome(Adaptive.Aeron.Image image, long nowNs)
    {
        if (freeSlots.Count == 0 || image.Closed || !seen.Add(image))
            return;

        open.Add(new DriverImage(client!, image, freeSlots.Pop(), options, handler, nowNs));
        Counters.ImagesOpened++;
        handler.OnImageOpened(open[^1]);
    }

    private void Close(int place, ImageEnd why)
    {
        var image = open[place];
        open.RemoveAt(place);
        if (why == ImageEnd.NotKept)
            image.Reject("no logon came in time"u8);
        Counters.ImagesClosed++;
        handler.OnImageClosed(image, why);
        freeSlots.Push(image.Slot);
    }
}
