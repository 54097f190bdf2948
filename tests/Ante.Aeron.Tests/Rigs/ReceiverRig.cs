namespace Ante.Aeron.Tests;

/// <summary>Our receiver, with senders played by the test.</summary>
internal sealed class ReceiverRig : Rig, IDisposable
{
    public ReceiverRig(Func<ReceiverOptions, ReceiverOptions>? configure = null)
    {
        var options = new ReceiverOptions { StreamId = StreamId, MaxImages = 8, FillRandom = new Random(1).NextBytes };
        Receiver = new(Network.Bind(), configure?.Invoke(options) ?? options, Inbox);
    }

    public Inbox Inbox { get; } = new();

    public Receiver Receiver { get; }

    public ReceiverCounters Counters => Receiver.Counters;

    public ScriptedSender Stranger(int sessionId = 7, byte host = 1) =>
        new(this, Network.Bind(UdpAddress.FromIPv4(0x7F000000u + host, 0)), sessionId);

    public ScriptedSender Joined(int sessionId = 7, byte host = 1)
    {
        var sender = Stranger(sessionId, host);
        sender.Join();
        sender.Heard();
        return sender;
    }

    public void Dispose() => Receiver.Dispose();

    protected override int DoWork() => Receiver.DoWork(NowNs);
}
