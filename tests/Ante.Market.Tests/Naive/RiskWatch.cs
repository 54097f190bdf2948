namespace Ante.Market.Tests.Naive;

/// <summary>One participant's risk limits in one class. It remembers every fill and claim.</summary>
internal sealed class RiskWatch(Clock clock)
{
    private readonly List<(long Twentieth, long Trade, long Contracts, decimal Percent)> traded = [];
    private Dictionary<string, string> limits = [];
    private DateTime since = clock.Now;

    public bool IsPulled { get; private set; }

    /// <summary>The limit that the order or quote being handled has made him reach.</summary>
    public string? Reached { get; private set; }

    private long Twentieth => 20 * (clock.Now - since).Ticks / Interval(limits).Ticks;

    public static void Check(Dictionary<string, string> limits)
    {
        Reject.If(Interval(limits) < TimeSpan.FromMilliseconds(1) || Interval(limits) > TimeSpan.FromHours(1), "interval");
        Reject.If(Terms.Limit(limits, "trades") > 1_000_000 || Terms.Limit(limits, "percent") > 1_000_000, "trades or percent");
        Reject.If(Terms.Limit(limits, "contracts") > 1_000_000_000, "contracts");
    }

    public void Set(Dictionary<string, string> newLimits)
    {
        (limits, since) = (newLimits, clock.Now);
        traded.Clear();
    }

    public void Reset()
    {
        Set(limits);
        IsPulled = false;
    }

    public void NotePulled() => (IsPulled, Reached) = (true, null);

    /// <summary>The quoted size is null for what is not out of a quote.</summary>
    public void Count(long trade, long size, long? quoted)
    {
        if (IsPulled) return;
        traded.Add((Twentieth, trade, size, Math.Round(100m * size / quoted ?? 0, 4, MidpointRounding.ToPositiveInfinity)));
        var recent = traded.FindAll(each => Twentieth - each.Twentieth <= 20);
        Reached = recent.DistinctBy(each => each.Trade).Count() >= Terms.Limit(limits, "trades") ? "trades"
            : recent.Sum(each => each.Contracts) >= Terms.Limit(limits, "contracts") ? "contracts"
            : recent.Sum(each => each.Percent) >= Terms.Limit(limits, "percent") ? "percent"
            : null;
    }

    private static TimeSpan Interval(Dictionary<string, string> limits) => Terms.Duration(limits.GetValueOrDefault("interval", "1s"));
}
