namespace Ante.Reports.Comparing.Measures;

/// <summary>What speed is worth in the takes' windows: how much of their pools went to whoever claimed first.</summary>
internal sealed class FirstClaims
{
    public FirstClaims(Narrator variant) =>
        variant.Add(new OpenWindows(variant.Register, variant.Add(new LiveOrders(variant.Register)), Count));

    public long Pooled { get; private set; }

    public long WonByFirst { get; private set; }

    private void Count(Window window)
    {
        if (window is not { Kind: TradeKind.Take, Allocation: var (_, pool) })
            return;

        Pooled += pool;
        WonByFirst += window.Awards.GetValueOrDefault(window.Claims[0].Part.Member).Size;
    }
}
