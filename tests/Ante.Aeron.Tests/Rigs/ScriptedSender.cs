namespace Ante.Aeron.Tests;

/// <summary>A sender that sends exactly what a test tells it to.</summary>
internal sealed class ScriptedSender(ReceiverRig rig, IDatagramSocket socket, int sessionId)
{
    public SetupFrame Setup { get; set; } =
        new(new(FrameType.Setup, SetupFrame.Size), 0, sessionId, Rig.StreamId, 100, 100, Rig.SmallTerm, 1408);

    public List<byte[]> Heard() => socket.Drain();

    public void Post(byte[] datagram) => socket.Send(datagram, rig.Receiver.LocalAddress);

    public void Send(byte[] datagram)
    {
        Post(datagram);
        rig.Settle();
    }

    public RttFrame GetChallenge()
    {
        Send(Setup.Bytes());
        return Heard().Of<RttFrame>(FrameType.Rtt).Single();
    }

    public void Join()
    {
        Send(GetChallenge().Echo().Bytes());
        Send(Setup.Bytes());
    }

    public byte[] Data(long position, byte[] payload, byte flags = DataHeader.Whole)
    {
        var length = DataHeader.Size + payload.Length;
        return [.. Header(position, FrameType.Data, length, flags), .. payload, .. new byte[Frame.Align(length) - length]];
    }

    public byte[] Pad(long position, int length) => Header(position, FrameType.Pad, length, DataHeader.Whole);

    public byte[] Heartbeat(long position, byte flags = 0) =>
        Header(position, FrameType.Data, 0, (byte)(DataHeader.Whole | flags));

    private byte[] Header(long position, FrameType type, int length, byte flags) => new DataHeader(
        new(type, length, flags), Setup.Terms.OffsetAt(position), Setup.SessionId, Setup.StreamId, Setup.Terms.TermIdAt(position))
        .Bytes();
}
