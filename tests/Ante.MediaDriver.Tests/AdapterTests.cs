using System.Net;
using System.Net.Sockets;
using System.Runtime.InteropServices;

namespace Ante.MediaDriver.Tests;

/// <summary>The adapter alone, where the official client differs from our own transport.</summary>
public class AdapterTests
{
    private const int Stream = 7;
    private const int Session = 11;

    private JavaDriver java;
    private IMediaDriver driver;

    private static long NowNs => TimeProvider.System.NowNs();

    [OneTimeSetUp]
    public void StartDriver() => driver = IMediaDriver.Load((java = new JavaDriver()).Directory, _ => { });

    [OneTimeTearDown]
    public void StopDriver() => java?.Dispose();

    [Test]
    public void The_end_of_a_message_whose_start_was_missed_is_not_delivered()
    {
        var inbox = Receive(IPAddress.Loopback, 0, DataHeader.End, DataHeader.Whole);
        Assert.That(inbox.Messages, Is.EqualTo([new[] { DataHeader.Whole }]));
    }

    [Test]
    public void A_member_on_IPv6_is_answered_there()
    {
        Assume.That(Socket.OSSupportsIPv6);
        var inbox = Receive(IPAddress.IPv6Loopback, DataHeader.Whole);
        Assert.That(inbox.Image.WayBack(4000, Stream)?.Channel, Is.EqualTo("aeron:udp?endpoint=[::1]:4000"));
    }

    [TestCase(true, nameof(ImageEnd.EndOfStream))]
    [TestCase(false, nameof(ImageEnd.Revoked))]
    public void A_stream_that_is_closed_with_messages_unsent_is_revoked(bool reads, string end)
    {
        var inbox = new Inbox { Reads = reads };
        using var receiver = driver.Listen("aeron:ipc", new() { StreamId = Stream, MaxImages = 1 }, inbox);
        using var sender = driver.NewSender(new() { Linger = TimeSpan.Zero });
        var publication = sender.Open(new Destination(default, Stream) { Channel = "aeron:ipc" }, NowNs)!;
        void Turn() => _ = sender.DoWork(NowNs) + receiver.DoWork(NowNs);

        Until(() => inbox.Image is not null && publication.State == PublicationState.Connected, Turn);
        Until(() => reads || publication.Backlog > 1 << 21, () => publication.TryOffer(new byte[8000]));
        publication.Close();
        Until(() => inbox.End is not null, Turn);
        Assert.That($"{inbox.End}", Is.EqualTo(end));
    }

    [Test]
    public void A_rejection_does_not_wait_for_a_dead_driver_whose_loss_is_told_with_its_cause()
    {
        using var dying = new JavaDriver();
        var (inbox, told) = (new Inbox(), new List<string>());
        var own = IMediaDriver.Load(dying.Directory, told.Add);
        using var receiver = own.Listen("aeron:ipc", new() { StreamId = Stream }, inbox);
        using var sender = own.NewSender(new());
        sender.Open(new Destination(default, Stream) { Channel = "aeron:ipc" }, NowNs);
        Until(() => inbox.Image is not null, () => _ = sender.DoWork(NowNs) + receiver.DoWork(NowNs));

        dying.Kill();
        inbox.Image.Reject("no"u8);
        var turns = 0;
        Until(() => turns++ == 50, () => _ = sender.DoWork(NowNs) + receiver.DoWork(NowNs));
        Assert.That(inbox.End, Is.EqualTo(ImageEnd.Rejected));
        Assert.That(told, Has.None.Contain("was lost"), "It waited until the client had timed out.");

        Until(() => told.Count > 0, () => receiver.DoWork(NowNs));
        Assert.That(told[0], Does.StartWith("the media driver was lost").And.Contain("keepalive"));
    }

    private static void Until(Func<bool> isSo, Action turn)
    {
        for (var turns = 0; !isSo(); turns++, Thread.Sleep(1))
        {
            Assert.That(turns, Is.LessThan(20_000), "It never happened.");
            turn();
        }
    }

    /// <summary>Sends a frame with each of these flags, which are also its one byte, until a message has come.</summary>
    private Inbox Receive(IPAddress host, params byte[] flags)
    {
        var (inbox, frames) = (new Inbox(), new byte[64 * flags.Length]);
        for (var at = 0; at < frames.Length; at += 64)
        {
            var header = new FrameHeader(FrameType.Data, DataHeader.Size + 1, flags[at / 64]);
            MemoryMarshal.Write(frames.AsSpan(at), new DataHeader(header, at, Session, Stream, 0));
            frames[at + DataHeader.Size] = header.Flags;
        }

        SetupFrame[] setup = [new(new(FrameType.Setup, SetupFrame.Size), 0, Session, Stream, 0, 0, 1 << 16, 1408)];
        using var receiver = driver.Listen($"aeron:udp?endpoint={new IPEndPoint(host, 0)}", new() { StreamId = Stream }, inbox);
        using var socket = new Socket(host.AddressFamily, SocketType.Dgram, ProtocolType.Udp);
        socket.Bind(new IPEndPoint(host, 0));
        Until(() => receiver.Port is not null, () => receiver.DoWork(NowNs));
        Until(() => inbox.Messages.Count > 0, () =>
        {
            socket.SendTo(inbox.Image is null ? MemoryMarshal.AsBytes(setup.AsSpan()) : frames, new IPEndPoint(host, receiver.Port.Value));
            receiver.DoWork(NowNs);
        });
        return inbox;
    }

    private sealed class Inbox : IImageHandler
    {
        public bool Reads { get; init; } = true;

        public IImage Image { get; private set; }

        public ImageEnd? End { get; private set; }

        public List<byte[]> Messages { get; } = [];

        public void OnImageOpened(IImage image) => (Image = image).Keep();

        public bool OnMessage(IImage image, ReadOnlySpan<byte> message)
        {
            if (Reads)
                Messages.Add(message.ToArray());
            return Reads;
        }

        public bool OnOversizedMessage(IImage image, int length) => true;

        public void OnImageClosed(IImage image, ImageEnd why) => End = why;
    }
}
