namespace Ante.Market.Windows;

/// <summary>What a trade that was made by voice must meet before it may print.</summary>
internal sealed class CrowdTradeRules(
    Catalog catalog, Roster roster, OrderPool orders, CentralBook central, ClaimBook book, KillSwitch killSwitch, MarketClock clock)
{
    private const int MostLegs = 16;
    private const int MostInCrowd = 64;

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
        if (!sent.Cross.IsKnown() || sent.Quick > 1)
            return RejectReason.Malformed;
        if (sent.Legs.Count is < 1 or > MostLegs)
            return RejectReason.BadLegs;
        if (catalog.Find(FirstLeg(sent).Series)?.Class is not { } optionClass)
            return RejectReason.UnknownSeries;
        if (!optionClass.IsSpecialist(sender))
            return RejectReason.NotAllowed;

        return CheckLegs(optionClass, sent) ?? CheckOrder(optionClass, sent) ?? CheckCrowd(optionClass, sent)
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
            return sent.Legs.Count == 1 && Fits(orders[index], FirstLeg(sent)) ? null : RejectReason.NotThatOrder;
        if (!owner.IsParticipant && owner.Kind != MemberKind.Broker)
            return RejectReason.NotThatOrder;
        return Names.IsOrderId(sent.OrderId) ? CheckPresent(owner, optionClass) : RejectReason.BadName;
    }

    private static bool Fits(in Order order, in EnterCrowdTradeLegsEntryDecoder leg) =>
        order.Place == OrderPlace.DisplayBook && order.Series == leg.Series && order.Side == leg.Side
        && order.Size >= leg.Size && order.Limit.Reaches(leg.Price, leg.Side);

    private RejectReason? CheckCrowd(OptionClass optionClass, in EnterCrowdTradeDecoder sent)
    {
        if (sent.Crowd.Count is < 1 or > MostInCrowd)
            return RejectReason.BadCrowd;

        Span<MemberId> seen = stackalloc MemberId[MostInCrowd];
        var (count, total, lot) = (0, 0, FirstLeg(sent).Size / UnitsIn(sent));
        foreach (var answer in sent.Crowd)
        {
            if (roster.Find(answer.Member) is not { } member)
                return RejectReason.UnknownMember;
            if (!MayAnswer(member, roster.Find(sent.Owner)!, count == 0 ? sent.Cross : Cross.None) || seen[..count].Contains(member.Id))
                return RejectReason.BadCrowd;
            if (answer.Size is < 1 or > Schema.MaxSize)
                return RejectReason.BadSize;
            if (answer.Size % lot != 0)
                return RejectReason.DoesNotAddUp;
            if (CheckPresent(member, optionClass) is { } reason)
                return reason;
            (seen[count++], total) = (member.Id, total + answer.Size);
        }

        return total < FirstLeg(sent).Size ? RejectReason.CrowdTooSmall : null;
    }

    /// <summary>Only a cross has a firm on the other side, and only a firm or broker can be on both.</summary>
    private static bool MayAnswer(Member member, Member owner, Cross cross) => member.Kind switch
    {
        MemberKind.Participant => !member.IsOperator && member != owner && cross != Cross.Facilitation,
        MemberKind.Broker => member != owner || cross != Cross.None,
        MemberKind.Firm => cross != Cross.None,
        _ => false,
    };

    /// <summary>A trader may trade by voice in a class that is not his, unless he is suspended from it.</summary>
    private RejectReason? CheckPresent(Member member, OptionClass optionClass) =>
        killSwitch.CheckMayTrade(member) ?? (optionClass.SeatOf(member) is { Status: not SeatStatus.Ended } seat ? seat.CheckAtPost() : null);
}
