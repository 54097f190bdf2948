using System.Runtime.InteropServices;

namespace Ante.Server.Publishing;

/// <summary>The latest of the public feed, from which a snapshot is sent without troubling the processor.</summary>
internal sealed class FeedImage(MemberRoll roll) : MessageHandler
{
    private readonly List<byte[]> listings = [];
    private readonly List<SeriesImage> series = [];
    private readonly List<(Price Price, long Version)> underlyings = [];

    /// <summary>Counts the feed's messages, so that a subscriber can tell what changed while it was behind.</summary>
    public long Version { get; private set; }

    public (Timestamp Time, Day Day, long Version) Today { get; private set; }

    /// <summary>The messages that list classes and series and admit members, in order.</summary>
    public IReadOnlyList<byte[]> Listings => listings;

    public Span<SeriesImage> Series => CollectionsMarshal.AsSpan(series);

    /// <summary>By class. Its version is 0 until it has had a price.</summary>
    public ReadOnlySpan<(Price Price, long Version)> Underlyings => CollectionsMarshal.AsSpan(underlyings);

    public TradingDays Calendar { get; } = new();

    public long CalendarVersion { get; private set; }

    public static bool IsListing(MessageType type) =>
        type is MessageType.ClassListed or MessageType.SeriesListed or MessageType.MemberAdmitted;

    public override void Handle(ReadOnlySpan<byte> message)
    {
        Version++;
        if (IsListing(Schema.TypeOf(message)))
            listings.Add(message.ToArray());
        base.Handle(message);
    }

    protected override void OnDayStarted(DayStartedDecoder message)
    {
        Today = (message.Time, message.Day, Version);
        Calendar.ForgetBefore(message.Day);
    }

    protected override void OnCalendarDaySet(CalendarDaySetDecoder message)
    {
        CalendarVersion = Version;
        Calendar.TrySet(new SpecialDay(message.Day, message.CloseNs));
    }

    protected override void OnMemberAdmitted(MemberAdmittedDecoder message) => roll.Add(message.Name, message.Member);

    protected override void OnClassListed(ClassListedDecoder message) => underlyings.Add(default);

    protected override void OnUnderlyingMoved(UnderlyingMovedDecoder message) => underlyings[message.ClassId.Value] = (message.Price, Version);

    protected override void OnSeriesListed(SeriesListedDecoder message) => series.Add(default);

    protected override void OnStateChanged(StateChangedDecoder message)
    {
        ref var changed = ref Series[message.Series.Value];
        (changed.State, changed.StateVersion) = (message.State, Version);
    }

    protected override void OnAbbos(AbbosDecoder message)
    {
        var all = Series;
        foreach (var change in message.Changes)
        {
            ref var changed = ref all[change.Series.Value];
            (changed.Bid, changed.Offer, changed.AbboVersion) = (change.Bid, change.Offer, Version);
        }
    }
}

/// <summary>A series' state and ABBO, each with the feed's version when it last changed; 0 if it is as it was listed.</summary>
internal struct SeriesImage
{
    public long StateVersion;
    public long AbboVersion;
    public Level Bid;
    public Level Offer;
    public SeriesState State;
}
