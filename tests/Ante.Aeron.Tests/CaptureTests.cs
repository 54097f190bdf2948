namespace Ante.Aeron.Tests;

/// <summary>Our two ends against recordings of the stock driver's.</summary>
internal sealed class CaptureTests
{
    private const int ReceiverPort = 24101;
    private const int SenderPort = 24102;

    private static readonly Dictionary<string, int[]> Lengths = new()
    {
        ["01"] = [1, 31, 32, 33, 0, 64, .. Enumerable.Repeat(40, 100)],
        ["02"] = [1376, 1377, 4000, 8192, 100],
        ["03"] = [.. Enumerable.Repeat(1200, 165)],
        ["04"] = [.. Enumerable.Repeat(500, 20)],
        ["05"] = [64, 64, 64],
        ["06"] = [64, 64, 64],
        ["07"] = [64, 64, 64],
        ["08"] = [64, 64, 64],
    };

    [TestCase("01", 26, "106 Data, 4 Heartbeat C0, 5 Setup, 3 Status")]
    [TestCase("02", 21, "13 Data, 4 Heartbeat C0, 1 Setup, 3 Status")]
    [TestCase("03", 181, "165 Data, 4 Heartbeat C0, 3 Pad, 1 Setup, 10 Status")]
    [TestCase("04", 58, "20 Data, 6 Heartbeat C0, 26 Nak, 1 Pad, 1 Setup, 4 Status")]
    [TestCase("05", 43, "3 Data, 10 Heartbeat C0, 16 Heartbeat E0, 1 Setup, 15 Status")]
    [TestCase("06", 25, "3 Data, 2 Heartbeat C0, 15 Heartbeat F0, 1 Setup, 6 Status")]
    [TestCase("07", 429, "3 Data, 4 Error, 10 Heartbeat C0, 410 Rtt, 1 Setup, 3 Status")]
    [TestCase("08", 23, "6 Data, 10 Heartbeat C0, 1 ResponseSetup, 3 Setup, 7 Status")]
    public void Every_stock_frame_parses(string capture, int datagramCount, string frames)
    {
        var datagrams = Capture.Read(capture);
        var counts = datagrams.SelectMany(datagram => FramesIn(datagram.Bytes)).Order().CountBy(name => name);

        Assert.That(datagrams, Has.Count.EqualTo(datagramCount));
        Assert.That(string.Join(", ", counts.Select(count => $"{count.Value} {count.Key}")), Is.EqualTo(frames));
    }

    [TestCase("01", ReceiverPort, 4161, 0, 10_016, null)]
    [TestCase("02", ReceiverPort, 15_045, 0, 15_520, null)]
    [TestCase("03", ReceiverPort, 198_000, 0, 207_840, null)]
    [TestCase("04", ReceiverPort, 10_000, 188_416, 199_328, null)]
    [TestCase("05", ReceiverPort, 192, 0, 288, ImageEnd.EndOfStream)]
    [TestCase("06", ReceiverPort, 192, 0, 288, ImageEnd.Revoked)]
    [TestCase("07", ReceiverPort, 192, 0, 288, null)]
    [TestCase("08", ReceiverPort, 192, 0, 288, null)]
    [TestCase("08", 24104, 192, 0, 288, null)]
    public void The_receiver_delivers_a_stock_stream(string capture, int port, int bytes, int from, int to, ImageEnd? end)
    {
        var datagrams = Capture.To(port, capture);
        var setup = datagrams.Of<SetupFrame>(FrameType.Setup)[0];
        using var rig = new ReceiverRig(options => options with { StreamId = setup.StreamId });
        var sender = Join(rig, setup);
        var image = rig.Inbox.Opened.Single();
        Assert.That(image.Position, Is.EqualTo(from));

        datagrams.ForEach(sender.Send);
        Payload.AreSame(rig.Inbox.Messages, Payload.Sequence(Lengths[capture]));
        Assert.That(rig.Inbox.Messages.Sum(message => message.Length), Is.EqualTo(bytes));
        Assert.That(image.Position, Is.EqualTo(to));
        Assert.That(rig.Inbox.Ends, Is.EqualTo(end is null ? [] : new[] { end }));
        Assert.That(rig.Counters.MalformedDatagrams + rig.Counters.OutOfWindowFrames, Is.Zero);
    }

    [Test]
    public void The_receiver_sends_the_same_naks_as_the_stock_one()
    {
        var datagrams = Capture.To(ReceiverPort, "04");
        using var rig = new ReceiverRig();
        var sender = Join(rig, datagrams.Of<SetupFrame>(FrameType.Setup)[0]);
        datagrams.ForEach(sender.Send);

        var stock = Capture.To(SenderPort, "04").Of<NakFrame>(FrameType.Nak).Distinct();
        Assert.That(sender.Heard().Of<NakFrame>(FrameType.Nak), Is.EqualTo(stock));
    }

    [Test]
    public void The_receiver_sends_the_same_status_and_error_as_the_stock_one()
    {
        var stock = Capture.To(SenderPort, "07");
        var status = stock.Of<StatusFrame>(FrameType.Status)[0];
        using var rig = new ReceiverRig(options => options with { FillRandom = to => status.ReceiverId.Bytes().CopyTo(to) });
        var sender = Join(rig, Capture.To(ReceiverPort, "07").Of<SetupFrame>(FrameType.Setup)[0]);
        rig.Inbox.Opened[0].Reject("not welcome"u8);
        rig.Settle();
        var ours = sender.Heard();

        // That receiver's congestion control chose its own window.
        Assert.That(ours[^2].As<StatusFrame>(), Is.EqualTo(status with { Window = Rig.SmallTerm / 2 }));
        Assert.That(ours[^1], Is.EqualTo(stock.First(datagram => Frame.TypeOf(datagram) == FrameType.Error)));
    }

    [Test]
    public void The_sender_writes_the_same_bytes_as_the_stock_one([Values("01", "02", "03", "05", "06")] string capture)
    {
        var stock = Capture.To(ReceiverPort, capture);
        var setup = stock.Of<SetupFrame>(FrameType.Setup)[0];
        using var rig = new SenderRig(setup.SessionId, setup.InitialTermId, setup.TermLength);
        Assert.That(rig.Heard().Single(), Is.EqualTo(setup.Bytes()));

        rig.Connected();
        var statuses = new Queue<StatusFrame>(Capture.To(SenderPort, capture).Of<StatusFrame>(FrameType.Status));
        foreach (var message in Payload.Sequence(Lengths[capture]))
        {
            while (rig.Publication.Backlog > 0) rig.Send(statuses.Dequeue().Bytes());
            Assert.That(rig.Publication.TryOffer(message));
            rig.Settle();
        }
        rig.Pass(110);
        if (capture == "05") rig.Publication.Close();
        if (capture == "06") rig.Publication.Revoke();
        rig.Settle();
        var ours = rig.Heard();

        Assert.That(ours.Frames().Select(Convert.ToHexString), Is.EqualTo(stock.Frames().Select(Convert.ToHexString)));
        Assert.That(ours.Heartbeats()[^1], Is.EqualTo(stock.Heartbeats()[^1]));
    }

    [Test]
    public void The_sender_echoes_like_the_stock_one_and_understands_its_receivers_error()
    {
        var stock = Capture.To(ReceiverPort, "07");
        var setup = stock.Of<SetupFrame>(FrameType.Setup)[0];
        using var rig = new SenderRig(setup.SessionId, setup.InitialTermId);
        Capture.To(SenderPort, "07").ForEach(datagram => rig.Send(datagram));
        var echoes = rig.Heard().Of<RttFrame>(FrameType.Rtt);

        Assert.That(echoes, Is.Not.Empty.And.SubsetOf(stock.Of<RttFrame>(FrameType.Rtt)));
        Assert.That(rig.Publication.State, Is.EqualTo(PublicationState.Rejected));
        Assert.That(rig.Publication.RejectionText.ToArray(), Is.EqualTo("not welcome"u8.ToArray()));
    }

    private static ScriptedSender Join(ReceiverRig rig, SetupFrame setup)
    {
        var sender = rig.Stranger();
        sender.Setup = setup;
        sender.Join();
        return sender;
    }

    private static IEnumerable<string> FramesIn(byte[] datagram) => Frame.TypeOf(datagram) switch
    {
        FrameType.Data or FrameType.Pad when DataPacket.TryRead(datagram, out var packet) => packet.First.IsHeartbeat
            ? [$"Heartbeat {packet.First.Header.Flags:X2}"]
            : Wire.Frames([datagram]).Select(frame => $"{Frame.TypeOf(frame)}"),
        FrameType.Setup when Frame.TryRead(datagram, out SetupFrame setup) && setup.IsLegal => ["Setup"],
        FrameType.Status when Frame.TryRead(datagram, out StatusFrame _) => ["Status"],
        FrameType.Nak when Frame.TryRead(datagram, out NakFrame _) => ["Nak"],
        FrameType.Rtt when Frame.TryRead(datagram, out RttFrame _) => ["Rtt"],
        FrameType.Error when ErrorFrame.TryRead(datagram, out _, out _) => ["Error"],
        FrameType.ResponseSetup => ["ResponseSetup"],
        _ => ["unreadable"],
    };
}
