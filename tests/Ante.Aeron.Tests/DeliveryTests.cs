using System.Text;
using CsCheck;

namespace Ante.Aeron.Tests;

/// <summary>Our sender against our receiver.</summary>
internal sealed class DeliveryTests
{
    private static readonly Gen<int> MessageLength = Gen.OneOf(Gen.Int[0, 100], Gen.Int[1300, 1500], Gen.Int[0, 8192]);

    [Test]
    public void A_stream_connects_and_delivers_without_waiting_for_any_timer()
    {
        using var link = new Link();
        var publication = link.Open();
        publication.TryOffer("hello"u8);
        link.Settle();

        Assert.That(publication.State, Is.EqualTo(PublicationState.Connected));
        Payload.AreSame(link.Inbox.Messages, ["hello"u8.ToArray()]);
    }

    [Test]
    public void Messages_arrive_whole_in_order_and_once_when_a_fifth_of_datagrams_are_lost_repeated_or_reordered() =>
        Gen.Select(Gen.Int, Gen.Int[8, 256].Select(units => 32 * units), MessageLength.Array[100, 200]).Sample(
            (seed, mtu, lengths) =>
            {
                using var link = new Link(new() { BufferLength = Rig.SmallTerm, Mtu = mtu }, seed: seed, faults: 0.2);
                var messages = Payload.Sequence(lengths);
                var publication = link.Open();
                link.Offer(publication, messages);
                link.PassUntil(() => link.Inbox.Messages.Count >= messages.Count);
                publication.Close();
                link.PassUntil(() => link.Sender.IsDrained);

                Payload.AreSame(link.Inbox.Messages, messages);
                Assert.That(link.Inbox.Ends, Is.EqualTo([ImageEnd.EndOfStream]));
                Assert.That(link.Sender.Counters.DatagramsResent, Is.Positive);
            },
            iter: 60,
            threads: 1);

    [Test]
    public void Streams_keep_apart_under_faults_and_a_handler_that_keeps_pushing_back([Range(1, 4)] int seed)
    {
        var random = new Random(seed);
        using var link = new Link(
            new() { BufferLength = 1 << 20 }, new() { StreamId = Rig.StreamId, WindowLength = 5000 }, seed, faults: 0.2);
        var streams = Enumerable.Range(0, 3)
            .Select(_ => (Publication: link.Open(), Sent: Payload.Sequence(random.GetItems([0, 40, 1376, 8192], 80))))
            .ToList();
        streams.ForEach(stream => link.Offer(stream.Publication, stream.Sent));
        link.PassUntil(() =>
        {
            link.Inbox.Room = random.Next(2);
            return link.Inbox.Messages.Count == 240;
        });

        foreach (var (publication, sent) in streams) Payload.AreSame(link.Inbox.From(publication.SessionId), sent);
        Assert.That(link.Receiver.Counters.BackPressureEvents, Is.Positive);
    }

    [TestCase(64 * 1024, 64, 128 * 1024)]
    [TestCase(64 * 1024, 65_504, 128 * 1024)]
    [TestCase(64 * 1024, 1408, 1 << 24)]
    [TestCase(1 << 20, 1408, 1408)]
    [TestCase(1 << 20, 65_504, 65_536)]
    public void A_stream_that_is_being_consumed_never_waits_for_a_timer(int bufferLength, int mtu, int window)
    {
        using var link = new Link(
            new() { BufferLength = bufferLength, Mtu = mtu },
            new() { StreamId = Rig.StreamId, WindowLength = window, MaxMessageLength = bufferLength });
        var publication = link.Open();
        var largest = publication.MaxMessageLength;
        var messages = Payload.Sequence(new Random(1).GetItems([1, 4000, largest - 1, largest], 60));
        foreach (var message in messages)
        {
            Assert.That(publication.TryOffer(message));
            link.Settle();
        }

        Payload.AreSame(link.Inbox.Messages, messages);
    }

    [Test]
    public void A_handler_that_pushes_back_fills_the_senders_buffer_and_loses_nothing()
    {
        using var link = new Link();
        link.Inbox.Room = 0;
        var publication = link.Open();
        var accepted = new List<byte[]>();
        while (Payload.Of(accepted.Count, 992) is var message && publication.TryOffer(message))
        {
            accepted.Add(message);
            link.Pass(200);
        }
        Assert.That((accepted.Count, publication.Backlog), Is.EqualTo((64, 32 * 1024L)));

        link.Inbox.Room = int.MaxValue;
        link.Settle();
        Payload.AreSame(link.Inbox.Messages, accepted);
    }

    [Test]
    public void Closing_while_connecting_still_delivers_and_then_frees_the_slot()
    {
        using var link = new Link(new() { MaxPublications = 1 });
        var publication = link.Open();
        publication.TryOffer("last words"u8);
        publication.Close();
        Assert.That(link.Sender.IsDrained, Is.False);
        Assert.That(link.Open(), Is.Null);

        link.Settle();
        Assert.That(link.Inbox.Messages, Has.Count.EqualTo(1));
        Assert.That(link.Inbox.Ends, Is.EqualTo([ImageEnd.EndOfStream]));
        Assert.That(link.Sender.IsDrained);
        Assert.That(link.Open(), Is.Not.Null);
    }

    [Test]
    public void Revoking_abandons_what_the_handler_has_not_taken()
    {
        using var link = new Link();
        link.Inbox.Room = 1;
        var publication = link.Open();
        link.Offer(publication, Payload.Sequence([10, 10, 10]));
        link.Settle();
        publication.Revoke();
        link.Settle();
        link.Inbox.Room = 10;
        link.Pass(100);

        Assert.That(link.Inbox.Messages, Has.Count.EqualTo(1));
        Assert.That(link.Inbox.Ends, Is.EqualTo([ImageEnd.Revoked]));
        Assert.That(link.Sender.IsDrained);
    }

    [Test]
    public void A_rejected_sender_learns_why()
    {
        using var link = new Link();
        link.Inbox.AfterMessage = image => image.Reject("not welcome"u8);
        var publication = link.Open();
        link.Offer(publication, Payload.Sequence([10, 10]));
        link.Pass(1100);

        Assert.That(link.Inbox.Messages, Has.Count.EqualTo(1));
        Assert.That(link.Inbox.Ends, Is.EqualTo([ImageEnd.Rejected]));
        Assert.That(publication.State, Is.EqualTo(PublicationState.Rejected));
        Assert.That(Encoding.UTF8.GetString(publication.RejectionText), Is.EqualTo("not welcome"));
    }

    [Test]
    public void A_disposed_receiver_tells_its_senders_and_its_handler()
    {
        using var link = new Link();
        var publication = link.Open();
        link.Settle();
        link.Receiver.Dispose();
        link.Settle();

        Assert.That(publication.State, Is.EqualTo(PublicationState.ReceiverLeft));
        Assert.That(link.Inbox.Ends, Is.EqualTo([ImageEnd.ReceiverClosed]));
    }

    [TestCase(false, ImageEnd.EndOfStream)]
    [TestCase(true, ImageEnd.Revoked)]
    public void A_disposed_sender_ends_a_whole_stream_and_revokes_one_cut_short(bool hasBacklog, ImageEnd expected)
    {
        using var link = new Link();
        var publication = link.Open();
        link.Settle();
        if (hasBacklog) publication.TryOffer("unsent"u8);
        link.Sender.Dispose();
        link.Settle();

        Assert.That(link.Inbox.Ends, Is.EqualTo([expected]));
    }

    [Test]
    public void A_restarted_receiver_joins_the_stream_where_it_now_is()
    {
        using var link = new Link();
        var publication = link.Open();
        link.Offer(publication, Payload.Sequence([100]));
        link.Settle();
        link.RestartReceiver();
        link.PassUntil(() => link.Inbox.Opened.Count == 2, milliseconds: 120);
        link.Offer(publication, [Payload.Of(1, 5000)]);
        link.Settle();

        Payload.AreSame(link.Inbox.Messages, Payload.Sequence([100, 5000]));
    }

    [Test]
    public void An_idle_stream_stays_up()
    {
        using var link = new Link();
        var publication = link.Open();
        link.Pass(30_000);

        Assert.That(publication.State, Is.EqualTo(PublicationState.Connected));
        Assert.That(link.Inbox.Ends, Is.Empty);
        Assert.That(link.Sender.Counters.HeartbeatsSent, Is.InRange(270, 300));
        Assert.That(link.Receiver.Counters.StatusMessagesSent, Is.InRange(140, 151));
    }
}
