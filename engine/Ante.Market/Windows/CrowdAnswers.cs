namespace Ante.Market.Windows;

/// <param name="Units">How many times the trade's ratio of legs he will take.</param>
internal record struct CrowdAnswer(Member Member, Party Party, int Units, bool IsOnParity);

/// <summary>Who answered the order of the crowd trade in hand, in order, and with what size.</summary>
internal sealed class CrowdAnswers(Roster roster, KillSwitch killSwitch)
{
    private const int Most = 64;

    private readonly CrowdAnswer[] answers = new CrowdAnswer[Most];
    private readonly Crowd crowd = new();
    private int count;

    public ReadOnlySpan<CrowdAnswer> All => answers.AsSpan(0, count);

    /// <param name="series">The first leg's.</param>
    public RejectReason? Read(Member sender, Series series, in EnterCrowdTradeDecoder sent)
    {
        if (sent.Crowd.Count is < 1 or > Most)
            return RejectReason.BadCrowd;
        if (sent.All == 1 && !series.IsAutoEx)
            return RejectReason.WrongModel;

        count = 0;
        var lacking = CrowdTradeRules.UnitsIn(sent);
        foreach (var answer in sent.Crowd)
        {
            if (Add(sender, series, sent, answer) is { } reason)
                return reason;
        }

        foreach (var answer in All)
            lacking -= answer.Units;
        return lacking <= 0 || (sent.All == 1 && TryCover(lacking, series.Settings)) ? null : RejectReason.CrowdTooSmall;
    }

    /// <summary>A trader may trade by voice in a class that is not his, unless he is suspended from it.</summary>
    public RejectReason? CheckPresent(Member member, OptionClass optionClass) =>
        killSwitch.CheckMayTrade(member)
        ?? (optionClass.SeatOf(member) is { Status: not SeatStatus.Ended } seat ? seat.CheckAtPost() : null);

    /// <summary>Only a cross has a firm on the other side. It facilitates its own order, which a broker may be holding for it.</summary>
    private static bool MayAnswer(Member member, Member owner, Cross cross) => member.Kind switch
    {
        MemberKind.Participant => !member.IsOperator && member != owner && cross != Cross.Facilitation,
        MemberKind.Broker => member != owner || cross != Cross.None,
        MemberKind.Firm =>
            cross == Cross.Solicited || (cross == Cross.Facilitation && (member == owner || owner.Kind == MemberKind.Broker)),
        _ => false,
    };

    /// <summary>A broker answers for a customer, unless he is the other side of a cross.</summary>
    private static Party PartyOf(Member member, OptionClass optionClass, Cross cross) =>
        cross != Cross.None ? Party.Dealers
            : member.Kind == MemberKind.Broker ? Party.Customers : optionClass.PartyOf(member) ?? Party.Dealers;

    /// <summary>No size is assumed for anyone: one who states none has the size of his quote, and with no quote he is left out.</summary>
    private RejectReason? Add(Member sender, Series series, in EnterCrowdTradeDecoder sent, in EnterCrowdTradeCrowdEntryDecoder answer)
    {
        if (roster.Find(answer.Member) is not { } member)
            return RejectReason.UnknownMember;

        var cross = count == 0 ? sent.Cross : Cross.None;
        var party = PartyOf(member, series.Class, cross);
        if (!MayAnswer(member, roster.Find(sent.Owner)!, cross) || Has(member))
            return RejectReason.BadCrowd;
        if (party.IsSpecialist && !series.Class.IsSpecialist(sender))
            return RejectReason.NotAllowed;
        if (answer.Closing != 0 && (answer.Closing > 1 || !series.IsAutoEx || !member.IsParticipant || party.IsSpecialist))
            return series.IsAutoEx ? RejectReason.BadMarks : RejectReason.WrongModel;
        var mustStateSize = sent.Legs.Count > 1 || cross != Cross.None || !member.IsParticipant;
        if (answer.Size is < 0 or > Schema.MaxSize || (answer.Size == 0 && mustStateSize))
            return RejectReason.BadSize;

        var leg = CrowdTradeRules.FirstLeg(sent);
        var size = answer.Size > 0 || !party.IsParticipant ? answer.Size : series.Facing(leg.Side).Quotes[party].Size;
        var lot = leg.Size / CrowdTradeRules.UnitsIn(sent);
        if ((size % lot != 0 ? RejectReason.DoesNotAddUp : CheckPresent(member, series.Class)) is { } reason)
            return reason;

        // The specialist is not the agent of a floor broker's customer, so he need not yield.
        var isOnParity = series.IsAutoEx && sent.Cross == Cross.None && (answer.Closing == 1 || party.IsSpecialist);
        if (size > 0)
            answers[count++] = new CrowdAnswer(member, party, size / lot, isOnParity);
        return null;
    }

    private bool Has(Member member)
    {
        foreach (var answer in All)
        {
            if (answer.Member == member)
                return true;
        }

        return false;
    }

    /// <summary>The participants also take what exceeds their sizes, as they would of an order that the specialist executes.</summary>
    private bool TryCover(int excess, ClassSettings settings)
    {
        crowd.Clear();
        foreach (var answer in All)
        {
            if (answer.Member.IsParticipant)
                crowd.Add(answer.Party, answer.Units, arrival: 0);
        }

        if (crowd.IsEmpty)
            return false;

        var place = 0;
        crowd.AllocateExcess(excess, settings);
        foreach (ref var answer in answers.AsSpan(0, count))
        {
            if (answer.Member.IsParticipant)
                answer.Units += (int)(answer.Party.IsSpecialist ? crowd.SpecialistsShare : crowd.Other(place++).Share);
        }

        return true;
    }
}
