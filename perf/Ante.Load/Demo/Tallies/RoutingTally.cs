using Ante.Scripts;

namespace Ante.Load.Demo.Tallies;

internal sealed record Routed(string Owner, SeriesId Series, long Size, DisplayReason Reason) : Happening;

internal sealed record AutoExSwitched(bool IsOn) : Happening;

/// <summary>The orders that went to the specialist instead of the wheel, and why.</summary>
internal sealed class RoutingTally : Tally
{
    private readonly SortedDictionary<DisplayReason, long> counts = [];

    public override DemoSummary AddTo(DemoSummary summary) =>
        summary with { Routed = counts.ToDictionary(count => count.Key.Word(), count => count.Value) };

    protected override void OnOrderDisplayed(OrderDisplayedDecoder message)
    {
        counts[message.Reason] = counts.GetValueOrDefault(message.Reason) + 1;
        Tell(new Routed(NameIn(message.Header), message.Series, message.Size, message.Reason));
    }

    protected override void OnAutoExChanged(AutoExChangedDecoder message) => Tell(new AutoExSwitched(message.On == 1));
}
