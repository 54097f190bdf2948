using CsCheck;

namespace Ante.Aeron.Tests;

/// <summary>Datagrams that start out valid and then have fields overwritten or their ends cut off.</summary>
internal sealed class DamageTests
{
    private static readonly int[] Edges = [0, 1, -1, 31, 32, 33, 64, 1408, 65_504, 65_536, int.MaxValue, int.MinValue];

    [Test]
    public void An_admitted_senders_damaged_datagrams_never_disturb_another_stream() => Gen.Int.Sample(
        seed =>
        {
            var random = new Random(seed);
            using var rig = new ReceiverRig(options => options with { WindowLength = 4096, MaxMessageLength = 600 });
            var honest = rig.Joined(7);
            var broken = rig.Joined(7);
            var image = rig.Inbox.Opened[0];
            var received = new List<byte[]>();
            rig.Inbox.AfterMessage = from => received.AddRange(from == image ? [rig.Inbox.Messages[^1]] : []);
            var sent = Payload.Sequence(Enumerable.Repeat(32, 50));
            for (var i = 0; i < sent.Count; i++)
            {
                for (var j = 0; j < 30; j++)
                {
                    rig.Inbox.Room = random.Next(3);
                    broken.Send(Damage(FromSender(broken, rig.Inbox.Opened[1].Position, random), random));
                }
                honest.Send(honest.Data(i * 64, sent[i]));
                rig.Pass(1);
            }
            rig.Inbox.Room = int.MaxValue;
            rig.Settle();

            Payload.AreSame(received, sent);
        },
        iter: 60,
        threads: 1);

    [Test]
    public void A_receivers_damaged_datagrams_never_make_the_sender_send_an_invalid_one() => Gen.Int.Sample(
        seed =>
        {
            var random = new Random(seed);
            using var rig = new SenderRig().Connected();
            var position = 0L;
            for (var i = 0; i < 500; i++)
            {
                rig.Publication.TryOffer(new byte[random.Next(3000)]);
                rig.Send(Damage(FromReceiver(rig, position, random), random));
                rig.Pass(1);
                foreach (var datagram in rig.Heard().Where(d => Frame.TypeOf(d) is not (FrameType.Rtt or FrameType.Setup)))
                {
                    Assert.That(DataPacket.TryRead(datagram, out var packet) && datagram.Length <= 1408);
                    position = new Terms(100, Rig.SmallTerm).PositionOf(packet.First.TermId, packet.First.TermOffset);
                }
            }
        },
        iter: 60,
        threads: 1);

    private static byte[] FromSender(ScriptedSender sender, long position, Random random)
    {
        position += 32 * random.Next(-2, 12);
        var payload = new byte[random.Next(700)];
        random.NextBytes(payload);
        var data = sender.Data(position, payload, (byte)(random.Next(4) << 6));
        return random.Next(8) switch
        {
            0 => sender.Setup.Bytes(),
            1 => sender.Heartbeat(position),
            2 => sender.Pad(position, 32 * random.Next(1, 200)),
            3 => [.. data, .. sender.Data(position + data.Length, payload)],
            _ => data,
        };
    }

    private static byte[] FromReceiver(SenderRig rig, long position, Random random) => random.Next(8) switch
    {
        0 => rig.RttRequest().Bytes(),
        1 => rig.Error([1, 2, 3], receiverId: 1),
        2 or 3 or 4 => rig.Nak(position - (32 * random.Next(3)), random.Next(5000)).Bytes(),
        _ => rig.Status(position).Bytes(),
    };

    private static byte[] Damage(byte[] datagram, Random random)
    {
        for (var hits = random.Next(3); hits > 0; hits--)
        {
            var value = random.Next(2) == 0 ? random.Next() : Edges[random.Next(Edges.Length)];
            value.Bytes().CopyTo(datagram, 4 * random.Next(Math.Min(datagram.Length / 4, 10)));
        }
        return random.Next(8) == 0 ? datagram[..random.Next(datagram.Length)] : datagram;
    }
}
