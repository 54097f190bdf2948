namespace Ante.Server.Tests;

/// <summary>A client that keeps every message that it gets.</summary>
internal sealed class TestMember : MessageHandler, TestExchange.IPolled
{
    public TestMember(ClientOptions options) => Client = AnteClient.Connect(options, this);

    public AnteClient Client { get; }

    public List<byte[]> Messages { get; } = [];

    public List<byte[]> Events => Messages.FindAll(message => Schema.TypeOf(message).IsPrivateEvent());

    public List<byte[]> Of(MessageType type) => Messages.FindAll(message => Schema.TypeOf(message) == type);

    public void Order(string id, Side side, int size, decimal? price, TimeInForce timeInForce = TimeInForce.Day) =>
        Assert.That(
            Client.TryOrder(new OrderId(id), side, default, size, price is null ? null : Price.FromDollars(price.Value), timeInForce));

    public string[] Answers => [.. Events.Where(each => Schema.TypeOf(each).IsAnswer()).Select(each =>
        RejectedDecoder.TryWrap(each, out var rejected) ? $"{rejected.CommandNumber} {rejected.Reason}" : $"{Schema.AnsweredBy(each)}")];

    public IEnumerable<long> EventNumbers => Events.Select(each => Schema.HeaderOf(each).Number);

    public override void Handle(ReadOnlySpan<byte> message) => Messages.Add(message.ToArray());

    public int Poll() => Client.Poll();

    public void Dispose() => Client.Dispose();
}
