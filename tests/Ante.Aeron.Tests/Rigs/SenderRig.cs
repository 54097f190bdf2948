namespace Ante.Aeron.Tests;

/// <summary>Our sender with one publication, and its receiver played by the test.</summary>
internal sealed class SenderRig : Rig, IDisposable
{
    public const long ReceiverId = 42;

    private readonly IDatagramSocket peer;
    private readonly Terms terms;

    public SenderRig(int sessionId = 7, int initialTermId = 100, int termLength = SmallTerm)
    {
        peer = Network.Bind();
        terms = new(initialTermId, termLength);
        var ids = sessionId.Bytes().Concat(initialTermId.Bytes()).ToArray();
        Sender = new(Network.Bind(), new() { MaxPublications = 2, BufferLength = termLength, FillRandom = to => ids.CopyTo(to) });
        Publication = Open();
    }

    public Sender Sender { get; }

    public SenderCounters Counters => Sender.Counters;

    public Publication Publication { get; private set; }

    private int SessionId => Publication.SessionId;

    public Publication Open() => Publication = Sender.Open(new(peer.LocalAddress, StreamId), NowNs)!;

    public SenderRig Connected(int window = SmallTerm / 2)
    {
        Send(Status(0, window).Bytes());
        Heard();
        return this;
    }

    public List<byte[]> Heard() => peer.Drain();

    public void Offer(params IEnumerable<int> lengths)
    {
        foreach (var message in Payload.Sequence(lengths)) Assert.That(Publication.TryOffer(message));
        Settle();
    }

    public void Send(byte[] datagram, IDatagramSocket? from = null)
    {
        (from ?? peer).Send(datagram, Sender.LocalAddress);
        Settle();
    }

    public StatusFrame Status(long position, int window = SmallTerm / 2, byte flags = 0) => new(
        new(FrameType.Status, StatusFrame.Size, flags),
        SessionId,
        StreamId,
        terms.TermIdAt(position),
        terms.OffsetAt(position),
        window,
        ReceiverId);

    public NakFrame Nak(long position, int length) => new(
        new(FrameType.Nak, NakFrame.Size), SessionId, StreamId, terms.TermIdAt(position), terms.OffsetAt(position), length);

    public RttFrame RttRequest() => new(new(FrameType.Rtt, RttFrame.Size, RttFrame.Reply), SessionId, StreamId, 5, 0, 6);

    public byte[] Error(byte[] text, long receiverId = ReceiverId)
    {
        var header = new FrameHeader(FrameType.Error, ErrorFrame.Size + text.Length);
        return [.. new ErrorFrame(header, SessionId, StreamId, receiverId, 0, 13, text.Length).Bytes(), .. text];
    }

    public void Dispose() => Sender.Dispose();

    protected override int DoWork() => Sender.DoWork(NowNs);
}
