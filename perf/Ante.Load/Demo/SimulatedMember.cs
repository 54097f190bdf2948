namespace Ante.Load.Demo;

/// <summary>A member of the demo: an ordinary client, which counts what its own events say that it bought and sold.</summary>
internal abstract class SimulatedMember(int seed) : MessageHandler, IDisposable
{
    private AnteClient? client;
    private long lastAnswered;
    private int orders;

    public long Bought { get; private set; }

    public long Sold { get; private set; }

    /// <summary>Once set, it starts nothing new.</summary>
    public bool IsWindingDown { get; set; }

    public bool HasAllAnswers => lastAnswered == Client.LastCommandNumber;

    public AnteClient Client => client ?? throw new InvalidOperationException("The member has not logged on.");

    protected Random Random { get; } = new(seed);

    public void LogOn(ClientOptions options) => client = Connect(options);

    public int DoWork(TimeSpan now)
    {
        if (!IsWindingDown)
            Act(now);
        return Poll();
    }

    public override void Handle(ReadOnlySpan<byte> message)
    {
        if (Schema.TypeOf(message).IsAnswer())
            lastAnswered = Math.Max(lastAnswered, Schema.AnsweredBy(message));
        base.Handle(message);
    }

    public void SignOn(string className) =>
        Client.TrySend(new SignOnEncoder(stackalloc byte[SignOnEncoder.EmptyLength]) { ClassName = new(className), On = 1 }.Encoded);

    /// <summary>Gives the closing rotation something to pair off: a small order, in lots of that size.</summary>
    public void OrderAtTheClose(Side side, SeriesId series, int lot) =>
        Client.TryOrder(NextOrderId(), side, series, lot * Random.Next(5, 15), null, TimeInForce.Close);

    public void Dispose() => client?.LogOut();

    protected abstract void Act(TimeSpan now);

    protected virtual AnteClient Connect(ClientOptions options) => AnteClient.Connect(options, this);

    protected virtual int Poll() => Client.Poll();

    protected OrderId NextOrderId()
    {
        Span<char> digits = stackalloc char[10];
        (++orders).TryFormat(digits, out var length, provider: System.Globalization.CultureInfo.InvariantCulture);
        return new OrderId(digits[..length]);
    }

    protected Side PickSide() => Random.Next(2) == 0 ? Side.Buy : Side.Sell;

    protected T Pick<T>(T[] choices) => choices[Random.Next(choices.Length)];

    protected override void OnFill(FillDecoder message) => Count(message.Side, message.Size);

    protected override void OnAllocated(AllocatedDecoder message) => Count(message.Side, message.Size);

    private void Count(Side side, long size) => (Bought, Sold) = side == Side.Buy ? (Bought + size, Sold) : (Bought, Sold + size);
}
