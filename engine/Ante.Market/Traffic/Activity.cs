using System.Numerics;

namespace Ante.Market.Traffic;

/// <summary>How active each class is: the contracts that it has traded today and on the trading day before.</summary>
internal sealed class Activity(Catalog catalog)
{
    private long busiest;

    public void Count(OptionClass optionClass, long contracts)
    {
        optionClass.VolumeToday += contracts;
        busiest = Math.Max(busiest, VolumeOf(optionClass));
    }

    /// <summary>How many fewer binary digits the class's volume has than the busiest class's: one for each halving, roughly.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int GradesBelowBusiest(OptionClass optionClass) =>
        BitOperations.LeadingZeroCount((ulong)VolumeOf(optionClass)) - BitOperations.LeadingZeroCount((ulong)busiest);

    public void StartDay()
    {
        busiest = 0;
        foreach (var optionClass in catalog.AllClasses)
        {
            (optionClass.VolumeDayBefore, optionClass.VolumeToday) = (optionClass.VolumeToday, 0);
            Count(optionClass, 0);
        }
    }

    public void Save(StateWriter state)
    {
        foreach (var optionClass in catalog.AllClasses)
            state.Write(optionClass.VolumeDayBefore).Write(optionClass.VolumeToday);
    }

    public void Load(StateReader state)
    {
        foreach (var optionClass in catalog.AllClasses)
        {
            optionClass.VolumeDayBefore = state.Read<long>();
            Count(optionClass, state.Read<long>());
        }
    }

    private static long VolumeOf(OptionClass optionClass) => optionClass.VolumeToday + optionClass.VolumeDayBefore;
}
