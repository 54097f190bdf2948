using System.Diagnostics;
using System.Net;
using System.Text;

namespace Ante.Aeron.Tests;

/// <summary>Both directions against Aeron's own Java driver and client, over loopback.</summary>
internal sealed class StockDriverTests
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(60);

    private readonly Stopwatch clock = Stopwatch.StartNew();
    private StockPeer? stock;
    private Inbox inbox;
    private LossyInbound? receiverSocket;
    private Receiver? receiver;
    private Sender? sender;

    private long NowNs => clock.Elapsed.ToNs();

    [OneTimeSetUp]
    public void StartPeer()
    {
        var jar = Environment.GetEnvironmentVariable("AERON_JAR");
        if (string.IsNullOrEmpty(jar)) Assert.Ignore("AERON_JAR does not name the stock driver's jar.");
        stock = new StockPeer(jar);
    }

    [OneTimeTearDown]
    public void StopPeer() => stock?.Dispose();

    [SetUp]
    public void EmptyInbox() => inbox = new();

    [TearDown]
    public void CheckThatTheDriverFoundNoFault()
    {
        sender?.Dispose();
        Tell("reset");
        WorkUntil(() => inbox.Ends.Count == inbox.Opened.Count);
        receiver?.Dispose();
        receiverSocket?.Dispose();
        (sender, receiver) = (null, null);
        Assert.That(Ask("take-driver-error"), Is.EqualTo("none"));
        // Rejected SMs are no fault: the driver counts any that a delay has left half a term behind.
        string[] counters = ["INVALID_PACKETS", "FLOW_CONTROL_OVER_RUNS"];
        Assert.That(counters.Select(name => $"{name} {Ask("count " + name)}").ToList(), Is.All.EndsWith(" 0"));
    }

    [TestCase("term-length=64k", 0.0)]
    [TestCase("term-length=64k", 0.1)]
    [TestCase("term-length=64k|mtu=128", 0.0)]
    [TestCase("term-length=1m|mtu=65504", 0.1)]
    [TestCase("term-length=16m|init-term-id=2147483640|term-id=2147483647|term-offset=16700000", 0.02)]
    public void A_stock_publication_reaches_our_receiver_to_its_end(string channel, double faults)
    {
        var lengths = Lengths(largest: 8192);
        Tell($"publish {Listen(faults)}|{channel}");
        Tell("send " + string.Join(' ', lengths));
        Tell("close");
        WorkUntil(() => inbox.Ends.Count > 0);

        Payload.AreSame(inbox.Messages, Payload.Sequence(lengths));
        Assert.That(inbox.Ends, Is.EqualTo([ImageEnd.EndOfStream]));
        Assert.That(receiver!.Counters.MalformedDatagrams, Is.Zero);
        if (faults > 0) Assert.That(receiver.Counters.NaksSent, Is.Positive);
    }

    [TestCase(64 * 1024, "", 0.0)]
    [TestCase(64 * 1024, "", 0.1)]
    [TestCase(64 * 1024, "|cc=cubic", 0.0)]
    [TestCase(64 * 1024, "|rcv-wnd=2m|so-rcvbuf=2m", 0.0)]
    [TestCase(4 << 20, "", 0.0)]
    public void Our_publication_reaches_a_stock_subscription_to_its_end(int bufferLength, string channel, double faults)
    {
        var publication = Publish(bufferLength, channel, faults);
        var lengths = Lengths(largest: Math.Min(publication.MaxMessageLength, 100_000));
        var answer = stock!.Ask("expect " + string.Join(' ', lengths));
        foreach (var message in Payload.Sequence(lengths)) WorkUntil(() => publication.TryOffer(message));
        Assert.That(Await(answer), Is.EqualTo("ok"));

        publication.Close();
        Assert.That(Ask("await-end"), Is.EqualTo("end of stream"));
        WorkUntil(() => sender!.IsDrained);
        Assert.That(sender!.Counters.LingerTimeouts, Is.Zero);
        if (faults > 0) Assert.That(sender.Counters.DatagramsResent, Is.Positive);
    }

    [Test]
    public void A_stock_publisher_reads_our_rejection()
    {
        inbox.AfterMessage = image => image.Reject("log on first"u8);
        Tell($"publish {Listen()}");
        Tell("send 10");

        Assert.That(Ask("await-error"), Is.EqualTo("13 log on first"));
        Assert.That(Ask("take-driver-error"), Does.Contain("errorMessage=log on first"));
    }

    [Test]
    public void A_stock_publisher_revokes_our_image()
    {
        Tell($"publish {Listen()}");
        Tell("revoke");
        WorkUntil(() => inbox.Ends.Count > 0);

        Assert.That(inbox.Ends, Is.EqualTo([ImageEnd.Revoked]));
    }

    [Test]
    public void A_stock_publisher_finds_a_receiver_that_crashed_and_came_back()
    {
        var port = Listen();
        Tell($"publish {port}");
        Tell("send 10");
        WorkUntil(() => inbox.Messages.Count == 1);
        receiverSocket!.Dispose();
        receiver!.Dispose();
        Listen(port: port);
        WorkUntil(() => inbox.Opened.Count == 2);
        Tell("send 5000");
        WorkUntil(() => inbox.Messages.Count == 2);

        Payload.AreSame(inbox.Messages, [Payload.Of(0, 10), Payload.Of(0, 5000)]);
    }

    [Test]
    public void We_read_a_stock_subscribers_rejection()
    {
        var publication = PublishOneMessage();
        Tell("reject not welcome");
        WorkUntil(() => publication.State == PublicationState.Rejected);

        Assert.That(Encoding.UTF8.GetString(publication.RejectionText), Is.EqualTo("not welcome"));
    }

    [Test]
    public void A_stock_subscriber_sees_us_revoke()
    {
        PublishOneMessage().Revoke();

        Assert.That(Ask("await-end"), Is.EqualTo("revoked"));
    }

    private static int[] Lengths(int largest) => new Random(1).GetItems([0, 1, 40, 1376, 1377, 4000, largest], 300);

    private static LossyInbound Bind(double faults, int port = 0) =>
        new(new FaultySocket(UdpSocket.Bind(new(IPAddress.Loopback, port)), seed: 1, faults, faults, faults), seed: 2, faults);

    private int Listen(double faults = 0, int port = 0)
    {
        receiverSocket = Bind(faults, port);
        receiver = new(receiverSocket, new() { StreamId = Rig.StreamId }, inbox);
        return receiver.LocalAddress.Port;
    }

    private Publication Publish(int bufferLength, string channel, double faults)
    {
        var endPoint = IPEndPoint.Parse(Ask("subscribe " + channel));
        sender = new(Bind(faults), new() { BufferLength = bufferLength });
        return sender.Open(new(UdpAddress.From(endPoint), Rig.StreamId), NowNs)!;
    }

    private Publication PublishOneMessage()
    {
        var publication = Publish(Rig.SmallTerm, "", faults: 0);
        publication.TryOffer(Payload.Of(0, 10));
        Tell("expect 10");
        return publication;
    }

    private void Tell(string command) => Assert.That(Ask(command), Is.EqualTo("ok"));

    private string Ask(string command) => Await(stock!.Ask(command));

    private string Await(Task<string?> answer)
    {
        WorkUntil(() => answer.IsCompleted);
        return answer.Result ?? "The peer has exited.";
    }

    private void WorkUntil(Func<bool> isDone)
    {
        for (var deadline = clock.Elapsed + Patience; !isDone();)
        {
            if (clock.Elapsed > deadline) Assert.Fail($"It never happened. {sender?.Counters} {receiver?.Counters}");
            if ((sender?.DoWork(NowNs) ?? 0) + (receiver?.DoWork(NowNs) ?? 0) == 0) Thread.Sleep(1);
        }
    }
}
