namespace Ante.Load.Demo.Tallies;

internal sealed record AutoExOrderTotals(long Filled, long CutShort, long Volume);

internal sealed record AutoExOrderEnded(string Firm, long Traded, long Cancelled) : Happening;

/// <summary>Montage's Auto-Ex orders. No event repeats the mark, so they are told apart by the firm that sends nothing else.</summary>
internal sealed class AutoExOrderTally(string firm) : Tally
{
    private AutoExOrderTotals totals = new(0, 0, 0);
    private long traded;

    public override DemoSummary AddTo(DemoSummary summary) => summary with { AutoExOrders = totals };

    protected override void OnFill(FillDecoder message)
    {
        if (NameIn(message.Header) != firm)
            return;

        traded += message.Size;
        if (message.SizeLeft == 0)
            End(totals with { Filled = totals.Filled + 1 }, cancelled: 0);
    }

    protected override void OnOrderCancelled(OrderCancelledDecoder message)
    {
        if (NameIn(message.Header) == firm)
            End(totals with { CutShort = totals.CutShort + 1 }, message.Size);
    }

    private void End(AutoExOrderTotals counted, long cancelled)
    {
        Tell(new AutoExOrderEnded(firm, traded, cancelled));
        (totals, traded) = (counted with { Volume = counted.Volume + traded }, 0);
    }
}
