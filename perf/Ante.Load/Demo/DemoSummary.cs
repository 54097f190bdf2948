using System.Text.Json.Serialization;
using Ante.Load.Demo.Tallies;

namespace Ante.Load.Demo;

/// <summary>What every demo counts, and then the parts that only some models have.</summary>
internal sealed record DemoSummary(
    int Series, long Quotes, long AbboChanges, long Trades, long Volume, long Windows, long Bought, long Sold, long ProcessorBytesAllocated,
    double Seconds, long ClosingTrades)
{
    public bool AddsUp => Bought == Sold && Sold == Volume;

    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public WheelTotals? Wheel { get; init; }

    /// <summary>Orders that went to the specialist, by reason.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public IReadOnlyDictionary<string, long>? Routed { get; init; }

    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public MakerTotal[]? Makers { get; init; }

    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public SweepTotals? Sweeps { get; init; }

    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public DeliveryTotals? Deliveries { get; init; }

    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public AutoExOrderTotals? AutoExOrders { get; init; }

    /// <summary>How often odd lots came to show as SIZE.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public long? OddLotsShown { get; init; }
}
