using Ante.Load.Measuring;

namespace Ante.Load.Capacity;

/// <summary>The share of a trial's time that one stage, or the load generator, spent on turns that found work.</summary>
internal sealed record BusyShare(string Stage, double Share);

/// <summary>A class's traffic in one trial.</summary>
internal sealed record ClassTraffic(string Name, int Series, long Volume, long Accepted, long Refused);

/// <summary>One rate, held for a while.</summary>
/// <param name="Offered">Quotes a second; 0 if they were sent as fast as they were answered.</param>
/// <param name="QuotesPerSecond">Those that were answered and accepted.</param>
/// <param name="Lost">Quotes that were sent and never answered.</param>
/// <param name="Resends">NAKs and resent datagrams at the server. They cost time, but lose nothing.</param>
/// <param name="Limit">If they were sent flat out, the stage that held them back.</param>
/// <param name="Fault">Why the rate did not hold, or null if it did.</param>
internal sealed record Trial(
    long Offered,
    long QuotesPerSecond,
    long RefusedPerSecond,
    long Lost,
    double AbbosPerQuote,
    double TakesPerQuote,
    long Resends,
    Percentiles Latency,
    BusyShare[] Busy,
    string? Limit,
    string? Fault)
{
    public const string Generator = "load generator";

    public bool Holds => Fault is null;
}
