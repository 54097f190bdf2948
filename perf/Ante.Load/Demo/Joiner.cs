namespace Ante.Load.Demo;

/// <summary>A trader who joins the specialist's quote across each class, and now and then improves one series by hand.</summary>
internal sealed class Joiner(int seed, Scene scene) : Participant(seed, scene)
{
    private const int Size = 20;
    private const int MostImproved = 2;

    private readonly Pace improving = new(perSecond: 4);
    private readonly Queue<SeriesId> improved = new(MostImproved + 1);

    public void JoinEveryClass()
    {
        Span<byte> buffer = stackalloc byte[JoinClassEncoder.EmptyLength];
        foreach (var name in Scene.Inputs.Keys)
            Client.TrySend(new JoinClassEncoder(buffer) { ClassName = new ClassName(name), Size = Size }.Encoded);
    }

    protected override void Act(TimeSpan now)
    {
        base.Act(now);
        if (improving.IsDue(now))
            Improve(Pick(Scene.Featured));
        if (improved.Count > MostImproved)
            Client.TryJoin(improved.Dequeue(), Size);
    }

    /// <summary>Only a new join replenishes one that is used up.</summary>
    protected override void OnFill(FillDecoder message)
    {
        base.OnFill(message);
        if (message is { OrderId.IsEmpty: true, SizeLeft: 0 } && !IsWindingDown)
            Client.TryJoin(message.Series, Size);
    }

    /// <summary>Bids a tick more than the market, where there is room. His own quote ends his join in that series.</summary>
    private void Improve(QuotedSeries series)
    {
        var market = Client.Market[series.Id];
        if (series.Ticks.Above(market.Bid.Price) is { } bid && bid < market.Offer.Price
            && Client.TryQuote(series.Id, Size, bid, Size, market.Offer.Price))
        {
            improved.Enqueue(series.Id);
        }
    }
}
