namespace Ante.Load.Latency;

/// <summary>A member's orders, each an immediate-or-cancel to buy one contract, timed to its answer.</summary>
internal sealed class Orders : RoundTrips
{
    private static readonly OrderId Id = new("latency");

    private readonly AnteClient client;
    private readonly SeriesId[] series;
    private readonly Price? limit;
    private readonly Random random = new(1);
    private readonly Queue<long> unanswered = new(1 << 16);

    /// <param name="series">Each order goes to one of them, at random.</param>
    /// <param name="limit">Null for market orders.</param>
    public Orders(Func<MessageHandler, AnteClient> connect, SeriesId[] series, Price? limit) =>
        (this.series, this.limit, client) = (series, limit, connect(new Answers(this)));

    public long Traded { get; private set; }

    protected override bool TrySend(long number)
    {
        if (!client.TryOrder(Id, Side.Buy, series[random.Next(series.Length)], 1, limit, TimeInForce.Ioc))
            return false;

        unanswered.Enqueue(number);
        return true;
    }

    protected override void Poll() => client.Poll();

    protected override void AwaitAnswer(TimeSpan longest) => client.SpinForData(longest);

    private sealed class Answers(Orders orders) : MessageHandler
    {
        protected override void OnAccepted(AcceptedDecoder message) => orders.Answered(orders.unanswered.Dequeue());

        protected override void OnFill(FillDecoder message) => orders.Traded += message.OrderId == Id ? 1 : 0;

        /// <summary>A rejection is quicker than an order, so timing it would flatter the exchange.</summary>
        protected override void OnRejected(RejectedDecoder message) =>
            throw new ConnectionException($"the exchange rejected an order, so the run has stopped: {message.Reason.Describe()}");
    }
}
