namespace Ante.Market.Listing;

/// <summary>What the operator changes in a class that is listed: its settings, its policy, and the price of its underlying.</summary>
internal sealed class ClassChanges(
    Catalog catalog, Indications indications, AutoExControl autoEx, MarketClock clock, FloorEvents events, PublicFeed feed)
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

    public RejectReason? SetPolicy(OptionClass optionClass, in SetClassPolicyDecoder set)
    {
        if (optionClass.Settings.HasMakers)
            return RejectReason.WrongModel;
        if (!ClassPolicy.FaultIn(set, optionClass.Settings).IsEmpty)
            return RejectReason.BadSetting;

        var wasIneligible = optionClass.Policy.IsIneligible;
        optionClass.Policy = optionClass.Policy.With(set);
        if (optionClass.Policy.IsIneligible != wasIneligible)
            autoEx.FollowEligibility(optionClass);
        return null;
    }

    public RejectReason? SetUnderlying(OptionClass optionClass, Price price)
    {
        if (price.Value <= 0 || price > Price.Max)
            return RejectReason.BadPrice;

        optionClass.Underlying = price;
        optionClass.UnderlyingIsOpen = optionClass.Policy.UnderlyingFirst && clock.Now >= clock.TodayAt(TradingDays.OpeningNs);
        feed.UnderlyingMoved(optionClass.Id, price);
        return null;
    }
}
