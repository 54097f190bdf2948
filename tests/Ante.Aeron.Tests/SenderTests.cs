namespace Ante.Aeron.Tests;

internal sealed class SenderTests
{
    [Test]
    public void An_address_that_never_answers_gets_a_bounded_number_of_setups_and_nothing_else()
    {
        using var rig = new SenderRig();
        rig.Offer(100);
        rig.Pass(20_000);
        rig.Send(rig.Status(0).Bytes());
        Assert.That(rig.Publication.State, Is.EqualTo(PublicationState.NeverConnected));
        rig.Publication.Close();
        rig.Settle();

        Assert.That(rig.Heard().Select(d => Frame.TypeOf(d)), Has.Exactly(50).Items.And.All.EqualTo(FrameType.Setup));
        Assert.That(rig.Sender.IsDrained);
    }

    [Test]
    public void Only_a_status_from_the_destination_that_names_the_session_and_initial_term_connects()
    {
        using var rig = new SenderRig();
        var status = rig.Status(0);
        rig.Send(status.Bytes(), from: rig.Network.Bind());
        StatusFrame[] wrong =
        [
            status with { SessionId = 8 },
            status with { StreamId = 8 },
            status with { TermId = 99 },
            status with { TermId = 101 },
            status with { TermId = 99, TermOffset = Rig.SmallTerm },
            status with { TermOffset = 32 },
            status with { Window = -1 },
            rig.Status(0, flags: StatusFrame.SendSetup),
        ];
        foreach (var each in wrong) rig.Send(each.Bytes());
        Assert.That(rig.Publication.State, Is.EqualTo(PublicationState.Connecting));

        var withGroupTag = status with { Header = new(FrameType.Status, 44) };
        rig.Send([.. withGroupTag.Bytes(), .. new byte[8]]);
        Assert.That(rig.Publication.State, Is.EqualTo(PublicationState.Connected));
    }

    [Test]
    public void Ids_are_random_by_default_and_sessions_differ_even_when_the_dice_do_not()
    {
        var network = new FakeNetwork();
        var peer = network.Bind();
        using var sender = new Sender(network.Bind(), new());
        for (var i = 0; i < 3; i++) sender.Open(new(peer.LocalAddress, 1), 0);
        var setups = peer.Drain().Of<SetupFrame>(FrameType.Setup);
        Assert.That(setups.SelectMany(s => new[] { s.SessionId, s.InitialTermId }).Distinct().Count(), Is.EqualTo(6));

        using var rig = new SenderRig();
        Assert.That(rig.Publication.SessionId, Is.Not.EqualTo(rig.Open().SessionId));
    }

    [Test]
    public void A_challenge_is_echoed_and_setup_follows_at_once_but_only_once_an_interval()
    {
        using var rig = new SenderRig();
        rig.Heard();
        rig.Send(rig.RttRequest().Bytes());
        rig.Send(rig.RttRequest().Bytes());

        Assert.That(rig.Heard().Select(d => Frame.TypeOf(d)), Is.EqualTo([FrameType.Rtt, FrameType.Setup, FrameType.Rtt]));
    }

    [Test]
    public void Requests_for_setup_are_answered_at_the_current_position_and_no_faster_than_the_interval()
    {
        using var rig = new SenderRig().Connected();
        rig.Offer(100);
        rig.Pass(100);
        for (var i = 0; i < 10; i++) rig.Send(rig.Status(0, 0, StatusFrame.SendSetup).Bytes());

        Assert.That(rig.Heard().Of<SetupFrame>(FrameType.Setup).Single().Position, Is.EqualTo(160));
    }

    [Test]
    public void Frames_are_batched_up_to_the_mtu()
    {
        using var rig = new SenderRig().Connected();
        rig.Offer(Enumerable.Repeat(40, 30));

        Assert.That(rig.Heard().Select(datagram => datagram.Length), Is.EqualTo([14 * 96, 14 * 96, 2 * 96]));
    }

    [Test]
    public void Only_whole_frames_go_up_to_the_highest_limit_ever_seen()
    {
        using var rig = new SenderRig().Connected(window: 2500);
        rig.Send(rig.Status(0, window: 64).Bytes());
        rig.Offer(992, 992, 992);
        Assert.That(rig.Publication.Backlog, Is.EqualTo(1024));

        rig.Send(rig.Status(1024, window: 2048).Bytes());
        Assert.That(rig.Publication.Backlog, Is.Zero);
    }

    [Test]
    public void Nothing_is_sent_that_ends_over_half_a_term_beyond_the_last_status()
    {
        using var rig = new SenderRig().Connected(window: int.MaxValue);
        rig.Offer(Enumerable.Repeat(992, 60));
        Assert.That(rig.Publication.Backlog, Is.EqualTo(28 * 1024));

        rig.Send(rig.Status(30 * 1024, int.MaxValue).Bytes());
        rig.Offer(8192);
        Assert.That(rig.Heard().Of<DataHeader>(FrameType.Pad), Is.Empty);

        rig.Send(rig.Status(32 * 1024, int.MaxValue).Bytes());
        Assert.That(rig.Heard().Single(), Has.Length.EqualTo(DataHeader.Size));
    }

    [Test]
    public void A_receiver_that_leaves_a_quarter_of_the_largest_window_unreported_never_blocks_the_largest_message()
    {
        using var rig = new SenderRig().Connected();
        var terms = new Terms(100, Rig.SmallTerm);
        for (var i = 0; i < 100; i++)
        {
            rig.Offer(rig.Publication.MaxMessageLength);
            var last = rig.Heard().Frames().Last().As<DataHeader>();
            rig.Send(rig.Status(terms.PositionOf(last.TermId, last.TermOffset) + last.Extent - (terms.MaxWindow / 4)).Bytes());
            Assert.That(rig.Publication.Backlog, Is.Zero);
        }
    }

    [Test]
    public void A_message_that_fits_its_term_exactly_needs_no_pad()
    {
        using var rig = new SenderRig().Connected();
        for (var i = 1; i <= 65; i++)
        {
            rig.Offer(992);
            rig.Send(rig.Status(i * 1024).Bytes());
        }
        var frames = rig.Heard().Frames().Select(Wire.As<DataHeader>).ToList();

        Assert.That(frames, Has.Count.EqualTo(65));
        Assert.That((frames[^1].TermId, frames[^1].TermOffset), Is.EqualTo((101, 0)));
    }

    [Test]
    public void A_refused_offer_changes_nothing_and_a_message_over_the_maximum_is_a_bug()
    {
        using var rig = new SenderRig();
        rig.Offer(Enumerable.Repeat(992, 63));

        Assert.That(rig.Publication.TryOffer(new byte[993]), Is.False);
        Assert.That(rig.Publication.Backlog, Is.EqualTo(63 * 1024));
        Assert.That(rig.Publication.TryOffer(new byte[992]));
        Assert.That(() => rig.Publication.TryOffer(new byte[8193]), Throws.TypeOf<ArgumentOutOfRangeException>());
    }

    [Test]
    public void A_reused_slot_sends_nothing_of_its_last_session()
    {
        using var rig = new SenderRig();
        rig.Offer(1000);
        var first = rig.Publication;
        first.Revoke();
        rig.Settle();
        Assert.That(rig.Open(), Is.SameAs(first));
        rig.Connected().Offer(1);

        Assert.That(rig.Heard().Single()[DataHeader.Size..], Is.EqualTo(new byte[32]));
    }

    [Test]
    public void A_resend_starts_at_the_naks_offset_and_is_not_repeated_for_ten_milliseconds()
    {
        using var rig = new SenderRig().Connected();
        rig.Offer(1, 1, 1, 1);
        var original = rig.Heard().Single();
        rig.Send(rig.Nak(64, 128).Bytes());
        rig.Pass(9);
        rig.Send(rig.Nak(64, 128).Bytes());
        rig.Send(rig.Nak(128, 64).Bytes());
        Assert.That(rig.Heard(), Is.EqualTo([original[64..192]]));

        rig.Pass(1);
        rig.Send(rig.Nak(64, 32).Bytes());
        Assert.That(rig.Heard(), Is.EqualTo([original[64..128]]));
    }

    [Test]
    public void Naks_that_dodge_the_hold_off_still_meet_a_budget()
    {
        using var rig = new SenderRig().Connected();
        rig.Offer(Enumerable.Repeat(992, 32));
        rig.Heard();
        for (var i = 0; i < 100; i++) rig.Send(rig.Nak(i % 2 * 16_384, 16_384).Bytes());

        Assert.That(rig.Heard().Sum(datagram => datagram.Length), Is.EqualTo(ResendLimiter.BytesPerPeriod));
    }

    [TestCase(0, 1024, Description = "reported consumed")]
    [TestCase(1056, 64, Description = "inside a frame")]
    [TestCase(1025, 64, Description = "unaligned")]
    [TestCase(1024, 0)]
    [TestCase(1024, -1)]
    [TestCase(1024, Rig.SmallTerm, Description = "past the term")]
    [TestCase(3072, 1024, Description = "not yet sent")]
    public void A_nak_for_anything_but_frames_in_flight_gets_nothing(int position, int length)
    {
        using var rig = new SenderRig().Connected(window: 3072);
        rig.Offer(992, 992, 992, 992);
        rig.Send(rig.Status(1024, window: 0).Bytes());
        rig.Heard();
        rig.Send(rig.Nak(position, length).Bytes());

        Assert.That(rig.Heard(), Is.Empty);
        Assert.That(rig.Counters.InvalidNaks, Is.EqualTo(1));
    }

    [Test]
    public void A_silent_receiver_is_disconnected_after_five_seconds_and_one_status_reconnects_it()
    {
        using var rig = new SenderRig().Connected();
        rig.Pass(4990);
        Assert.That(rig.Publication.State, Is.EqualTo(PublicationState.Connected));
        rig.Pass(20);
        Assert.That(rig.Publication.State, Is.EqualTo(PublicationState.Disconnected));

        rig.Heard();
        rig.Pass(1000);
        Assert.That(rig.Heard().Select(d => d.As<DataHeader>().IsHeartbeat), Is.EqualTo(Enumerable.Repeat(true, 10)));
        rig.Send(rig.Status(0).Bytes());
        Assert.That(rig.Publication.State, Is.EqualTo(PublicationState.Connected));
    }

    [Test]
    public void An_error_counts_only_from_the_receiver_that_sent_status_and_is_final()
    {
        using var rig = new SenderRig().Connected();
        rig.Send(rig.Error([1], receiverId: 43));
        rig.Send(rig.Error([1, 2])[..^1]);
        Assert.That(rig.Publication.State, Is.EqualTo(PublicationState.Connected));

        rig.Send(rig.Error([3]));
        rig.Send(rig.Status(0).Bytes());
        rig.Offer(10);
        rig.Pass(1000);
        Assert.That(rig.Publication.State, Is.EqualTo(PublicationState.Rejected));
        Assert.That(rig.Publication.RejectionText.ToArray(), Is.EqualTo(new byte[] { 3 }));
        Assert.That(rig.Heard(), Is.Empty);
    }

    [Test]
    public void A_closed_publication_repairs_loss_until_its_receiver_leaves()
    {
        using var rig = new SenderRig().Connected();
        rig.Offer(1);
        rig.Publication.Close();
        rig.Pass(500);
        rig.Heard();
        rig.Send(rig.Nak(0, 64).Bytes());
        Assert.That(rig.Heard().Data(), Has.Count.EqualTo(1));
        Assert.That(rig.Sender.IsDrained, Is.False);

        rig.Send(rig.Status(64, flags: StatusFrame.Leaving).Bytes());
        Assert.That(rig.Sender.IsDrained);
    }

    [Test]
    public void A_receiver_that_will_not_consume_holds_a_closed_publication_for_five_seconds_and_is_then_revoked()
    {
        using var rig = new SenderRig().Connected(window: 0);
        rig.Offer(1);
        rig.Publication.Close();
        for (var second = 0; second < 5; second++)
        {
            Assert.That(rig.Sender.IsDrained, Is.False);
            rig.Send(rig.Status(0, window: 0).Bytes());
            rig.Pass(1005);
        }

        Assert.That(rig.Sender.IsDrained);
        Assert.That(rig.Heard().Heartbeats().Select(beat => beat.Header.Flags).Distinct(), Is.EqualTo([0xC0, 0xF0]));
    }

    [Test]
    public void A_revoked_publication_sends_no_more_data_and_frees_itself_within_a_second()
    {
        using var rig = new SenderRig().Connected();
        rig.Publication.TryOffer([1]);
        rig.Publication.Revoke();
        rig.Pass(1010);

        Assert.That(rig.Heard().Select(datagram => datagram.As<FrameHeader>().Flags).Distinct(), Is.EqualTo([0xF0]));
        Assert.That(rig.Sender.IsDrained);
    }

    [TestCase(32 * 1024, 1408)]
    [TestCase(100_000, 1408)]
    [TestCase(65_536, 1400)]
    public void Options_that_a_stock_receiver_would_drop_are_refused(int bufferLength, int mtu) => Assert.That(
        () => new Sender(new FakeNetwork().Bind(), new() { BufferLength = bufferLength, Mtu = mtu }),
        Throws.TypeOf<ArgumentOutOfRangeException>());
}
