namespace Ante.Aeron.Tests;

/// <summary>Our sender and our receiver, with faults in both directions.</summary>
internal sealed class Link : Rig, IDisposable
{
    private readonly ReceiverOptions receiverOptions;
    private readonly FaultySocket receiverSocket;

    public Link(SenderOptions? sending = null, ReceiverOptions? receiving = null, int seed = 1, double faults = 0)
    {
        var random = new Random(seed);
        sending ??= new() { BufferLength = SmallTerm, MaxPublications = 8 };
        receiving ??= new() { StreamId = StreamId, MaxImages = 8 };
        receiverOptions = receiving with { FillRandom = random.NextBytes };
        Sender = new(Faulty(), sending with { FillRandom = random.NextBytes });
        receiverSocket = Faulty();
        Receiver = new(receiverSocket, receiverOptions, Inbox);

        FaultySocket Faulty() => new(Network.Bind(), random.Next(), faults, faults, faults);
    }

    public Inbox Inbox { get; } = new();

    public Sender Sender { get; }

    public Receiver Receiver { get; private set; }

    public Publication Open() => Sender.Open(new(Receiver.LocalAddress, StreamId), NowNs)!;

    public void Offer(Publication publication, IEnumerable<byte[]> messages)
    {
        foreach (var message in messages)
        {
            if (!publication.TryOffer(message)) PassUntil(() => publication.TryOffer(message));
        }
    }

    /// <summary>As after a crash: the old receiver says no goodbye.</summary>
    public void RestartReceiver()
    {
        receiverSocket.Dispose();
        Receiver.Dispose();
        Receiver = new(Network.Bind(receiverSocket.LocalAddress), receiverOptions, Inbox);
    }

    public void Dispose()
    {
        Sender.Dispose();
        Receiver.Dispose();
    }

    protected override int DoWork() => Sender.DoWork(NowNs) + Receiver.DoWork(NowNs);
}
