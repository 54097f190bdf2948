namespace Ante.Market.Trading;

/// <summary>The fields that a marked order has beyond a plain one's. The default is a plain order's.</summary>
internal readonly record struct SentMarks(SaleMark? Sale, bool IsClosing, bool IsAutoEx, MemberName Preferred, Account Account)
{
    /// <summary>Null if a field holds no known value.</summary>
    public static SentMarks? Of(in NewMarkedOrderDecoder sent) => sent.Sale?.IsKnown() == false || sent.Closing > 1 || sent.AutoEx > 1
        ? null
        : new(sent.Sale, sent.Closing == 1, sent.AutoEx == 1, sent.Preferred, sent.Account);

    public bool MakeItImmediate => IsAutoEx || !Preferred.IsEmpty;
}

/// <summary>Checks an order's marks against its model, and puts them on it.</summary>
internal sealed class OrderMarking(Roster roster, OrderNotes notes, MarketClock clock)
{
    public RejectReason? Check(Series series, Party party, in NewOrderDecoder sent, in SentMarks marks)
    {
        if ((!series.IsMontage && (marks.Sale is not null || marks.MakeItImmediate))
            || (!series.IsAutoEx && (marks.IsClosing || !marks.Account.IsEmpty)))
        {
            return RejectReason.WrongModel;
        }

        if (marks.Account != default && !Names.IsName(marks.Account.Padded))
            return RejectReason.BadName;
        if (party.IsParticipant ? !marks.Account.IsEmpty || (marks.IsClosing && party.IsSpecialist) : marks.IsClosing)
            return RejectReason.BadMarks;
        return series.IsMontage ? CheckMontage(series, party, sent, marks) : null;
    }

    /// <summary>Another exchange is owed its answer at once, so its order is never delivered.</summary>
    public void Apply(Series series, ref Order order, in SentMarks marks)
    {
        var isLinkage = series.IsMontage && roster[order.Owner].Kind == MemberKind.Exchange && order.TimeInForce == TimeInForce.Ioc;
        order.Marks = (marks.IsClosing ? OrderMarks.Closing : 0)
            | (marks.IsAutoEx || isLinkage ? OrderMarks.AutoEx : !marks.Preferred.IsEmpty ? OrderMarks.Preferred : 0)
            | marks.Sale switch { SaleMark.Short => OrderMarks.Short, SaleMark.Exempt => OrderMarks.Exempt, _ => 0 };
        if (marks.MakeItImmediate)
            order.TimeInForce = TimeInForce.Ioc;
        notes.Set(ref order, new OrderNote(Scramble.Of(marks.Account.Padded), clock.Today, roster.Find(marks.Preferred)?.Id ?? default));
    }

    private RejectReason? CheckMontage(Series series, Party party, in NewOrderDecoder sent, in SentMarks marks)
    {
        if ((marks.Sale is not null && sent.Side == Side.Buy) || (marks.IsAutoEx && !marks.Preferred.IsEmpty))
            return RejectReason.BadMarks;
        if (marks.MakeItImmediate && sent.TimeInForce is not (TimeInForce.Day or TimeInForce.Ioc))
            return RejectReason.BadMarks;
        if (!marks.Preferred.IsEmpty && (roster.Find(marks.Preferred) is not { } maker || series.Class.PartyOf(maker) is null))
            return RejectReason.UnknownMember;

        // Only an ECN's quote is delivered to, so nothing else of its may rest.
        var mayRest = !marks.MakeItImmediate && sent.TimeInForce is TimeInForce.Day or TimeInForce.Gtc;
        return mayRest && party.IsParticipant && series.Class.SeatOf(party).Sort == MakerSort.Delivery ? RejectReason.ImmediateOnly : null;
    }
}
