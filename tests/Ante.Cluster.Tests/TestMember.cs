namespace Ante.Cluster.Tests;

/// <summary>A session that keeps its private events.</summary>
internal sealed class TestMember
{
    public TestMember(ClientOptions options) => Session = new ServerSession(options, message =>
    {
        if (Schema.TypeOf(message).IsPrivateEvent())
            Events.Add(message.ToArray());
    });

    public ServerSession Session { get; }

    public List<byte[]> Events { get; } = [];

    public List<long> Answered => [.. Events.Where(each => Schema.TypeOf(each).IsAnswer()).Select(each => Schema.AnsweredBy(each))];

    public bool IsSettled => !Session.AwaitsAnswers && Session.IsConnected;

    public List<byte[]> Of(MessageType type) => Events.FindAll(each => Schema.TypeOf(each) == type);

    public void Buy(string id, int size = 1, decimal price = 1m) => Assert.That(Session.TrySend(
        new NewOrderEncoder(new byte[NewOrderEncoder.EmptyLength])
        {
            OrderId = new OrderId(id),
            Side = Side.Buy,
            Size = size,
            Price = Price.FromDollars(price),
        }.Encoded));

    public void Offer(int size, decimal price) => Assert.That(Session.TrySend(
        new QuoteEncoder(new byte[QuoteEncoder.EmptyLength])
        {
            BidPrice = Price.FromDollars(price - 0.2m),
            BidSize = size,
            OfferPrice = Price.FromDollars(price),
            OfferSize = size,
        }.Encoded));
}
