namespace Ante.Server.Tests;

public class BadMessageTests
{
    private static readonly byte[] Order =
        new NewOrderEncoder(new byte[128]) { CommandNumber = 1, OrderId = new("o1"), Side = Side.Buy, Size = 1 }.Encoded.ToArray();

    private static IEnumerable<TestCaseData> Messages =>
    [
        new TestCaseData(Array.Empty<byte>(), RejectReason.Malformed).SetArgDisplayNames("empty"),
        new TestCaseData(Order[..7], RejectReason.Malformed).SetArgDisplayNames("cut in its header"),
        new TestCaseData(Order[..12], RejectReason.Malformed).SetArgDisplayNames("cut in its number"),
        new TestCaseData(Order[..^1], RejectReason.Malformed).SetArgDisplayNames("cut in its fields"),
        new TestCaseData(With(at: 2, 99), RejectReason.UnknownMessage).SetArgDisplayNames("unknown template"),
        new TestCaseData(With(at: 2, 109), RejectReason.UnknownMessage).SetArgDisplayNames("an event"),
        new TestCaseData(With(at: 4, 1), RejectReason.UnknownMessage).SetArgDisplayNames("another schema"),
        new TestCaseData(With(at: 8, 0), RejectReason.StaleNumber).SetArgDisplayNames("an old number"),
        new TestCaseData(With(at: Order.Length - 3, 7), RejectReason.Malformed).SetArgDisplayNames("no such side"),
        new TestCaseData(With(at: 17, 0x1B), RejectReason.BadName).SetArgDisplayNames("a control character in an id"),
        new TestCaseData(Order.Concat(new byte[100_000]).ToArray(), RejectReason.TooLong).SetArgDisplayNames("oversized"),
    ];

    [TestCaseSource(nameof(Messages))]
    public void A_bad_message_gets_one_refusal_its_session_goes_on_and_others_notice_nothing(byte[] message, RejectReason reason)
    {
        using var exchange = new TestExchange();
        var other = exchange.LogOn("SPEC", SessionOptions.Feed);
        var peer = new RawPeer(exchange);
        peer.Send(peer.Logon("F1"));
        other.Messages.Clear();

        var answer = peer.Send(message).Messages.Skip(1).Single();
        Assert.That(
            RejectedDecoder.TryWrap(answer, out var rejected) ? rejected.Reason : MessageRefusedDecoder.Wrap(answer).Reason,
            Is.EqualTo(reason));
        Assert.That(other.Messages, Is.Empty);
        Assert.That(Schema.TypeOf(peer.Send(With(at: 8, 2)).Messages[^1]), Is.EqualTo(MessageType.Accepted));
    }

    [Test]
    public void Datagrams_that_are_not_Aeron_are_counted_and_dropped()
    {
        using var exchange = new TestExchange();
        var firm = exchange.LogOn("F1");
        using var socket = exchange.OpenSocket(new(System.Net.IPAddress.Loopback, 0));
        for (var length = 0; length < 100; length++)
            socket.Send(Enumerable.Repeat((byte)0xAB, length).ToArray(), UdpAddress.From(exchange.Server.Address));

        firm.Order("o1", Side.Buy, 5, null);
        exchange.Run();
        Assert.That((exchange.Server.Gateway.Transport.MalformedDatagrams, firm.Of(MessageType.Fill).Count), Is.EqualTo((100L, 1)));
    }

    private static byte[] With(int at, byte value) => [.. Order[..at], value, .. Order[(at + 1)..]];
}
