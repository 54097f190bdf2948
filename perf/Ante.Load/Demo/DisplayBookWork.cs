namespace Ante.Load.Demo;

/// <summary>What a specialist, in options or in shares, does with an order that waits for him.</summary>
internal static class DisplayBookWork
{
    public static void ExecuteOrBook(this SimulatedMember specialist, DisplayBookChangedDecoder order)
    {
        if (order.Size == 0 || specialist.IsWindingDown)
            return;

        var series = specialist.Client.Market[order.Series];
        var other = order.Side == Side.Buy ? series.Offer : series.Bid;
        var isMarketable = order.Price is not { } limit || (!other.IsEmpty && !other.Price.IsBetterThan(limit, order.Side));
        Span<byte> buffer = stackalloc byte[ExecuteOrderEncoder.EmptyLength];
        specialist.Client.TrySend(isMarketable
            ? new ExecuteOrderEncoder(buffer) { Owner = order.Owner, OrderId = order.OrderId, All = 1 }.Encoded
            : new BookOrderEncoder(buffer) { Owner = order.Owner, OrderId = order.OrderId }.Encoded);
    }
}
