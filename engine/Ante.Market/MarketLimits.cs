namespace Ante.Market;

/// <summary>How much the market holds. The pools are sized from these at start, and a command that needs more is refused.</summary>
internal sealed record MarketLimits
{
    public const int MaxMembers = 4096;
    public const int MaxClasses = 16_384;
    public const int MaxSeries = 4_000_000;
    public const int MaxExchanges = 32;

    /// <summary>Live orders in all. One member may have half of them.</summary>
    public int Orders { get; init; } = 2_000_000;

    /// <summary>Orders that each member can always have, however many the others have.</summary>
    public int ReservedOrders { get; init; } = 100;

    /// <summary>Claims in all open windows together.</summary>
    public int Claims { get; init; } = 2_000_000;

    /// <summary>
    /// Each of: orders at other exchanges or ECNs, links that timed out, traders' applications, speed bumps, and no-bid fills.
    /// </summary>
    public int FloorRecords => Math.Min(Orders, 65_536);
}
