namespace Ante.Load.Demo;

/// <summary>Quotes the chain's own market, and handles each order that enters the Display Book.</summary>
internal sealed class Specialist(int seed, Floor floor, Underlying underlying) : Participant(seed, floor, underlying)
{
    protected override int Caution => 0;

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
