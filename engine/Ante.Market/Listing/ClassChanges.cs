namespace Ante.Market.Listing;

/// <summary>What the operator changes in a class that is listed: its settings, and the price of its underlying.</summary>
internal sealed class ClassChanges(Indications indications, FloorEvents events, PublicFeed feed)
{
    public RejectReason? Change(OptionClass optionClass, in ListClassDecoder change)
    {
        if (!ListingFaults.In(change).IsEmpty)
            return RejectReason.BadSetting;

        optionClass.Settings.Change(change);
        indications.NoteNewCutoff(optionClass);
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
