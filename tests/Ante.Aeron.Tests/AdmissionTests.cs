namespace Ante.Aeron.Tests;

/// <summary>Who gets an image, and for how long.</summary>
internal sealed class AdmissionTests
{
    [Test]
    public void A_setup_from_a_stranger_draws_a_challenge_of_equal_length_and_takes_no_slot()
    {
        using var rig = new ReceiverRig();
        var stranger = rig.Stranger();
        for (var session = 0; session < 1000; session++) stranger.Send((stranger.Setup with { SessionId = session }).Bytes());
        var answers = stranger.Heard();

        Assert.That(answers.Select(answer => answer.Length), Is.EqualTo(Enumerable.Repeat(SetupFrame.Size, 1000)));
        Assert.That(answers.Of<RttFrame>(FrameType.Rtt).DistinctBy(rtt => rtt.EchoTimestamp).Count(), Is.EqualTo(1000));
        Assert.That(rig.Inbox.Opened, Is.Empty);
        rig.Joined();
        Assert.That(rig.Inbox.Opened, Has.Count.EqualTo(1));
    }

    [Test]
    public void A_cookie_is_no_good_from_another_port_host_or_session_or_when_altered()
    {
        using var rig = new ReceiverRig();
        var sender = rig.Stranger();
        var echo = sender.GetChallenge().Echo();
        rig.Stranger().Send(echo.Bytes());
        rig.Stranger(host: 2).Send(echo.Bytes());
        sender.Send((echo with { SessionId = 8 }).Bytes());
        sender.Send((echo with { EchoTimestamp = echo.EchoTimestamp ^ 1 }).Bytes());
        sender.Send(sender.Setup.Bytes());

        Assert.That(rig.Counters.BadCookies, Is.EqualTo(4));
        Assert.That(rig.Inbox.Opened, Is.Empty);
    }

    [TestCase(1900, 0, 1)]
    [TestCase(6000, 0, 0)]
    [TestCase(0, 1900, 1)]
    [TestCase(0, 2200, 0)]
    public void Cookies_and_passes_expire(int msBeforeEcho, int msBeforeSetup, int images)
    {
        using var rig = new ReceiverRig();
        var sender = rig.Stranger();
        var echo = sender.GetChallenge().Echo();
        rig.Pass(msBeforeEcho);
        sender.Send(echo.Bytes());
        rig.Pass(msBeforeSetup);
        sender.Send(sender.Setup.Bytes());

        Assert.That(rig.Inbox.Opened, Has.Count.EqualTo(images));
    }

    [TestCase(32 * 1024, 1408, 0)]
    [TestCase(100_000, 1408, 0)]
    [TestCase(int.MinValue, 1408, 0)]
    [TestCase(65_536, 32, 0)]
    [TestCase(65_536, 1400, 0)]
    [TestCase(65_536, 65_536, 0)]
    [TestCase(65_536, 16_416, 0, Description = "an MTU above our window")]
    [TestCase(65_536, 1408, 8)]
    [TestCase(65_536, 1408, -32)]
    [TestCase(65_536, 1408, 65_536)]
    public void An_illegal_setup_is_dropped_and_does_not_block_a_good_one(int termLength, int mtu, int termOffset)
    {
        using var rig = new ReceiverRig(options => options with { WindowLength = 16_384 });
        var sender = rig.Stranger();
        sender.Send((sender.Setup with { TermLength = termLength, Mtu = mtu, TermOffset = termOffset }).Bytes());
        Assert.That(sender.Heard(), Is.Empty);
        Assert.That(rig.Counters.IllegalSetups, Is.EqualTo(1));

        sender.Join();
        Assert.That(rig.Inbox.Opened, Has.Count.EqualTo(1));
    }

    [Test]
    public void Another_stream_gets_no_answer()
    {
        using var rig = new ReceiverRig();
        var sender = rig.Stranger();
        sender.Setup = sender.Setup with { StreamId = 5 };
        sender.Send(sender.Setup.Bytes());
        sender.Send(sender.Heartbeat(0));

        Assert.That(sender.Heard(), Is.Empty);
        Assert.That(rig.Counters.UnknownStreamFrames, Is.EqualTo(2));
    }

    [TestCase(64 * 1024, 32 * 1024)]
    [TestCase(1 << 30, 128 * 1024)]
    public void The_window_is_our_own_but_never_over_half_a_term(int termLength, int window)
    {
        using var rig = new ReceiverRig();
        var sender = rig.Stranger();
        sender.Setup = sender.Setup with { TermLength = termLength };
        sender.Join();

        Assert.That(sender.Heard()[^1].As<StatusFrame>().Window, Is.EqualTo(window));
    }

    [Test]
    public void Unknown_data_draws_a_request_for_setup_once_a_second_and_an_end_of_stream_draws_none()
    {
        using var rig = new ReceiverRig();
        var sender = rig.Stranger();
        sender.Send(sender.Heartbeat(0, DataHeader.EndOfStream));
        Assert.That(sender.Heard(), Is.Empty);

        for (var i = 0; i < 25; i++)
        {
            sender.Send(sender.Heartbeat(64));
            rig.Pass(100);
        }
        var requests = sender.Heard().Of<StatusFrame>(FrameType.Status).Select(s => (s.Header.Flags, s.TermOffset, s.Window));
        Assert.That(requests, Is.EqualTo(Enumerable.Repeat((StatusFrame.SendSetup, 0, 0), 3)));
    }

    [Test]
    public void A_valid_echo_draws_a_request_for_the_setup_that_it_admits()
    {
        using var rig = new ReceiverRig();
        var sender = rig.Stranger();
        sender.Send(sender.GetChallenge().Echo().Bytes());

        Assert.That(sender.Heard().Single().As<StatusFrame>().Header.Flags, Is.EqualTo(StatusFrame.SendSetup));
    }

    [Test]
    public void One_host_may_have_only_so_many_images_that_are_not_kept()
    {
        using var rig = new ReceiverRig(options => options with { MaxPendingPerAddress = 2 });
        rig.Inbox.Keeps = false;
        rig.Joined(1);
        rig.Joined(2);
        var third = rig.Joined(3);
        rig.Joined(4, host: 2);
        Assert.That(rig.Inbox.Opened.Select(image => image.SessionId), Is.EqualTo([1, 2, 4]));
        Assert.That(rig.Counters.RefusedPerAddress, Is.EqualTo(1));

        rig.Inbox.Opened[0].Keep();
        third.Send(third.Setup.Bytes());
        Assert.That(rig.Inbox.Opened[^1].SessionId, Is.EqualTo(3));
    }

    [Test]
    public void One_host_cannot_use_up_the_passes()
    {
        using var rig = new ReceiverRig(options => options with { MaxPendingPerAddress = 2 });
        for (var session = 0; session < 50; session++)
        {
            var hoarder = rig.Stranger(session);
            hoarder.Send(hoarder.GetChallenge().Echo().Bytes());
        }
        rig.Joined(host: 2);

        Assert.That(rig.Counters.RefusedPerAddress, Is.EqualTo(48));
        Assert.That(rig.Inbox.Opened, Has.Count.EqualTo(1));
    }

    [Test]
    public void A_full_receiver_admits_the_next_sender_to_a_clean_slot_once_one_closes()
    {
        using var rig = new ReceiverRig(options => options with { MaxImages = 1 });
        var first = rig.Joined(1);
        first.Send(first.Data(0, [1], DataHeader.Begin));
        first.Send(first.Data(128, [2]));
        var second = rig.Joined(2);
        Assert.That(rig.Counters.RefusedAtCapacity, Is.EqualTo(1));

        first.Send(first.Heartbeat(192, DataHeader.EndOfStream | DataHeader.Revoked));
        second.Send(second.Setup.Bytes());
        second.Send(second.Heartbeat(192));
        second.Send([.. second.Data(0, [3], DataHeader.End), .. second.Data(64, [4])]);
        first.Send(first.Data(128, [5]));

        Assert.That(rig.Inbox.Opened.Select(image => image.Slot), Is.EqualTo([0, 0]));
        Payload.AreSame(rig.Inbox.Messages, [[4]]);
    }

    [Test]
    public void An_image_that_is_not_kept_expires_however_lively_it_is()
    {
        using var rig = new ReceiverRig();
        rig.Inbox.Keeps = false;
        var sender = rig.Joined();
        rig.Pass(4990);
        sender.Send(sender.Data(0, [1]));
        Assert.That(rig.Inbox.Ends, Is.Empty);

        rig.Pass(20);
        Assert.That(rig.Inbox.Ends, Is.EqualTo([ImageEnd.NotKept]));
    }

    [Test]
    public void A_session_takes_data_only_from_the_address_that_opened_it()
    {
        using var rig = new ReceiverRig();
        var sender = rig.Joined();
        var other = rig.Stranger();
        other.Send(other.Data(0, [1]));
        other.Send(other.Heartbeat(0, DataHeader.EndOfStream | DataHeader.Revoked));
        sender.Send(sender.Data(0, [2]));

        Payload.AreSame(rig.Inbox.Messages, [[2]]);
        Assert.That(rig.Inbox.Ends, Is.Empty);
    }
}
