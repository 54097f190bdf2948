namespace Ante.Load.Demo;

/// <summary>Takes booked orders now and then, and claims a part of what others take.</summary>
internal abstract class Participant(int seed, Scene scene) : SimulatedMember(seed)
{
    private readonly Pace looking = new(perSecond: 1.5);
    private readonly byte[] buffer = new byte[ViewBooksEncoder.EmptyLength];
    private readonly PriorityQueue<(SeriesId Series, Side Side, Price Price), TimeSpan> windowsToJoin = new(64);
    private TimeSpan now;

    protected Scene Scene => scene;

    protected override void Act(TimeSpan now)
    {
        this.now = now;
        if (looking.IsDue(now))
            Client.TrySend(new ViewBooksEncoder(buffer) { Series = Pick(scene.Featured).Id }.Encoded);
        while (windowsToJoin.TryPeek(out _, out var due) && due <= now)
            Take(windowsToJoin.Dequeue(), Random.Next(10, 50));
    }

    protected override void OnBookEntry(BookEntryDecoder message)
    {
        var series = Client.Market[message.Series];
        var best = message.Side == Side.Buy ? series.Bid : series.Offer;
        if (message is { Kind: BookEntryKind.Booked, Origin: Origin.Customer, Price: { } price } && price == best.Price)
            Take((message.Series, message.Side.Opposite(), price), message.Size);
    }

    protected override void OnTrade(TradeDecoder message)
    {
        if (message is { Kind: TradeKind.Take, TakerSide: { } side } && Random.Next(2) == 0)
            windowsToJoin.Enqueue((message.Series, side, message.Price), now + TimeSpan.FromMilliseconds(Random.Next(100, 3000)));
    }

    private void Take((SeriesId Series, Side Side, Price Price) target, int size)
    {
        if (!IsWindingDown)
            Client.TryOrder(NextOrderId(), target.Side, target.Series, size, target.Price, TimeInForce.Ioc);
    }
}
