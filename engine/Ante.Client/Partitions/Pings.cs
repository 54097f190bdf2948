namespace Ante.Client;

/// <summary>Sends a ping to every partition that is connected, and gives one pong when each has answered or been lost.</summary>
internal sealed class Pings(PartitionLink[] links, MessageCallback deliver)
{
    private const int MaxUnanswered = 4096;

    private readonly Queue<(long Number, long Token, Places Sent)> unanswered = [];
    private readonly (long Number, Timestamp Time)[] latest = new (long, Timestamp)[links.Length];
    private long count;

    public bool TrySend(long token)
    {
        if (unanswered.Count == MaxUnanswered)
            return false;

        var (number, sent) = (++count, default(Places));
        foreach (var link in links)
        {
            if (link.IsConnected && (link.IsBusy || !link.Session.TryPing(number)))
                return false;
            sent = link.IsConnected ? sent.With(link.Place) : sent;
        }

        if (!sent.IsEmpty)
            unanswered.Enqueue((number, token, sent));
        return !sent.IsEmpty;
    }

    public void Take(int place, in PongDecoder pong)
    {
        latest[place] = (pong.Token, pong.Time);
        DoWork();
    }

    /// <summary>A pong follows every event up to its time, so the venue's has the earliest of the partitions' times.</summary>
    public void DoWork()
    {
        while (unanswered.TryPeek(out var ping))
        {
            var time = Timestamp.Never;
            foreach (var link in links)
            {
                ref var pong = ref latest[link.Place];
                if (!link.IsConnected)
                    pong = (count, Timestamp.Never);
                if (ping.Sent.Has(link.Place) && pong.Number < ping.Number)
                    return;
                time = ping.Sent.Has(link.Place) && pong.Time < time ? pong.Time : time;
            }

            unanswered.Dequeue();
            if (time != Timestamp.Never)
                Deliver(ping.Token, time);
        }
    }

    private void Deliver(long token, Timestamp time) =>
        deliver(new PongEncoder(stackalloc byte[PongEncoder.EmptyLength]) { Token = token, Time = time }.Encoded);
}
