namespace Ante.Server.Publishing;

/// <summary>
/// One session's place in the public feed. A subscriber that is new, or has fallen behind, gets no live messages until it has
/// room; then it gets the listings that it lacks, and a sweep of the latest state and ABBO of each series that changed meanwhile.
/// Live messages flow again during the sweep, which can only ever tell it something newer.
/// </summary>
internal sealed class FeedSubscription(FeedImage image)
{
    private const int BacklogWhenBehind = 1 << 20;
    private const int BacklogWithRoom = 1 << 17;
    private const int MaxSeriesPerTurn = 4096;

    private readonly byte[] buffer = new byte[EventStream.MaxAbbosLength];
    private bool isOperators;
    private bool isLive;
    private bool isSweeping;
    private int listingsSent;
    private int daysToSweep;
    private int classesSwept;
    private int nextSeries;
    private int sweepLength;
    private int seriesToSweep;

    /// <summary>The subscriber has seen every change up to this version of the feed.</summary>
    private long seenVersion;

    /// <summary>It has been sent all that the image knows.</summary>
    public bool IsCurrent => isLive && !isSweeping;

    public void Start(bool forOperator) => (isOperators, isLive, isSweeping, listingsSent, seenVersion) = (forOperator, false, false, 0, 0);

    /// <summary>Passes on the message that the image has just been given.</summary>
    /// <returns>True if the subscriber has fallen behind with it.</returns>
    public bool Forward(IPublication publication, ReadOnlySpan<byte> message)
    {
        var wasLive = isLive;
        isLive = isLive && publication.Backlog < BacklogWhenBehind && TrySend(publication, message);
        if (isLive)
            listingsSent = image.Listings.Count;
        if (IsCurrent)
            seenVersion = image.Version;
        return wasLive && !isLive;
    }

    /// <returns>How much work it was.</returns>
    public int CatchUp(IPublication publication, Timestamp now)
    {
        if (IsCurrent || publication.Backlog > BacklogWithRoom)
            return 0;
        if (!isLive)
            return SendListings(publication);
        if (daysToSweep > 0)
            return SweepCalendar(publication);
        return classesSwept < image.Classes.Length ? SweepClasses(publication, now) : Sweep(publication, now);
    }

    private int SendListings(IPublication publication)
    {
        var (before, listings) = (listingsSent, image.Listings);
        while (listingsSent < listings.Count && publication.Backlog < BacklogWithRoom && TrySend(publication, listings[listingsSent]))
            listingsSent++;
        if (listingsSent < image.Listings.Count)
            return listingsSent - before;

        var (time, day, version) = image.Today;
        isLive = isSweeping = version <= seenVersion
            || publication.TryOffer(new DayStartedEncoder(buffer) { Time = time, Day = day }.Encoded);
        seriesToSweep = sweepLength = image.Series.Length;
        (daysToSweep, classesSwept) = (image.CalendarVersion > seenVersion ? image.Calendar.Special.Length : 0, 0);
        return 1;
    }

    /// <summary>From the last, since a new day moves those that are left toward the first.</summary>
    private int SweepCalendar(IPublication publication)
    {
        daysToSweep = Math.Min(daysToSweep, image.Calendar.Special.Length);
        while (isLive && daysToSweep > 0 && publication.Backlog <= BacklogWithRoom)
        {
            var (day, closeNs) = image.Calendar.Special[--daysToSweep];
            isLive = publication.TryOffer(new CalendarDaySetEncoder(buffer) { Day = day, CloseNs = closeNs }.Encoded);
        }

        return 1;
    }

    private int SweepClasses(IPublication publication, Timestamp now)
    {
        for (; isLive && classesSwept < image.Classes.Length && publication.Backlog <= BacklogWithRoom; classesSwept++)
        {
            var (latest, id) = (image.Classes[classesSwept], new ClassId((ushort)classesSwept));
            isLive = latest.UnderlyingVersion <= seenVersion
                || publication.TryOffer(new UnderlyingMovedEncoder(buffer) { Time = now, Price = latest.Underlying, ClassId = id }.Encoded);
            isLive &= latest.AutoExVersion <= seenVersion || publication.TryOffer(
                new AutoExChangedEncoder(buffer) { Time = now, Size = latest.AutoExSize, ClassId = id, On = latest.AutoExOn }.Encoded);
        }

        return 1;
    }

    /// <summary>
    /// It goes on from where the last sweep stopped, so that a subscriber who keeps falling behind still sees every series.
    /// </summary>
    private int Sweep(IPublication publication, Timestamp now)
    {
        var abbos = new AbbosEncoder(buffer) { Time = now };
        Span<byte> state = stackalloc byte[StateChangedEncoder.EmptyLength];
        for (var turn = 0; turn < MaxSeriesPerTurn && seriesToSweep > 0; turn++, seriesToSweep--)
        {
            var id = new SeriesId(nextSeries % sweepLength);
            (nextSeries, var series) = (id.Value + 1, image.Series[id.Value]);
            if (series.StateVersion > seenVersion)
                isLive &= publication.TryOffer(new StateChangedEncoder(state) { Time = now, Series = id, State = series.State }.Encoded);
            if (series.AbboVersion <= seenVersion)
                continue;

            var change = abbos.AddToChanges();
            (change.Series, change.Bid, change.Offer) = (id, series.Bid, series.Offer);
            if (abbos.Length + AbbosChangesEntryEncoder.EmptyLength > buffer.Length)
            {
                isLive &= publication.TryOffer(abbos.Encoded);
                abbos = new AbbosEncoder(buffer) { Time = now };
            }
        }

        isLive &= abbos.Length == AbbosEncoder.EmptyLength || publication.TryOffer(abbos.Encoded);
        if (seriesToSweep == 0 && (isLive = isLive && publication.TryOffer(new SnapshotCompleteEncoder(buffer).Encoded)))
            (isSweeping, seenVersion) = (false, image.Version);
        return 1;
    }

    private bool TrySend(IPublication publication, ReadOnlySpan<byte> message) => Schema.TypeOf(message) switch
    {
        MessageType.MemberAdmitted when !isOperators => true,
        MessageType.Abbos => TrySendFillingDatagrams(publication, message),
        _ => publication.TryOffer(message),
    };

    /// <summary>Changes that would start a new datagram are cut in two, so that the first part fills the last one.</summary>
    private bool TrySendFillingDatagrams(IPublication publication, ReadOnlySpan<byte> abbos)
    {
        const int Head = AbbosEncoder.EmptyLength;
        const int Change = AbbosChangesEntryEncoder.EmptyLength;

        var room = publication.RoomInDatagram;
        if (abbos.Length <= room || room < Head + Change)
            return publication.TryOffer(abbos);

        var cut = Head + ((room - Head) / Change * Change);
        return TrySendPart(abbos[..Head], abbos[Head..cut]) && TrySendPart(abbos[..Head], abbos[cut..]);

        bool TrySendPart(ReadOnlySpan<byte> head, ReadOnlySpan<byte> changes)
        {
            head.CopyTo(buffer);
            changes.CopyTo(buffer.AsSpan(Head));
            EventStream.SetChangeCount(buffer, changes.Length / Change);
            return publication.TryOffer(buffer.AsSpan(0, Head + changes.Length));
        }
    }
}
