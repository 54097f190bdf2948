namespace Ante.Market.AutoEx;

/// <summary>Traders' signing on to a class's wheel and off, each day's order, and a class's last day on it.</summary>
internal sealed class Wheels(Catalog catalog, KillSwitch killSwitch, MarketClock clock, ModelEvents events, PublicFeed feed)
{
    /// <summary>Null until one is given.</summary>
    public long? Seed { get; set; }

    /// <summary>There is a wheel whose order anyone could work out.</summary>
    public bool WantSeed { get; private set; }

    /// <summary>The specialist is always on. Saying again what is so does no harm, since he stays on overnight.</summary>
    public RejectReason? SignOn(Member sender, OptionClass optionClass, bool on)
    {
        if (optionClass.Wheel is not { } wheel)
            return RejectReason.WrongModel;
        if (optionClass.SeatOf(sender) is not { } seat || seat.Party.IsSpecialist)
            return on && optionClass.IsSpecialist(sender) ? null : RejectReason.NotAllowed;
        if (on && killSwitch.CheckMayQuote(seat) is { } reason)
            return reason;

        if (on ? wheel.SignOn(seat.Party) : wheel.SignOff(seat.Party))
            events.SignedOn(seat, on);
        return null;
    }

    public static RejectReason? Direct(Member sender, OptionClass optionClass, int percent)
    {
        if (optionClass.Wheel is null)
            return RejectReason.WrongModel;
        if (optionClass.SeatOf(sender) is not { } seat)
            return RejectReason.NotAllowed;
        if (percent is < 0 or > 100)
            return RejectReason.BadSetting;
        seat.DirectsPercent = percent;
        return null;
    }

    public RejectReason? SetSeed(long seed)
    {
        (Seed, WantSeed) = (seed, false);
        foreach (var optionClass in catalog.AllClasses)
            Shuffle(optionClass);
        return null;
    }

    public void Shuffle(OptionClass optionClass)
    {
        optionClass.Wheel?.Shuffle(Scramble.Of(Scramble.Of((ulong)(Seed ?? 0), clock.Today.Value), optionClass.Id.Value));
        NoteWheel(optionClass);
    }

    public void NoteWheel(OptionClass optionClass) => WantSeed |= optionClass.Wheel is not null && Seed is null;

    /// <summary>A class that has moved to ANTE keeps its books as they are, so its orders keep their places.</summary>
    public void StartDay(OptionClass optionClass)
    {
        if (optionClass.Wheel is not null && optionClass.Settings.Model != MarketModel.AutoEx)
        {
            optionClass.Wheel = null;
            feed.ClassListed(optionClass);
        }

        Shuffle(optionClass);
    }
}
