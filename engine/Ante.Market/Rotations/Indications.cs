namespace Ante.Market.Rotations;

/// <summary>What a rotation would trade now. The default shows nothing.</summary>
/// <param name="Imbalance">Buying is above zero, and selling below.</param>
internal readonly record struct Indication(Price Price, long Volume, long Imbalance, bool NeedsPrice)
{
    public bool IsShown => Price != default;
}

/// <summary>
/// Shows the participants the price and the imbalance of a series that waits for a rotation: until it opens, and from the cutoff if
/// it holds at-the-close orders. It takes the place of the specialist's announcements to the crowd.
/// </summary>
internal sealed class Indications(
    Catalog catalog, RotationBook book, RoundLots roundLots, TimerQueue timers, Edition edition, MarketClock clock, FloorEvents events)
{
    // Pairing a book costs time by its depth, so a deeper one is paired once a second and not for every command.
    private const int MostPairedAtOnce = 500;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Update(Series series)
    {
        if (!series.IsOpen | series.AwaitsClose)
            Update(series, MostPairedAtOnce);
    }

    public void LookAtCutoff(OptionClass optionClass)
    {
        if (edition.HasFloor)
            LookAt(optionClass, clock.CutoffOf(optionClass.Settings));
    }

    /// <summary>If it has moved later, the timer that is set finds that out.</summary>
    public void NoteNewCutoff(OptionClass optionClass)
    {
        if (optionClass.IndicationsTimer != 0)
            LookAtCutoff(optionClass);
    }

    public void Look(ClassId id)
    {
        catalog[id].IndicationsTimer = 0;
        foreach (var series in catalog[id].Series)
        {
            if (!series.AtTheClose.IsEmpty && !clock.IsPastCutoff(series))
                LookAtCutoff(series.Class);
            series.AwaitsClose |= !series.AtTheClose.IsEmpty && clock.IsPastCutoff(series);
            series.NoteAbbo(roundLots);
            if (!series.IsOpen | series.AwaitsClose)
                Update(series, int.MaxValue);
        }
    }

    private static bool WouldTrade(Series series) => series.Offers.SpecialistsPrice is not null
        && (series.IsOpen ? !series.AtTheClose.IsEmpty : series.Bids.BestRank + series.Offers.BestRank >= Sides.TopRank);

    private void Update(Series series, int mostPaired)
    {
        if (series.IsPriceTime || !edition.HasFloor)
            return;

        if (!WouldTrade(series))
        {
            Show(series, default);
        }
        else if (book.TryLoad(series, mostPaired))
        {
            var (pairing, needsPrice) = book.Suggest(series);
            Show(series, new Indication(pairing.Price, pairing.Volume, pairing.Demand - pairing.Supply, needsPrice));
        }
        else
        {
            LookAt(series.Class, clock.Now.AddNanoseconds(Nanoseconds.Second));
        }
    }

    private void Show(Series series, Indication indication)
    {
        if (indication == series.Indication)
            return;

        series.Indication = indication;
        foreach (var seat in series.Class.Seats)
        {
            if (seat is { IsAssigned: true })
                events.Indication(seat.Member.Id, series);
        }
    }

    /// <summary>A class has one timer, for the earliest time that is asked for.</summary>
    private void LookAt(OptionClass optionClass, Timestamp time)
    {
        if (optionClass.IndicationsTimer is not 0 and var timer)
        {
            if (timers.DueOf(timer) <= time)
                return;
            timers.Cancel(timer);
        }

        optionClass.IndicationsTimer = timers.Schedule(time, TimerKind.Indications, optionClass.Id.Value);
    }
}
