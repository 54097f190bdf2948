namespace Ante.Market.Windows;

/// <summary>What a trade that was made by voice must meet before it may print.</summary>
internal sealed class CrowdTradeRules(
    Catalog catalog, Roster roster, OrderPool orders, CentralBook central, ClaimBook book, CrowdAnswers answers, MarketClock clock)
{
    private const int MostLegs = 16;

    /// <summary>How many times the trade's ratio of legs it holds: the greatest common divisor of their sizes.</summary>
    public static int UnitsIn(in EnterCrowdTradeDecoder sent)
    {
        var units = 0;
        foreach (var leg in sent.Legs)
        {
            for (var other = leg.Size; other != 0;)
                (units, other) = (other, units % other);
        }

        return units;
    }

    /// <summary>The crowd's sizes are of the first leg. There must be one.</summary>
    public static EnterCrowdTradeLegsEntryDecoder FirstLeg(in EnterCrowdTradeDecoder sent)
    {
        var legs = sent.Legs.GetEnumerator();
        legs.MoveNext();
        return legs.Current;
    }

    public RejectReason? Check(Member sender, in EnterCrowdTradeDecoder sent)
    {
        if (!sent.Cross.IsKnown() || sent.Quick > 1 || sent.All > 1)
            return RejectReason.Malformed;
        if (sent.Legs.Count is < 1 or > MostLegs)
            return RejectReason.BadLegs;
        if (catalog.Find(FirstLeg(sent).Series)?.Class is not { } optionClass)
            return RejectReason.UnknownSeries;

        // In an auto-ex crowd, whoever holds the order distributes a trade in which the specialist has no part.
        var isDistributing = optionClass.Wheel is not null && roster.Find(sent.Owner) == sender && sent.Cross == Cross.None
            && orders.Find(sender.Id, sent.OrderId) == 0;
        if (!optionClass.IsSpecialist(sender) && !isDistributing)
            return RejectReason.NotAllowed;

        return CheckLegs(optionClass, sent) ?? CheckOrder(optionClass, sent) ?? answers.Read(sender, catalog[FirstLeg(sent).Series], sent)
            ?? (book.HasRoomFor(sent.Legs.Count * sent.Crowd.Count) ? null : RejectReason.Full);
    }

    private RejectReason? CheckLegs(OptionClass optionClass, in EnterCrowdTradeDecoder sent)
    {
        Span<SeriesId> seen = stackalloc SeriesId[MostLegs];
        var count = 0;
        foreach (var leg in sent.Legs)
        {
            if (catalog.Find(leg.Series) is not { } series)
                return RejectReason.UnknownSeries;
            if (series.Class != optionClass || seen[..count].Contains(series.Id))
                return RejectReason.BadLegs;
            if (!leg.Side.IsKnown())
                return RejectReason.Malformed;
            if (leg.Size is < 1 or > Schema.MaxSize)
                return RejectReason.BadSize;
            if ((clock.CheckTrading(series) ?? series.Settings.Ticks.Check(leg.Price) ?? CheckPrice(series, leg.Price)) is { } reason)
                return reason;
            seen[count++] = series.Id;
        }

        return null;
    }

    /// <summary>Within the ABBO and the away market, and not where a customer's order is booked, on either side.</summary>
    private RejectReason? CheckPrice(Series series, Price price)
    {
        foreach (var side in Sides.Both)
        {
            if (series[side].BestRank > side.RankOf(price))
                return RejectReason.OutsideAbbo;
            if (central.QueueAtTop(series[side], side.RankOf(price), Party.Customers) != 0)
                return RejectReason.CustomerPriority;
        }

        return AwayMarket.IsTradedThrough(series, price) ? RejectReason.TradesThrough : null;
    }

    /// <summary>A firm's order reaches the crowd through the Display Book. Those who stand there need only name theirs.</summary>
    private RejectReason? CheckOrder(OptionClass optionClass, in EnterCrowdTradeDecoder sent)
    {
        if (roster.Find(sent.Owner) is not { } owner)
            return RejectReason.NotThatOrder;
        if (orders.Find(owner.Id, sent.OrderId) is not 0 and var index)
            return Fits(orders[index], sent) ? null : RejectReason.NotThatOrder;
        if (!owner.IsParticipant && owner.Kind != MemberKind.Broker)
            return RejectReason.NotThatOrder;
        return Names.IsOrderId(sent.OrderId) ? answers.CheckPresent(owner, optionClass) : RejectReason.BadName;
    }

    private static bool Fits(in Order order, in EnterCrowdTradeDecoder sent) =>
        sent.Legs.Count == 1 && Fits(order, FirstLeg(sent)) && (sent.Cross != Cross.Facilitation || order.Origin == Origin.Customer);

    private static bool Fits(in Order order, in EnterCrowdTradeLegsEntryDecoder leg) =>
        order.Place == OrderPlace.DisplayBook && order.Series == leg.Series && order.Side == leg.Side
        && order.Size >= leg.Size && order.Limit.Reaches(leg.Price, leg.Side);
}
