namespace Ante.Market.Tests.Naive;

/// <summary>What a member has set, in the words of scripts, and its rate limit.</summary>
internal sealed class Member(string name)
{
    private readonly Dictionary<string, string> settings = [];
    private decimal? tokens;
    private DateTime counted;

    public string Name => name;
    public bool IsKilled { get; set; }
    public long? OwnRateLimit { get; set; }

    public string OnDisconnect => settings.GetValueOrDefault("on-disconnect", "off");
    public string SelfTrade => settings.GetValueOrDefault("self-trade", "off");

    public void Protect(Dictionary<string, string> changes)
    {
        Reject.If(Terms.Limit(changes, "max-size") > Terms.LargestSize, "max-size");
        Reject.If(Terms.Limit(changes, "collar") > Terms.HighestPrice || Terms.Limit(changes, "max-spread") > Terms.HighestPrice, "price");
        foreach (var (setting, value) in changes)
            settings[setting] = value;
    }

    public void CheckOrderLimits(Series series, Interest order, long size, decimal? price)
    {
        Reject.If(size > Terms.Limit(settings, "max-size"), "max-size");
        if (!series.IsOpen || order.Stop is not null || order.TimeInForce == TimeInForce.Close) return;

        var (bid, offer) = (series.Nbbo(Side.Buy), series.Nbbo(Side.Sell));
        Reject.If((order.Side == Side.Buy ? price - offer : bid - price) > Terms.Limit(settings, "collar"), "collar");
        Reject.If(price is null && Terms.Limit(settings, "max-spread") is { } widest && !(offer - (bid ?? 0) <= widest), "max-spread");
    }

    public void FillBucket() => tokens = null;

    public bool TakeToken(long perSecond, DateTime now)
    {
        if (perSecond == 0) return true;
        tokens = Math.Min(perSecond, tokens + ((decimal)(now - counted).Ticks / TimeSpan.TicksPerSecond * perSecond) ?? perSecond);
        counted = now;
        if (tokens < 1) return false;
        tokens--;
        return true;
    }
}
