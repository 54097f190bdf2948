namespace Ante.Market.AutoEx;

/// <summary>
/// An ETF's specialist asks the Committee for another size, price improvement or spread, and a trader for a smaller size. It grants
/// that, grants it on its own terms, or dismisses it.
/// </summary>
internal sealed class Petitions(Catalog catalog, Roster roster, ClassChanges changes, ModelEvents events)
{
    private readonly byte[] change = new byte[ListClassEncoder.EmptyLength];

    /// <summary>It takes the place of his last, if that still waits.</summary>
    public RejectReason? Ask(Member sender, OptionClass optionClass, AutoExTerms asked)
    {
        if (!optionClass.Settings.IsEtfAutoEx)
            return RejectReason.WrongModel;
        if (optionClass.SeatOf(sender) is not { IsAssigned: true } seat)
            return RejectReason.NotAllowed;
        if (!FaultIn(seat, asked).IsEmpty)
            return RejectReason.BadSetting;

        seat.Petition = asked;
        Tell(seat, asked, PetitionStatus.Asked);
        return null;
    }

    public RejectReason? Decide(Member sender, OptionClass optionClass, in DecidePetitionDecoder decision)
    {
        if (!sender.IsOperator && !(sender.Kind == MemberKind.Governor && optionClass.Settings.IsDelegated))
            return RejectReason.NotAllowed;
        if (roster.Find(decision.Petitioner) is not { } petitioner)
            return RejectReason.UnknownMember;
        if (optionClass.SeatOf(petitioner) is not { } seat || seat.Petition == default)
            return RejectReason.NothingPending;

        var (asked, grants) = (seat.Petition, decision.Grants == 1);
        var terms = grants ? AutoExTerms.Of(decision).Over(asked) : asked;
        if (grants && changes.Change(sender, optionClass, terms.AsChange(optionClass.Name, change)) is { } reason)
            return reason;

        seat.Petition = default;
        Tell(seat, terms, !grants ? PetitionStatus.Dismissed : terms == asked ? PetitionStatus.Granted : PetitionStatus.GrantedOnTerms);
        return null;
    }

    /// <summary>For a petition, or a decision, that was refused for a setting.</summary>
    public ReadOnlySpan<byte> FaultIn(Member sender, ReadOnlySpan<byte> command)
    {
        if (PetitionDecoder.TryWrap(command, out var petition))
            return FaultIn(catalog.FindClass(petition.ClassName)!.SeatOf(sender)!, AutoExTerms.Of(petition));

        var decision = DecidePetitionDecoder.Wrap(command);
        return ListingFaults.In(AutoExTerms.Of(decision).AsChange(decision.ClassName, change), catalog);
    }

    private ReadOnlySpan<byte> FaultIn(Seat seat, AutoExTerms asked)
    {
        if (asked == default)
            return "a petition must name a setting"u8;

        var isForLess = asked with { AutoMatch = null } == default && asked.AutoMatch < seat.Class.Settings.AutoMatchSize(Origin.Customer);
        return seat.Party.IsSpecialist || isForLess
            ? ListingFaults.In(asked.AsChange(seat.Class.Name, change), catalog)
            : "a trader may ask only for a smaller auto-match"u8;
    }

    private void Tell(Seat seat, AutoExTerms terms, PetitionStatus status)
    {
        events.PetitionChanged(seat.Member.Id, seat, terms, status);
        if (seat.Class.Specialist is { } specialist && specialist != seat.Member)
            events.PetitionChanged(specialist.Id, seat, terms, status);
        events.PetitionChanged(ExchangeOperator.Id, seat, terms, status);
        foreach (var official in roster.AllOf(MemberKind.Official))
        {
            if (official.Kind == MemberKind.Governor)
                events.PetitionChanged(official.Id, seat, terms, status);
        }
    }
}
