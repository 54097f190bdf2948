using System.Runtime.InteropServices;

namespace Ante.Server.Publishing;

/// <summary>The sessions that have a return stream, sorted by what each is to get.</summary>
internal sealed class Subscribers(int slots, FeedImage image)
{
    private readonly Subscriber[] bySlot = [.. Enumerable.Range(0, slots).Select(_ => new Subscriber(image))];
    private readonly Subscriber?[] firstByMember = new Subscriber?[MarketLimits.MaxMembers];
    private readonly List<Subscriber> all = new(slots);
    private readonly List<Subscriber> onFeed = new(slots);
    private readonly List<Subscriber> auditors = new(slots);

    public ReadOnlySpan<Subscriber> All => CollectionsMarshal.AsSpan(all);

    public ReadOnlySpan<Subscriber> OnFeed => CollectionsMarshal.AsSpan(onFeed);

    public ReadOnlySpan<Subscriber> Auditors => CollectionsMarshal.AsSpan(auditors);

    /// <summary>The first of those that get this member's events and no one else's.</summary>
    public Subscriber? FirstOf(MemberId member) => firstByMember[member.Value];

    public Subscriber? Find(SessionId session) =>
        bySlot[session.Slot] is { Publication: not null } found && found.Session == session ? found : null;

    public Subscriber Add(in SessionNotice logon, IPublication publication)
    {
        var added = bySlot[logon.Session.Slot];
        (added.Publication, added.Session, added.Member, added.Options) = (publication, logon.Session, logon.Member, logon.Options);
        added.Nonce = logon.Token;
        added.Feed.Start(forOperator: added.Member == ExchangeOperator.Id);
        all.Add(added);
        if (added.Wants(SessionOptions.Feed))
            onFeed.Add(added);
        if (added.Wants(SessionOptions.Audit))
            auditors.Add(added);
        else
            (added.Next, firstByMember[added.Member.Value]) = (firstByMember[added.Member.Value], added);
        return added;
    }

    /// <summary>Its feed goes on in the shared one.</summary>
    public void TakeOffFeed(Subscriber subscriber) => onFeed.Remove(subscriber);

    public void Remove(Subscriber subscriber)
    {
        subscriber.Resend?.Dispose();
        (subscriber.Publication, subscriber.Resend, subscriber.OwedPong) = (null, null, null);
        all.Remove(subscriber);
        onFeed.Remove(subscriber);
        if (auditors.Remove(subscriber))
            return;

        ref var link = ref firstByMember[subscriber.Member.Value];
        while (link != subscriber)
            link = ref link!.Next;
        link = subscriber.Next;
    }
}
