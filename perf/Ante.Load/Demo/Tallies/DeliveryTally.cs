namespace Ante.Load.Demo.Tallies;

internal sealed record DeliveryTotals(long Accepted, long PartlyAccepted, long Declined, long TimedOut);

internal sealed record DeliveryEnded(string Ecn, string Owner, Side Side, Level Level, LinkageOutcome Outcome) : Happening;

/// <summary>What became of the orders that were delivered to ECNs.</summary>
internal sealed class DeliveryTally : Tally
{
    private readonly Dictionary<long, DeliveryEnded> open = [];
    private readonly Dictionary<LinkageOutcome, long> counts = Enum.GetValues<LinkageOutcome>().ToDictionary(outcome => outcome, _ => 0L);

    public override int Pending => open.Count;

    public override DemoSummary AddTo(DemoSummary summary) => summary with
    {
        Deliveries = new(
            counts[LinkageOutcome.Filled],
            counts[LinkageOutcome.PartlyFilled],
            counts[LinkageOutcome.Refused],
            counts[LinkageOutcome.TimedOut]),
    };

    protected override void OnDelivered(DeliveredDecoder message) => open[message.LinkNumber] =
        new(NameIn(message.Header), message.Owner.ToString(), message.Side, new Level(message.Price, message.Size), default);

    /// <summary>Both the order's owner and the ECN are told, and it counts once.</summary>
    protected override void OnLinkageEnded(LinkageEndedDecoder message)
    {
        if (!open.Remove(message.LinkNumber, out var delivery))
            return;

        counts[message.Outcome]++;
        Tell(delivery with { Outcome = message.Outcome });
    }
}
