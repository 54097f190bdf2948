using static Ante.Market.Calendar.Nanoseconds;

namespace Ante.Market.Protections;

/// <summary>A participant's risk limits in one class. A limit of 0 is none.</summary>
internal readonly record struct RiskSettings(long IntervalNs, int Trades, int Contracts, int Percent)
{
    private const long MillionthsPerPercent = 10_000;

    public bool AreOff => (Trades | Contracts | Percent) == 0;

    /// <summary>What is wrong with the limits, in the words of scripts, or nothing.</summary>
    public static ReadOnlySpan<byte> FaultIn(scoped in SetRiskLimitsDecoder set) => set switch
    {
        { IntervalNs: < Millisecond or > 3600 * Second } => "interval must be from 1ms to 60m"u8,
        { Trades: < 0 or > 1_000_000 } => "trades must be from 0 to 1,000,000"u8,
        { Contracts: < 0 or > 1_000_000_000 } => "contracts must be from 0 to 1,000,000,000"u8,
        { Percent: < 0 or > 1_000_000 } => "percent must be from 0 to 1,000,000"u8,
        _ => default,
    };

    public static RiskSettings Of(in SetRiskLimitsDecoder set) => new(set.IntervalNs ?? Second, set.Trades, set.Contracts, set.Percent);

    public static RiskSettings Load(StateReader state) => new(state.Read<long>(), state.Read<int>(), state.Read<int>(), state.Read<int>());

    public void Save(StateWriter state) => state.Write(IntervalNs).Write(Trades).Write(Contracts).Write(Percent);

    public RiskMeasure? FirstReachedBy(Tally total) =>
        Trades > 0 && total.Trades >= Trades ? RiskMeasure.Trades
        : Contracts > 0 && total.Contracts >= Contracts ? RiskMeasure.Contracts
        : Percent > 0 && total.Millionths >= Percent * MillionthsPerPercent ? RiskMeasure.Percent
        : null;
}
