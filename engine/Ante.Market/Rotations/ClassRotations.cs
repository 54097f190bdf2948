namespace Ante.Market.Rotations;

/// <summary>
/// Rotations and halts for a whole class: each series in the order of listing. The sender is told of those that it leaves.
/// </summary>
internal sealed class ClassRotations(Catalog catalog, Opening opening, Closing closing, MarketClock clock, FloorEvents events)
{
    public RejectReason? Open(Member sender, OptionClass optionClass)
    {
        if (optionClass.Settings.HasMakers ? !sender.IsOperator : !optionClass.IsSpecialist(sender))
            return RejectReason.NotAllowed;

        RejectReason? refusal = RejectReason.NoChange;
        foreach (var series in optionClass.Series)
        {
            if (series.IsOpen || series.HasEnded || series.IsInClosingRotation)
                continue;
            refusal = null;
            TellIfSkipped(sender, series, opening.Open(sender, series, namedPrice: null));
        }

        return refusal;
    }

    public RejectReason? Halt(OptionClass optionClass)
    {
        RejectReason? refusal = RejectReason.NotOpen;
        foreach (var series in optionClass.Series)
            refusal = opening.Halt(series) is null ? null : refusal;
        optionClass.UnderlyingIsOpen &= refusal is not null;
        return refusal;
    }

    public RejectReason? Close(Member sender, OptionClass optionClass)
    {
        if (!sender.IsOperator && !optionClass.IsSpecialist(sender))
            return RejectReason.NotAllowed;
        if (optionClass.Settings.HasMakers)
            return RejectReason.WrongModel;
        if (clock.Now < clock.CutoffOf(optionClass.Settings))
            return RejectReason.BeforeCutoff;

        RejectReason? refusal = RejectReason.Closed;
        foreach (var series in optionClass.Series)
        {
            if (series.HasEnded)
                continue;
            refusal = null;
            TellIfSkipped(sender, series, closing.Close(series, namedPrice: null));
        }

        return refusal;
    }

    /// <summary>Every class that can be closed now.</summary>
    public RejectReason? CloseAll(Member sender)
    {
        if (!sender.IsOperator)
            return RejectReason.NotAllowed;
        foreach (var optionClass in catalog.AllClasses)
            Close(sender, optionClass);
        return null;
    }

    private void TellIfSkipped(Member sender, Series series, RejectReason? refusal)
    {
        if (refusal is { } reason)
            events.Skipped(sender.Id, series, reason);
    }
}
