namespace Ante.Reports.Comparing.Carrying;

/// <summary>Opens a series that is open in the flow but not in the variant, as soon as the variant's rules let anyone.</summary>
internal sealed class OpeningStandIn(VariantMarket market) : Follower(market.Register)
{
    private readonly HashSet<SeriesId> openedInFlow = [];
    private readonly HashSet<SeriesId> openedHere = [];

    public int NeverOpened => openedInFlow.Count(id => !openedHere.Contains(id));

    public void Follow(FlowStep step)
    {
        foreach (var series in step.Opened)
        {
            openedInFlow.Add(series.Id);
            Open(series.Id);
        }

        // A rotation needs the specialist's offer, which any quote may have brought.
        foreach (var quote in step.Quotes)
        {
            if (quote.Series is { State: SeriesState.Open } series)
                Open(series.Id);
        }
    }

    protected override void OnStateChanged(StateChangedDecoder message)
    {
        if (message.State == SeriesState.Open)
            openedHere.Add(message.Series);
    }

    private void Open(SeriesId id)
    {
        var series = market.Find(id)!;
        var sender = Register[id].Class.Specialist?.Member.Name ?? VariantMarket.Operator;
        if (series.State is SeriesState.PreOpen or SeriesState.Halted)
            market.TryStandIn(sender, new OpenSeriesEncoder(market.Buffer) { Series = id }.Encoded);
        if (series is { State: SeriesState.Manual, Indication.IsShown: true })
            market.TryStandIn(sender, new OpenSeriesEncoder(market.Buffer) { Series = id, Price = series.Indication.Price }.Encoded);
    }
}
