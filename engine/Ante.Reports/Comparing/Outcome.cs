namespace Ante.Reports.Comparing;

/// <summary>Who got what under one variant, in the flow's own units.</summary>
/// <param name="TooLate">The flow's cancels and replaces that found no order.</param>
/// <param name="Refused">Its other commands that the variant's market refused, by the reason.</param>
/// <param name="LeftOut">Those that were not sent to it, by their kind.</param>
/// <param name="StoodIn">Commands that the stand-ins sent, and the market accepted.</param>
internal sealed record Outcome(
    string Variant,
    Volumes Volumes,
    FirstClaims Windows,
    CustomerFigures Customers,
    long TooLate,
    IReadOnlyDictionary<string, long> Refused,
    IReadOnlyDictionary<string, long> LeftOut,
    long StoodIn);
