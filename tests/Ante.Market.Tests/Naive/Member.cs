namespace Ante.Market.Tests.Naive;

/// <summary>What a member has set, in the words of scripts.</summary>
internal sealed class Member(string name)
{
    private readonly Dictionary<string, string> settings = [];

    public string Name => name;
    public bool IsKilled { get; set; }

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
}
