namespace Ante.Server.Publishing;

/// <summary>
/// Gets each private event to its member's sessions and to the auditors: live, or from the event log to one that is behind.
/// </summary>
internal sealed class PrivateEvents(EventStore store, Subscribers subscribers, PublisherCounters counters)
{
    private int behind;
    private int nextToServe;

    /// <summary>Starts a new session at the event that it wants, or at the oldest that is still stored.</summary>
    /// <returns>The number of the first event that it will get.</returns>
    public long Start(Subscriber subscriber, long wanted, long nowNs)
    {
        var next = store.LastEventOf(subscriber.Member) + 1;
        return wanted == 0 || wanted >= next || subscriber.Wants(SessionOptions.Audit)
            ? next
            : StartResend(subscriber, subscriber.Member, wanted, nowNs) ?? next;
    }

    /// <param name="place">Where the event is in the event log.</param>
    public void Publish(in Envelope privateEvent, (long Block, int Message) place, long nowNs)
    {
        for (var subscriber = subscribers.FirstOf(privateEvent.Member); subscriber is not null; subscriber = subscriber.Next)
            Send(subscriber, privateEvent.Message, place, nowNs);
        foreach (var auditor in subscribers.Auditors)
            Send(auditor, privateEvent.Message, place, nowNs);
    }

    /// <summary>Serves one of those who are behind, in turn, so that together they take a bounded part of the publisher's time.</summary>
    public int Resend(long nowNs)
    {
        var all = subscribers.All;
        var (wereAny, work) = (behind > 0, 0);
        behind = 0;
        for (var turn = 0; wereAny && turn < all.Length && work == 0; turn++)
        {
            var subscriber = all[nextToServe = (nextToServe + 1) % all.Length];
            if (subscriber.Resend is not { } resend)
                continue;

            behind++;
            work = resend.Send(subscriber);
            subscriber.ResentAtNs = work > 0 ? nowNs : subscriber.ResentAtNs;
            if (resend.HasCaughtUp)
            {
                resend.Dispose();
                subscriber.Resend = null;
                subscriber.SendOwedPong();
            }
        }

        return work;
    }

    private long? StartResend(Subscriber subscriber, MemberId member, long wanted, long nowNs)
    {
        store.Write();
        var segment = store.Log.FindLast((each, _) => EventStore.LastEventBefore(each.Header, member) < wanted)
            ?? store.Log.Segments().FirstOrDefault();
        using var opened = store.Log.Open(segment);
        if (opened is null)
            return null;

        FallBehind(subscriber, new Resend(store, segment) { FirstEvent = wanted }, nowNs);
        return Math.Max(wanted, EventStore.LastEventBefore(opened.Header, member) + 1);
    }

    private void Send(Subscriber subscriber, ReadOnlySpan<byte> message, (long Block, int Message) place, long nowNs)
    {
        if (subscriber.Resend is null && !subscriber.Publication!.TryOffer(message))
            FallBehind(subscriber, new Resend(store, store.Segment) { Next = place }, nowNs);
    }

    private void FallBehind(Subscriber subscriber, Resend resend, long nowNs)
    {
        (subscriber.Resend, subscriber.ResentAtNs) = (resend, nowNs);
        behind++;
        counters.EventResends++;
    }
}
