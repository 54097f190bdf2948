using Ante.Load.Measuring;

namespace Ante.Load.Capacity;

/// <summary>What was asked of the venue. Two runs can be compared only if these are equal.</summary>
internal sealed record CapacityWorkload(
    int Series,
    int Classes,
    int Traders,
    int Joining,
    int QuotesPerMessage,
    int Burst,
    double P99LimitUs,
    string Sync,
    string Threading,
    int Partitions = 1);

/// <summary>One trial under a set of limits, beside one at the same rate with none, and one flat out under them.</summary>
internal sealed record LimitsEffect(string[] Limits, bool AreProposed, Trial Without, Trial With, Trial FlatOut, ClassTraffic[] Classes)
{
    public long Lost => Without.Lost + With.Lost + FlatOut.Lost;
}

internal sealed record MemorySample(double Seconds, double ResidentMib, double DiskMib);

/// <summary>Half of the capacity, held while the server takes snapshots and prunes.</summary>
/// <param name="BytesAllocated">By the whole server, snapshots and new segments included.</param>
/// <param name="Fault">Null if nothing was lost, trading allocated nothing and memory stayed flat.</param>
internal sealed record SoakResult(
    double Seconds,
    Trial Trial,
    long Collections,
    long ProcessorBytesAllocated,
    long BytesAllocated,
    double MemoryGrowthMib,
    double PeakDiskMib,
    MemorySample[] Samples,
    string? Fault);

/// <param name="QuotesPerSecond">The highest rate of accepted quotes that held, or 0 if none did.</param>
/// <param name="Limit">The stage that was busiest when the venue was saturated.</param>
/// <param name="TradersThatFit">Streaming traders in each class, each updating every series that many times a second.</param>
/// <param name="Classes">The traffic at the highest rate that held.</param>
internal sealed record CapacityReport(
    long QuotesPerSecond,
    long WireQuotesPerSecond,
    long Lost,
    double P99Us,
    string Limit,
    double AbbosPerQuote,
    int TradersThatFit,
    double UpdatesPerSecond,
    string[] ProposedLimits,
    CapacityWorkload Workload,
    Trial FlatOut,
    Trial[] Trials,
    ClassTraffic[] Classes,
    LimitsEffect? Limits,
    SoakResult? Soak,
    Machine Machine)
{
    public bool Passes => QuotesPerSecond > 0 && Lost == 0 && Soak?.Fault is null;
}
