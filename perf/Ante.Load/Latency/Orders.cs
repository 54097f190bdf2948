namespace Ante.Load.Latency;

/// <summary>A member's orders, each an immediate-or-cancel to buy one contract, timed to its answer.</summary>
internal sealed class Orders : RoundTrips
{
    private const int MostUnanswered = 1 << 16;

    private static readonly OrderId Id = new("latency");

    private readonly AnteClient client;
    private readonly (SeriesId Id, Price? Limit)[] series;
    private readonly Random random = new(1);

    // By command number, since partitions answer in no common order.
    private readonly long?[] unanswered = new long?[MostUnanswered];

    /// <param name="series">Each order goes to one of them, at random. One with no limit gets market orders.</param>
    public Orders(Func<MessageHandler, AnteClient> connect, (SeriesId Id, Price? Limit)[] series) =>
        (this.series, client) = (series, connect(new Answers(this)));

    public long Traded { get; private set; }

    protected override bool TrySend(long number)
    {
        var (id, limit) = series[random.Next(series.Length)];
        ref var slot = ref SlotOf(client.LastCommandNumber + 1);
        if (slot is not null || !client.TryOrder(Id, Side.Buy, id, 1, limit, TimeInForce.Ioc))
            return false;

        slot = number;
        return true;
    }

    protected override void Poll() => client.Poll();

    protected override void AwaitAnswer(TimeSpan longest) => client.SpinForData(longest);

    private ref long? SlotOf(long commandNumber) => ref unanswered[commandNumber & (MostUnanswered - 1)];

    private sealed class Answers(Orders orders) : MessageHandler
    {
        protected override void OnAccepted(AcceptedDecoder message)
        {
            ref var slot = ref orders.SlotOf(message.CommandNumber);
            if (message.CommandNumber <= 0 || slot is not { } number)
                return;
            orders.Answered(number);
            slot = null;
        }

        protected override void OnFill(FillDecoder message) => orders.Traded += message.OrderId == Id ? 1 : 0;

        /// <summary>A rejection is quicker than an order, so timing it would flatter the exchange.</summary>
        protected override void OnRejected(RejectedDecoder message) =>
            throw new ConnectionException($"the exchange rejected an order, so the run has stopped: {message.Reason.Describe()}");
    }
}
