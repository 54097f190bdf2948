namespace Ante.Server.Publishing;

/// <summary>
/// The public feed, sent once for everyone on a media driver's channel. A newcomer gets his snapshot on his own stream. Then the same mark
/// is put in both, at one place in the feed, and he changes streams there with nothing missed or repeated.
/// </summary>
internal sealed class SharedFeed(ISender sender, string channel, FeedImage image, Subscribers subscribers, Action<Subscriber> drop)
{
    private const long ReopenNs = 1_000_000_000;

    private readonly FeedSubscription place = new(image);
    private readonly byte[] mark = new byte[PongEncoder.EmptyLength];
    private IPublication? publication;
    private long nextOpenNs = long.MinValue;
    private bool isHeard;

    public void Forward(ReadOnlySpan<byte> message)
    {
        if (isHeard)
            place.Forward(publication!, message);
    }

    public int DoWork(long nowNs, Timestamp now)
    {
        if (isHeard != (publication?.State == PublicationState.Connected))
            StartAgain();
        if (nowNs >= nextOpenNs && publication?.State is null or PublicationState.Rejected or PublicationState.ReceiverLeft)
        {
            publication?.Close();
            publication = sender.Open(new Destination(default, Schema.FeedStream) { Channel = channel, IsShared = true }, nowNs);
            nextOpenNs = nowNs + ReopenNs;
        }

        return isHeard ? place.CatchUp(publication!, now) + HandOver(now) : 0;
    }

    /// <summary>While nobody listens nothing is sent, so whoever did listen must log on again.</summary>
    private void StartAgain()
    {
        isHeard = !isHeard;
        place.Start(forOperator: false);
        for (var index = isHeard ? -1 : subscribers.All.Length - 1; index >= 0; index--)
        {
            if (subscribers.All[index].Wants(SessionOptions.SharedFeed))
                drop(subscribers.All[index]);
        }
    }

    private int HandOver(Timestamp now)
    {
        foreach (var subscriber in subscribers.OnFeed)
        {
            if (!subscriber.Wants(SessionOptions.SharedFeed) || !subscriber.Feed.IsCurrent || !place.IsCurrent)
                continue;

            var marked = new PongEncoder(mark) { Token = subscriber.Nonce, Time = now }.Encoded;
            if (publication!.TryOffer(marked) && subscriber.Publication!.TryOffer(marked))
                subscribers.TakeOffFeed(subscriber);
            else
                drop(subscriber);
            return 1;
        }

        return 0;
    }
}
