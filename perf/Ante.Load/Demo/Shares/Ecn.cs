namespace Ante.Load.Demo.Shares;

/// <summary>A maker that gets deliveries. It accepts most, and in turn takes a part, declines, and lets the time run out.</summary>
internal sealed class Ecn(int seed, Stock stock) : Maker(seed, stock, leastTicks: 3, mostLots: 8)
{
    private static readonly LinkageOutcome[] Turns =
    [
        LinkageOutcome.Filled, LinkageOutcome.PartlyFilled, LinkageOutcome.Refused, LinkageOutcome.TimedOut,
        LinkageOutcome.Filled, LinkageOutcome.Filled, LinkageOutcome.Filled,
    ];

    private int deliveries;

    protected override void OnDelivered(DeliveredDecoder message)
    {
        var turn = IsWindingDown ? LinkageOutcome.Filled : Turns[deliveries++ % Turns.Length];
        if (turn == LinkageOutcome.TimedOut)
            return;

        Client.TrySend(new AnswerDeliveryEncoder(stackalloc byte[AnswerDeliveryEncoder.EmptyLength])
        {
            Owner = message.Owner,
            OrderId = message.OrderId,
            Size = turn switch { LinkageOutcome.Filled => message.Size, LinkageOutcome.PartlyFilled => message.Size / 2, _ => 0 },
        }.Encoded);
    }
}
