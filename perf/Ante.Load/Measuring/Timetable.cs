namespace Ante.Load.Measuring;

/// <summary>When each message of a trial is due. It is fixed beforehand, so a stall delays no later message and hides nothing.</summary>
/// <param name="Burst">Above 1, each tenth of a second's messages are due at this many times the mean rate, and then none.</param>
internal readonly record struct Timetable(long StartNs, double PerSecond, double Seconds, int Burst = 1)
{
    public const long BurstPeriodNs = RunContext.SecondNs / 10;

    public long Count { get; } = Math.Max(1, (long)Math.Round(PerSecond * Seconds));

    public long EndNs => StartNs + (long)(Seconds * RunContext.SecondNs);

    public long DueNs(long number)
    {
        var steadyNs = (long)(number * (RunContext.SecondNs / PerSecond));
        if (Burst == 1)
            return StartNs + steadyNs;

        var intoPeriodNs = steadyNs % BurstPeriodNs;
        return StartNs + steadyNs - intoPeriodNs + (intoPeriodNs / Burst);
    }
}
