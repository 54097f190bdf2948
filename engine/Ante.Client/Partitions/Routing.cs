namespace Ante.Client;

/// <summary>What it takes for a command to have been done.</summary>
internal enum Reach
{
    /// <summary>Each partition that it goes to must do it, or have nothing to do.</summary>
    Each,

    /// <summary>It is about one order, so the partition that has the order speaks for all.</summary>
    Whichever,

    /// <summary>A mass quote, of which each partition gets its own entries.</summary>
    Entries,
}

/// <param name="Refusal">Why it goes nowhere.</param>
internal readonly record struct Route(Places Places, Reach Reach = Reach.Each, RejectReason? Refusal = null)
{
    public static Route To(int place) => new(Places.Only(place));

    public static Route Refused(RejectReason reason) => new(default, Refusal: reason);
}

/// <summary>Finds the partitions that a command is for, from the series, class, trade or order that it names.</summary>
internal sealed class Routing(int count, ClassHomes classes, OrderHomes orders)
{
    /// <summary>The sender's own order that a command is about, if any.</summary>
    public static bool NamesOwnOrder(ReadOnlySpan<byte> command, out OrderId id)
    {
        var fields = MessageFields.Of(Schema.TypeOf(command));
        return MessageFields.TryRead(command, fields.OrderId, out id) && fields.Owner == 0;
    }

    public static bool EntersOrder(MessageType type) => MessageFields.Of(type) is { OrderId: > 0, Series: > 0 };

    /// <summary>A quote that waited for its partition would be stale when it got there.</summary>
    public static bool IsPerishable(MessageType type) =>
        type is MessageType.Quote or MessageType.MassQuote or MessageType.ClosingQuote or MessageType.Join or MessageType.JoinClass;

    /// <summary>Whether a refusal says only that this partition has nothing to do, while another may.</summary>
    public static bool IsAbstention(MessageType type, RejectReason reason) => reason switch
    {
        RejectReason.UnknownOrder or RejectReason.NotInDisplayBook or RejectReason.NothingPending or RejectReason.NoChange => true,
        RejectReason.Duplicate => type == MessageType.AdmitMember,
        RejectReason.NotAllowed =>
            type is MessageType.PurgeQuotes or MessageType.SetRiskLimits or MessageType.ResetRisk or MessageType.SetPresence,
        _ => false,
    };

    public Route For(ReadOnlySpan<byte> command)
    {
        var type = Schema.TypeOf(command);
        var fields = MessageFields.Of(type);
        if (MessageFields.TryRead<SeriesId>(command, fields.Series, out var series))
        {
            var place = Numbering.PlaceOf(series, count);
            var isTaken = series.Value >= 0 && NamesOwnOrder(command, out var id) && orders.IsSurelyLiveBeyond(id, place);
            return isTaken ? Route.Refused(RejectReason.Duplicate) : Route.To(place);
        }

        if (SeriesGroup.In(command) is { Count: > 0 } group)
            return ForEntries(command, group);
        if (MessageFields.TryRead<long>(command, fields.Serial, out var serial))
            return Route.To(Numbering.PlaceOf(serial, count));
        if (ForClass(command, fields) is { } route)
            return route;
        if (NamesOwnOrder(command, out var own) && orders.Of(own) is { IsEmpty: false } known)
            return new Route(known, Reach.Whichever);
        if (type is MessageType.MassQuote or MessageType.EnterCrowdTrade)
            return Route.To(0);
        return new Route(Places.All(count), fields.OrderId > 0 ? Reach.Whichever : Reach.Each);
    }

    private Route ForEntries(ReadOnlySpan<byte> command, SeriesGroup group)
    {
        var (places, hasUnknown) = (default(Places), false);
        for (var entry = 0; entry < group.Count; entry++)
        {
            places = places.With(Numbering.PlaceOf(group.SeriesOf(command, entry), count));
            hasUnknown |= group.SeriesOf(command, entry).Value < 0;
        }

        return places.Count == 1 ? new Route(places)
            : Schema.TypeOf(command) == MessageType.MassQuote ? new Route(places, Reach.Entries)
            : Route.Refused(hasUnknown ? RejectReason.UnknownSeries : RejectReason.BadLegs);
    }

    private Route? ForClass(ReadOnlySpan<byte> command, MessageFields fields)
    {
        ClassName name;
        if (ListClassDecoder.TryWrap(command, out var listing))
            name = listing.Name;
        else if (ListSeriesDecoder.TryWrap(command, out var series))
            name = series.ClassName.IsEmpty ? classes.ClassFor(series.Symbol) : series.ClassName;
        else if (!MessageFields.TryRead(command, fields.ClassName, out name) || name.IsEmpty)
            return null;
        return classes.Of(name) is { } place ? Route.To(place) : Route.Refused(RejectReason.UnknownClass);
    }
}
