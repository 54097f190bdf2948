namespace Ante.Reports;

/// <summary>Contracts traded, through the system and by voice.</summary>
internal record struct Volume(long Electronic, long OpenOutcry)
{
    public readonly long Total => Electronic + OpenOutcry;

    public readonly bool IsElectronicAbove(int percent) => 100 * (Int128)Electronic > percent * (Int128)Total;
}

/// <summary>The figures of Rule 958-ANTE: what a trader must quote, and where he must trade.</summary>
internal static class QuotingRule
{
    public const int GraceDays = 90;

    public static bool IsAboveThreshold(Volume traders) => traders.IsElectronicAbove(20);

    /// <summary>The filing's table goes from 50% to 51%. What lies between is more than 50%.</summary>
    public static int PercentOfSeries(Volume exchanges) => exchanges.IsElectronicAbove(75) ? 60 : exchanges.IsElectronicAbove(50) ? 40 : 20;

    public static bool IsEnoughInAssignedClasses(long assigned, long total) => 2 * assigned >= total;

    /// <summary>The class's first day is the first of the 90.</summary>
    public static DateOnly? LastDayOfGrace(KnownClass optionClass) => optionClass.FirstDay?.AddDays(GraceDays - 1);

    public static bool IsInGrace(KnownClass optionClass, DateOnly day) => day <= LastDayOfGrace(optionClass);
}
