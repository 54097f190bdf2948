using System.Text;

namespace Ante.Aeron.Tests;

internal sealed class ReceiverTests
{
    private ReceiverRig rig;
    private ScriptedSender sender;

    private Inbox Inbox => rig.Inbox;

    [SetUp]
    public void Join()
    {
        rig = new ReceiverRig(options => options with { MaxMessageLength = 1000 });
        sender = rig.Joined();
    }

    [TearDown]
    public void Leave() => rig.Dispose();

    [Test]
    public void A_repeated_setup_is_answered_and_resets_nothing()
    {
        sender.Send(sender.Data(0, [1]));
        sender.Send(sender.Setup.Bytes());
        sender.Send(sender.Data(0, [1]));

        Assert.That(sender.Heard().Single().As<StatusFrame>().TermOffset, Is.EqualTo(64));
        Assert.That((Inbox.Opened.Count, Inbox.Messages.Count), Is.EqualTo((1, 1)));
    }

    [Test]
    public void A_resend_that_overlaps_what_has_arrived_delivers_only_the_rest()
    {
        sender.Send(sender.Data(0, [1]));
        sender.Send(sender.Data(128, [3]));
        sender.Send([.. sender.Data(0, [1]), .. sender.Data(64, [2]), .. sender.Data(128, [3]), .. sender.Data(192, [4])]);

        Payload.AreSame(Inbox.Messages, [[1], [2], [3], [4]]);
        Assert.That(rig.Counters.DuplicateFrames, Is.EqualTo(2));
    }

    [Test]
    public void Only_the_first_gap_is_asked_for_and_ever_less_often()
    {
        sender.Send(sender.Data(128, [1]));
        sender.Send(sender.Data(512, [2]));
        rig.Pass(100);

        var naks = sender.Heard().Of<NakFrame>(FrameType.Nak).Select(nak => (nak.TermOffset, nak.Length));
        Assert.That(naks, Is.EqualTo(Enumerable.Repeat((0, 128), 10)));
    }

    [Test]
    public void A_nak_stops_at_the_end_of_its_term_and_a_lost_pad_is_repaired()
    {
        sender = rig.Stranger(8);
        sender.Setup = sender.Setup with { TermOffset = Rig.SmallTerm - 640 };
        sender.Join();
        sender.Send(sender.Data(Rig.SmallTerm + 64, [2]));
        sender.Send(sender.Pad(Rig.SmallTerm - 640, 640));
        sender.Send(sender.Data(Rig.SmallTerm, [1]));

        var naks = sender.Heard().Of<NakFrame>(FrameType.Nak).Select(nak => (nak.TermId, nak.TermOffset, nak.Length));
        Assert.That(naks, Is.EqualTo([(100, Rig.SmallTerm - 640, 640), (101, 0, 64)]));
        Payload.AreSame(Inbox.Messages, [[1], [2]]);
    }

    [Test]
    public void A_pad_may_carry_the_stream_far_beyond_the_window([Values] bool isHeldBack)
    {
        const int Term = 16 << 20;
        sender = rig.Stranger(8);
        sender.Setup = sender.Setup with { TermLength = Term, TermOffset = Term - (1 << 20) };
        sender.Join();
        Inbox.Room = isHeldBack ? 0 : 2;
        sender.Send(sender.Heartbeat(Term));
        sender.Send([.. sender.Data(sender.Setup.Position, [1]), .. sender.Pad(sender.Setup.Position + 64, (1 << 20) - 64)]);
        Inbox.Room = 2;
        rig.Settle();
        Assert.That(sender.Heard()[^1].As<StatusFrame>().TermId, Is.EqualTo(101));

        sender.Send(sender.Data(Term, [2]));
        Payload.AreSame(Inbox.Messages, [[1], [2]]);
    }

    [Test]
    public void Data_beyond_the_window_is_dropped_and_overwrites_nothing()
    {
        sender.Send(sender.Data(64, [2]));
        sender.Send(sender.Data(64 + (128 * 1024), [9]));
        sender.Send(sender.Heartbeat(1L << 40));
        sender.Send(sender.Data(0, [1]));
        sender.Heard();
        rig.Pass(50);

        Payload.AreSame(Inbox.Messages, [[1], [2]]);
        Assert.That(rig.Counters.OutOfWindowFrames, Is.EqualTo(2));
        Assert.That(sender.Heard(), Is.Empty);
    }

    [Test]
    public void No_part_of_a_damaged_datagram_is_delivered()
    {
        var good = sender.Data(0, [1]);
        byte[][] damaged =
        [
            [],
            good[..7],
            good[..33],
            good[..32],
            [.. good[..4], 1, .. good[5..]],
            [.. good, .. sender.Data(128, [2])],
            [.. good, .. sender.Data(64, new byte[100])[..64]],
            [.. good, .. sender.Heartbeat(64)],
            [.. good, .. rig.Stranger(8).Data(64, [2])],
            [.. good, .. sender.Pad(64, Rig.SmallTerm)],
            sender.Pad(0, int.MaxValue),
            sender.Data(8, [1]),
        ];
        Array.ForEach(damaged, sender.Send);

        Assert.That(Inbox.Messages, Is.Empty);
        Assert.That(rig.Counters.MalformedDatagrams, Is.EqualTo(damaged.Length));
    }

    [Test]
    public void Fragments_without_their_beginning_or_their_end_are_discarded()
    {
        sender.Send(sender.Data(0, [1], flags: 0));
        sender.Send(sender.Data(64, [2], DataHeader.End));
        sender.Send(sender.Data(128, [3], DataHeader.Begin));
        sender.Send(sender.Data(192, [4], DataHeader.Begin));
        sender.Send(sender.Data(256, [5], DataHeader.End));

        Payload.AreSame(Inbox.Messages, [[4, 5]]);
        Assert.That((rig.Counters.OrphanFragments, rig.Counters.UnfinishedMessages), Is.EqualTo((2L, 1L)));
    }

    [Test]
    public void An_oversized_message_is_reported_once_in_its_place_and_the_stream_goes_on()
    {
        Inbox.Room = 0;
        sender.Send(sender.Data(0, new byte[992], DataHeader.Begin));
        sender.Send(sender.Data(1024, new byte[992], DataHeader.End));
        sender.Send(sender.Data(2048, new byte[1001]));
        sender.Send(sender.Data(3104, new byte[1000]));
        Inbox.Room = 3;
        rig.Settle();

        Assert.That(Inbox.Oversized, Is.EqualTo([1984, 1001]));
        Assert.That(rig.Counters.OversizedMessages, Is.EqualTo(2));
        Payload.AreSame(Inbox.Messages, [new byte[1000]]);
    }

    [Test]
    public void Status_goes_out_each_quarter_window_and_reports_only_what_the_handler_took()
    {
        Inbox.Room = 20;
        for (var i = 0; i < 32; i++) sender.Send(sender.Data(i * 1024, new byte[992]));
        rig.Pass(210);

        var offsets = sender.Heard().Of<StatusFrame>(FrameType.Status).Select(status => status.TermOffset);
        Assert.That(offsets, Is.EqualTo([9 * 1024, 18 * 1024, 20 * 1024]));
    }

    [Test]
    public void Images_take_turns_at_a_slow_handler()
    {
        Inbox.Room = 0;
        foreach (var each in new[] { sender, rig.Joined(8), rig.Joined(9) })
        {
            for (var i = 0; i < 50; i++) each.Send(each.Data(i * 64, [1]));
        }
        for (var i = 0; i < 30; i++)
        {
            Inbox.Room = 1;
            rig.Settle();
        }

        Assert.That(Inbox.Sessions.CountBy(session => session).Select(count => count.Value), Is.EqualTo([10, 10, 10]));
    }

    [Test]
    public void One_call_does_a_bounded_amount_of_work()
    {
        for (var i = 0; i < 500; i++) sender.Post(sender.Data(i * 64, [1]));
        rig.Receiver.DoWork(rig.NowNs);

        Assert.That(Inbox.Messages, Has.Count.InRange(1, 192));
    }

    [Test]
    public void An_image_times_out_ten_seconds_after_it_was_last_heard()
    {
        rig.Pass(5000);
        sender.Send(sender.Heartbeat(0));
        rig.Pass(9990);
        Assert.That(Inbox.Ends, Is.Empty);

        rig.Pass(20);
        Assert.That(Inbox.Ends, Is.EqualTo([ImageEnd.TimedOut]));
        sender.Heard();
        rig.Pass(1000);
        Assert.That(sender.Heard(), Is.Empty);
    }

    [Test]
    public void An_end_of_stream_waits_for_lost_data_and_for_the_handler()
    {
        Inbox.Room = 0;
        sender.Send(sender.Heartbeat(64, DataHeader.EndOfStream));
        sender.Send(sender.Data(0, [1]));
        rig.Pass(15_000);
        Assert.That(Inbox.Ends, Is.Empty);

        Inbox.Room = 1;
        rig.Settle();
        Assert.That(Inbox.Messages, Has.Count.EqualTo(1));
        Assert.That(Inbox.Ends, Is.EqualTo([ImageEnd.EndOfStream]));
    }

    [Test]
    public void A_closed_image_repeats_that_it_has_left_and_is_not_reopened_by_stragglers()
    {
        sender.Send(sender.Heartbeat(0, DataHeader.EndOfStream));
        sender.Send(sender.Heartbeat(0, DataHeader.EndOfStream));
        sender.Send(sender.Setup.Bytes());
        sender.Send(sender.Data(0, [1]));

        var flags = sender.Heard().Select(datagram => datagram.As<StatusFrame>().Header.Flags);
        Assert.That(flags, Is.EqualTo(Enumerable.Repeat(StatusFrame.Leaving, 3)));
        Assert.That((Inbox.Opened.Count, Inbox.Messages.Count, Inbox.Ends.Count), Is.EqualTo((1, 0, 1)));

        rig.Pass(1000);
        sender.Join();
        Assert.That(Inbox.Opened, Has.Count.EqualTo(2));
    }

    [Test]
    public void A_rejection_is_repeated_for_a_second_and_its_text_is_cut_between_characters()
    {
        Inbox.Opened[0].Reject(Encoding.UTF8.GetBytes(new string('é', 600)));
        Inbox.Opened[0].Reject("the first reason stands"u8);
        sender.Send(sender.Data(0, [1]));
        rig.Pass(3000);

        var texts = sender.Heard().Where(d => Frame.TypeOf(d) == FrameType.Error).Select(d => Encoding.UTF8.GetString(d[40..]));
        Assert.That(texts, Is.EqualTo(Enumerable.Repeat(new string('é', 511), 5)));
        Assert.That(Inbox.Messages, Is.Empty);
        Assert.That(Inbox.Ends, Is.EqualTo([ImageEnd.Rejected]));
    }

    [TestCase(false, 1)]
    [TestCase(true, 0)]
    public void A_rejected_senders_setup_draws_status_only_if_it_may_have_had_none(bool hasSentData, int statuses)
    {
        if (hasSentData) sender.Send(sender.Data(0, [1]));
        Inbox.Opened[0].Reject("no"u8);
        sender.Send(sender.Setup.Bytes());

        Assert.That(sender.Heard().Of<StatusFrame>(FrameType.Status), Has.Count.EqualTo(statuses));
    }

    [Test]
    public void One_images_message_may_reject_another_whose_messages_are_waiting()
    {
        var other = rig.Joined(8);
        Inbox.Room = 0;
        sender.Send(sender.Data(0, [1]));
        other.Send(other.Data(0, [2]));
        Inbox.AfterMessage = _ => Inbox.Opened[1].Reject("replaced"u8);
        Inbox.Room = 2;
        rig.Settle();

        Payload.AreSame(Inbox.Messages, [[1]]);
        Assert.That(other.Heard().Of<ErrorFrame>(FrameType.Error).Single().Code, Is.EqualTo(13));
    }

    [Test]
    public void Only_an_admitted_sender_may_measure_its_round_trip()
    {
        var request = new RttFrame(new(FrameType.Rtt, RttFrame.Size, RttFrame.Reply), 7, Rig.StreamId, 123, 0, 456);
        var stranger = rig.Stranger();
        sender.Send(request.Bytes());
        stranger.Send(request.Bytes());

        Assert.That(sender.Heard().Single().As<RttFrame>(), Is.EqualTo(request with { Header = new(FrameType.Rtt, 40) }));
        Assert.That(stranger.Heard(), Is.Empty);
    }
}
