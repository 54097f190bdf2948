namespace Ante.Market.Listing;

/// <summary>What the operator changes in a class that is listed: its settings, and the price of its underlying.</summary>
internal sealed class ClassChanges(
    Catalog catalog, Indications indications, AutoExControl autoEx, FloorEvents events, PublicFeed feed)
{
    /// <summary>
    /// A Floor Governor may act for the Committee where it has delegated that, and it is then told to review what he did.
    /// </summary>
    public RejectReason? Change(Member sender, OptionClass optionClass, ReadOnlySpan<byte> command)
    {
        var change = ListClassDecoder.Wrap(command);
        var isDelegated = sender.Kind == MemberKind.Governor && optionClass.Settings.IsDelegated
            && SettingScopes.AreAllTheCommittees(change);
        if (!sender.IsOperator && !isDelegated)
            return RejectReason.NotAllowed;
        if (!ListingFaults.In(command, catalog).IsEmpty)
            return RejectReason.BadSetting;

        optionClass.Settings.Change(change);
        indications.NoteNewCutoff(optionClass);
        if (isDelegated)
            autoEx.Notify(sender, optionClass, isDelegated);
        if (change.AutoMatch is not null && optionClass.Wheel is not null)
            feed.AutoExChanged(optionClass);
        foreach (var seat in change.TakeSize is null ? [] : optionClass.Seats)
        {
            if (seat is { IsAssigned: true })
                events.TakeSizeChanged(seat.Member.Id, optionClass);
        }

        return null;
    }

    public RejectReason? SetUnderlying(OptionClass optionClass, Price price)
    {
        if (price.Value <= 0 || price > Price.Max)
            return RejectReason.BadPrice;

        optionClass.Underlying = price;
        feed.UnderlyingMoved(optionClass.Id, price);
        return null;
    }
}
