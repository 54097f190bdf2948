namespace Ante.Market.Calendar;

/// <param name="CloseNs">When the stock markets close, after midnight in New York. Null if they do not open.</param>
internal readonly record struct SpecialDay(Day Day, long? CloseNs);

/// <summary>One exchange's calendar: the usual one, and the days that its operator has made differ.</summary>
internal sealed class TradingDays
{
    public const int MaxSpecialDays = 1000;
    public const long OpeningNs = (9 * Nanoseconds.Hour) + (30 * Nanoseconds.Minute);
    public const long UsualCloseNs = 16 * Nanoseconds.Hour;

    private const long EarlyCloseNs = 13 * Nanoseconds.Hour;

    private readonly SpecialDay[] special = new SpecialDay[MaxSpecialDays];
    private int count;

    /// <summary>Counts its changes, so that a copy can be kept up to date.</summary>
    public int Version { get; private set; }

    public ReadOnlySpan<SpecialDay> Special => special.AsSpan(0, count);

    /// <summary>Null unless it is a trading day.</summary>
    public long? CloseNsOn(DateOnly date)
    {
        if (PlaceOf(Day.From(date)) is var place && place < count)
            return special[place].CloseNs;
        return !Holidays.IsTradingDay(date) ? null : Holidays.ClosesEarly(date) ? EarlyCloseNs : UsualCloseNs;
    }

    /// <summary>The first trading day from that date on.</summary>
    public DateOnly From(DateOnly date)
    {
        while (CloseNsOn(date) is null)
            date = date.AddDays(1);
        return date;
    }

    public DateOnly After(DateOnly date) => From(date.AddDays(1));

    /// <returns>False, with nothing changed, if there are too many.</returns>
    public bool TrySet(SpecialDay day)
    {
        var place = PlaceOf(day.Day);
        if (place == MaxSpecialDays)
            return false;
        (special[place], count, Version) = (day, Math.Max(count, place + 1), Version + 1);
        return true;
    }

    public void ForgetBefore(Day today)
    {
        var kept = 0;
        foreach (var day in Special)
        {
            if (day.Day.Value >= today.Value)
                special[kept++] = day;
        }

        (count, Version) = (kept, Version + 1);
    }

    public void CopyTo(TradingDays copy)
    {
        Special.CopyTo(copy.special);
        (copy.count, copy.Version) = (count, Version);
    }

    public void Save(StateWriter state)
    {
        state.Write(count);
        foreach (var (day, closeNs) in Special)
            state.Write(day).WriteOptional(closeNs);
    }

    public void Load(StateReader state)
    {
        for (var left = state.Read<int>(); left > 0; left--)
            TrySet(new SpecialDay(state.Read<Day>(), state.ReadOptional<long>()));
    }

    private int PlaceOf(Day day)
    {
        var place = 0;
        while (place < count && special[place].Day != day)
            place++;
        return place;
    }
}
