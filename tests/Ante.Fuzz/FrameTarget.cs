using System.Runtime.InteropServices;
using Ante.Aeron;

namespace Ante.Fuzz;

/// <summary>Datagrams into a receiver that has admitted their source, and into a sender whose publication is connected.</summary>
internal sealed class FrameTarget : IImageHandler, IDisposable
{
    private const int Stream = 1001;
    private const int Session = 7;
    private const int FirstTerm = 100;
    private const int TermLength = 64 * 1024;
    private const int MaxMessageLength = 2048;
    private const int MaxCycles = 10_000;
    private const long ReceiverId = 42;

    private static readonly SetupFrame Setup =
        new(new(FrameType.Setup, SetupFrame.Size), 0, Session, Stream, FirstTerm, FirstTerm, TermLength, 1408);

    private readonly HashSet<string> reached = [];
    private readonly byte[] buffer = new byte[IDatagramSocket.MaxDatagramLength];
    private readonly IDatagramSocket peer;
    private readonly Receiver receiver;
    private readonly Sender sender;
    private readonly Publication publication;
    private long nowNs;
    private int room = int.MaxValue;
    private int openImages;

    private FrameTarget()
    {
        var network = new FakeNetwork();
        var receiving = new ReceiverOptions
        {
            StreamId = Stream,
            MaxImages = 2,
            MaxMessageLength = MaxMessageLength,
            WindowLength = TermLength / 4,
            FillRandom = bytes => bytes.Fill(1),
        };
        byte[] ids = [.. BytesOf(Session), .. BytesOf(FirstTerm)];
        peer = network.Bind();
        receiver = new(network.Bind(), receiving, this);
        sender = new(network.Bind(), new() { MaxPublications = 1, BufferLength = TermLength, FillRandom = bytes => ids.CopyTo(bytes) });
        publication = sender.Open(new(peer.LocalAddress, Stream), nowNs)!;
    }

    private enum Move : byte
    {
        ToReceiver,
        ToSender,
        Join,
        Wait,
        Offer,
        LimitHandler,
        Close,
    }

    public static HashSet<string> Run(ReadOnlySpan<byte> input)
    {
        var target = new FrameTarget();
        using (target)
        {
            target.Join(BytesOf(Setup));
            target.Send(BytesOf(Status(0)), target.sender.LocalAddress);
            Target.Require(target.openImages == 1 && target.publication.State == PublicationState.Connected, "both ends start connected");
            foreach (var step in Step.Split(input))
                target.Take(step);
            target.NoteCounters();
        }

        Target.Require(target.openImages == 0, "every image is closed once");
        return target.reached;
    }

    public static IEnumerable<byte[]> Seeds()
    {
        var (wait, offer) = (Do(Move.Wait, 10), Do(Move.Offer, 100));
        var rtt = BytesOf(new RttFrame(new(FrameType.Rtt, RttFrame.Size, RttFrame.Reply), Session, Stream, 5, 0, 6));
        var nak = BytesOf(new NakFrame(new(FrameType.Nak, NakFrame.Size), Session, Stream, FirstTerm, 0, 2048));
        var error = BytesOf(new ErrorFrame(new(FrameType.Error, ErrorFrame.Size + 2), Session, Stream, ReceiverId, 0, 13, 2));
        var pad = BytesOf(new DataHeader(new(FrameType.Pad, 4096, DataHeader.Whole), 0, Session, Stream, FirstTerm));
        var other = BytesOf(Setup with { SessionId = Session + 1, TermOffset = TermLength - 64 });
        return
        [
            Step.Join(Data(0, 64), Data(64, 64), Data(128, 0, DataHeader.Whole | DataHeader.EndOfStream), wait),
            Step.Join(Data(64, 64, DataHeader.End), wait, Data(0, 64, DataHeader.Begin)),
            Step.Join(Data(0, 1408, DataHeader.Begin), Data(1408, 1408, DataHeader.End)),
            Step.Join(Do(Move.ToReceiver, 0, pad), Data(4096, 64), Do(Move.ToReceiver, 0, rtt)),
            Step.Join(Do(Move.LimitHandler, 0), Data(0, 64), Data(64, 64), Do(Move.LimitHandler, 9), Do(Move.Wait, 255)),
            Step.Join(Do(Move.Join, 0, other), Data(TermLength - 64, 64, session: Session + 1), Data(TermLength, 64, session: Session + 1)),
            Step.Join(offer, Do(Move.ToSender, 0, nak), wait, Do(Move.ToSender, 0, BytesOf(Status(1408))), Do(Move.Close, 0), wait),
            Step.Join([.. Enumerable.Repeat(Do(Move.Offer, 255), 9), Do(Move.ToSender, 0, BytesOf(Status(TermLength / 4))), offer]),
            Step.Join(Do(Move.ToSender, 0, rtt), Do(Move.ToSender, 0, [.. error, .. "no"u8])),
        ];
    }

    public void Dispose()
    {
        receiver.Dispose();
        sender.Dispose();
        peer.Dispose();
    }

    void IImageHandler.OnImageOpened(IImage image)
    {
        openImages++;
        if (((Image)image).SessionId <= Session + 1)
            image.Keep();
    }

    bool IImageHandler.OnMessage(IImage image, ReadOnlySpan<byte> message)
    {
        Target.Require(message.Length <= MaxMessageLength, "no message is longer than the limit");
        if (message is [byte.MaxValue, ..])
            image.Reject(message);
        return TryTake("message");
    }

    bool IImageHandler.OnOversizedMessage(IImage image, int length)
    {
        Target.Require(length > MaxMessageLength, "only a message over the limit is discarded");
        return TryTake("oversized");
    }

    void IImageHandler.OnImageClosed(IImage image, ImageEnd why) => openImages--;

    private static byte[] BytesOf<T>(T frame)
        where T : unmanaged => MemoryMarshal.AsBytes<T>([frame]).ToArray();

    private static Step Do(Move move, byte argument, byte[]? bytes = null) => new((byte)move, argument, bytes ?? []);

    private static StatusFrame Status(int position) =>
        new(new(FrameType.Status, StatusFrame.Size), Session, Stream, FirstTerm, position, TermLength / 2, ReceiverId);

    private static Step Data(int position, int length, byte flags = DataHeader.Whole, int session = Session)
    {
        var (term, offset) = (Setup.Terms.TermIdAt(position), Setup.Terms.OffsetAt(position));
        var header = new DataHeader(new(FrameType.Data, length, flags), offset, session, Stream, term);
        return Do(Move.ToReceiver, (byte)Math.Max(length / Frame.Alignment - 1, 0), BytesOf(header));
    }

    private bool TryTake(string outcome)
    {
        if (room == 0)
            return false;
        room--;
        reached.Add(outcome);
        return true;
    }

    private void Take(Step step)
    {
        // Zeros at the end let a short input make a long datagram.
        byte[] padded = [.. step.Bytes, .. new byte[step.Argument * Frame.Alignment]];
        switch ((Move)(step.Kind % ((int)Move.Close + 1)))
        {
            case Move.ToReceiver:
                Send(padded, receiver.LocalAddress);
                break;
            case Move.ToSender:
                Send(padded, sender.LocalAddress);
                break;
            case Move.Join:
                Join(step.Bytes);
                break;
            case Move.Wait:
                nowNs += step.Argument * step.Argument * Timing.MillisecondNs / 4;
                break;
            case Move.Offer:
                publication.TryOffer(padded.AsSpan(0, Math.Min(padded.Length, publication.MaxMessageLength)));
                break;
            case Move.LimitHandler:
                room = step.Argument;
                break;
            case Move.Close when step.Argument == 0:
                publication.Close();
                break;
            default:
                publication.Revoke();
                break;
        }

        Settle();
    }

    /// <summary>No fuzzer guesses a cookie, so the challenge is answered for it.</summary>
    private void Join(byte[] setup)
    {
        Send(setup, receiver.LocalAddress);
        while (peer.Receive(buffer, out var from) is >= 0 and var length)
        {
            var datagram = buffer.AsSpan(0, length);
            if (Frame.TypeOf(datagram) == FrameType.Rtt && Frame.TryRead(datagram, out RttFrame challenge) && challenge.WantsReply)
                peer.SendFrame(challenge.Echo(), from);
        }

        Send(setup, receiver.LocalAddress);
    }

    private void Send(byte[] datagram, UdpAddress to)
    {
        peer.Send(datagram, to);
        Settle();
    }

    private void Settle()
    {
        for (var cycles = 0; receiver.DoWork(nowNs) + sender.DoWork(nowNs) > 0; cycles++)
            Target.Require(cycles < MaxCycles, "with the clock stopped, both ends go idle");
    }

    private void NoteCounters()
    {
        var (received, sent) = (receiver.Counters, sender.Counters);
        (string Outcome, long Count)[] counts =
        [
            ("malformed", received.MalformedDatagrams), ("out of window", received.OutOfWindowFrames), ("gap", received.NaksSent),
            ("orphan", received.OrphanFragments), ("resent", sent.DatagramsResent), ("bad nak", sent.InvalidNaks),
            ("bad status", sent.InvalidStatusMessages), ("rejected", sent.Rejections),
        ];
        reached.UnionWith(counts.Where(each => each.Count > 0).Select(each => each.Outcome));
    }
}
