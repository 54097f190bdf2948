namespace Ante.Load.Demo;

/// <summary>Quotes as wide as the chain does, handles each order that enters the Display Book, and runs the closing rotation.</summary>
internal sealed class Specialist(int seed, Scene scene) : Streamer(seed, scene, widening: 1)
{
    /// <summary>These hold the at-the-close orders. By naming the price, the best offer, he closes them whatever the imbalance.</summary>
    public void CloseFeatured()
    {
        Span<byte> buffer = stackalloc byte[CloseSeriesEncoder.EmptyLength];
        foreach (var series in Scene.Featured)
        {
            var offer = Client.Market[series.Id].Offer;
            Client.TrySend(new CloseSeriesEncoder(buffer) { Series = series.Id, Price = offer.IsEmpty ? null : offer.Price }.Encoded);
        }
    }

    public void CloseEveryClass()
    {
        Span<byte> buffer = stackalloc byte[CloseClassEncoder.EmptyLength];
        foreach (var listed in Scene.Inputs.Keys)
            Client.TrySend(new CloseClassEncoder(buffer) { ClassName = new ClassName(listed) }.Encoded);
    }

    protected override void OnDisplayBookChanged(DisplayBookChangedDecoder message)
    {
        if (message.Size == 0 || IsWindingDown)
            return;

        var series = Client.Market[message.Series];
        var other = message.Side == Side.Buy ? series.Offer : series.Bid;
        var isMarketable = message.Price is not { } limit || (!other.IsEmpty && !other.Price.IsBetterThan(limit, message.Side));
        Span<byte> buffer = stackalloc byte[ExecuteOrderEncoder.EmptyLength];
        Client.TrySend(isMarketable
            ? new ExecuteOrderEncoder(buffer) { Owner = message.Owner, OrderId = message.OrderId, All = 1 }.Encoded
            : new BookOrderEncoder(buffer) { Owner = message.Owner, OrderId = message.OrderId }.Encoded);
    }
}
