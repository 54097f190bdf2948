using System.Runtime.InteropServices;

namespace Ante.Server.Publishing;

/// <summary>The latest of the public feed, from which a snapshot is sent without troubling the processor.</summary>
internal sealed class FeedImage(MemberRoll roll) : MessageHandler
{
    private readonly List<byte[]> listings = [];
    private readonly List<SeriesImage> series = [];
    private readonly List<ClassImage> classes = [];

    /// <summary>Counts the feed's messages, so that a subscriber can tell what changed while it was behind.</summary>
    public long Version { get; private set; }

    public (Timestamp Time, Day Day, long Version) Today { get; private set; }

    /// <summary>The messages that list classes and series and admit members, in order.</summary>
    public IReadOnlyList<byte[]> Listings => listings;

    public Span<SeriesImage> Series => CollectionsMarshal.AsSpan(series);

    public Span<ClassImage> Classes => CollectionsMarshal.AsSpan(classes);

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

    protected override void OnClassListed(ClassListedDecoder message)
    {
        if (message.ClassId.Value == classes.Count)
            classes.Add(default);
    }

    protected override void OnUnderlyingMoved(UnderlyingMovedDecoder message)
    {
        ref var changed = ref Classes[message.ClassId.Value];
        (changed.Underlying, changed.UnderlyingVersion) = (message.Price, Version);
    }

    protected override void OnAutoExChanged(AutoExChangedDecoder message)
    {
        ref var changed = ref Classes[message.ClassId.Value];
        (changed.AutoExSize, changed.AutoExOn, changed.AutoExVersion) = (message.Size, message.On, Version);
    }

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

/// <summary>A class's underlying and its Auto-Ex, each with the feed's version when it last changed; 0 if it never has.</summary>
internal struct ClassImage
{
    public long UnderlyingVersion;
    public long AutoExVersion;
    public Price Underlying;
    public int AutoExSize;
    public byte AutoExOn;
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
