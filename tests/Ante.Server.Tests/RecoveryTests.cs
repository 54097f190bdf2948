using Ante.Market;
using Ante.Market.Events;

namespace Ante.Server.Tests;

public class RecoveryTests
{
    private const string FirstSegment = "journal/0000000001.journal";

    [Test]
    public void No_event_leaves_before_its_input_is_on_the_disk_and_a_failing_disk_answers_nothing()
    {
        using var exchange = new TestExchange();
        var firm = exchange.LogOn("F1");
        ((FakeDisk)exchange.Disk).Fault = "No space left on device";
        firm.Order("o1", Side.Buy, 5, null);
        _ = firm.Poll() + exchange.Server.Gateway.DoWork();

        Assert.That(() => exchange.Server.Journal.DoWork(), Throws.TypeOf<IOException>());
        _ = exchange.Server.Market.DoWork() + exchange.Server.Publisher.DoWork() + firm.Poll();
        Assert.That(firm.Events, Is.Empty);
    }

    [Test]
    public void Inputs_that_wait_together_are_committed_with_one_write_and_one_sync()
    {
        using var exchange = new TestExchange();
        var (firm, disk) = (exchange.LogOn("F1"), (FakeDisk)exchange.Disk);
        for (var order = 0; order < 10; order++)
        {
            firm.Order($"o{order}", Side.Buy, 1, 1.00m);
            _ = firm.Poll() + exchange.Server.Gateway.DoWork();
        }

        var before = disk.ChangesUntilCrash;
        Assert.That((exchange.Server.Journal.DoWork(), before - disk.ChangesUntilCrash), Is.EqualTo((10, 2L)));
    }

    [Test]
    public void A_window_carries_on_through_a_restart_and_time_never_runs_backward([Values] bool isCleanStop)
    {
        using var exchange = new TestExchange();
        var (firm, trader) = (exchange.LogOn("F1"), exchange.LogOn("T1"));
        firm.Order("o1", Side.Sell, 5, 2.20m);
        exchange.Run();
        trader.Order("t1", Side.Buy, 5, 2.20m);
        exchange.Run();
        if (isCleanStop)
            exchange.Stop();

        exchange.Time.Start -= TimeSpan.FromDays(400);
        exchange.Restart();
        var closesAt = ClaimedDecoder.Wrap(trader.Events[0]).ClosesAt;
        Assert.That((closesAt - exchange.Server.Clock.StampAt(exchange.Server.Clock.NowNs)).TotalSeconds, Is.InRange(4.9, 5));
        exchange.Run(seconds: 6);
        Assert.That(Schema.HeaderOf(trader.Of(MessageType.Allocated).Single()).Time, Is.EqualTo(closesAt));
    }

    [Test]
    public void A_torn_tail_is_cut_and_reported()
    {
        using var exchange = Traded(orders: 3);
        var end = new JournalSurvey(Log.Journal(exchange.Disk), 0).End!.Value.Offset;
        Overwrite(exchange, FirstSegment, end, 1, 2, 3, 4, 5);
        exchange.Restart();
        exchange.Restart();
        Assert.That(exchange.Reports, Is.EqualTo(new[] { $"{FirstSegment}, offset {end}: cut a torn tail of 5 bytes" }));
        Assert.That(BidSize(exchange), Is.EqualTo(53));
    }

    [Test]
    public void A_changed_byte_in_any_answered_input_refuses_the_start_and_names_the_file_and_offset()
    {
        using var exchange = Traded(orders: 3);
        using var reader = new LogReader(Log.Journal(exchange.Disk), 1);
        List<(long Start, int Length)> records = [(0, 32)];
        while (reader.TryRead())
            records.Add((reader.Position.Offset, Record.Size + reader.Current.Length));

        // The last is the logout, of which no event tells.
        foreach (var (start, length) in records[..^1])
        {
            for (var at = start; at < start + length; at += 7)
            {
                Flip(exchange, FirstSegment, at);
                Assert.That(
                    () => exchange.Restart(),
                    Throws.TypeOf<StorageException>().With.Message.StartsWith($"{FirstSegment}, offset "),
                    $"{at}");
                Flip(exchange, FirstSegment, at);
            }
        }

        Flip(exchange, FirstSegment, records[3].Start + 9);
        Assert.That(
            () => Verification.Of(exchange.Disk),
            Throws.TypeOf<StorageException>().With.Message.StartsWith($"{FirstSegment}, offset {records[3].Start}:"));
        Flip(exchange, FirstSegment, records[3].Start + 9);
        exchange.Restart();
        Assert.That(BidSize(exchange), Is.EqualTo(53));
    }

    [TestCase("journal/0000000003.journal", "journal/0000000003.journal, offset 0: the segment is missing")]
    [TestCase("journal/0000000001.journal", "Restore the earlier segments")]
    public void A_missing_segment_refuses_the_start(string name, string words)
    {
        using var exchange = Traded(orders: 40, new() { SegmentLength = 1024 });
        exchange.Disk.Delete(name);
        Assert.That(() => exchange.Restart(), Throws.TypeOf<StorageException>().With.Message.Contains(words));
    }

    [Test]
    public void A_damaged_header_is_blamed_on_its_own_segment([Values(1, 2)] int fromEnd)
    {
        using var exchange = Traded(orders: 40, new() { SegmentLength = 1024 });
        var name = exchange.Disk.List("journal").ToList()[^fromEnd];
        Flip(exchange, name, 18);
        Assert.That(() => exchange.Restart(), Throws.TypeOf<StorageException>().With.Message.StartsWith($"{name}, offset 0:"));
    }

    [Test]
    public void A_journal_that_lost_answered_inputs_starts_only_if_the_loss_is_accepted([Values] bool wasSynced)
    {
        using var exchange = Traded(orders: 40, new() { SegmentLength = 1024, Sync = wasSynced ? SyncMode.Disk : SyncMode.Os });
        var history = StoredEvents.Find(Log.Events(exchange.Disk), 0, long.MaxValue).Last;
        Log.Journal(exchange.Disk).DeleteAfter(3);
        Assert.That(() => exchange.Restart(), Throws.TypeOf<StorageException>().With.Message.EndsWith("with --accept-loss."));
        Assert.That(StoredEvents.Find(Log.Events(exchange.Disk), 0, long.MaxValue).Last, Is.EqualTo(history));

        exchange.Options = exchange.Options with { AcceptsLoss = true };
        exchange.Restart();
        Assert.That(exchange.Reports.Single(), Does.EndWith("were answered but are lost"));
        Assert.That(BidSize(exchange), Is.InRange(51, 89));
    }

    [Test]
    public void Verifying_finds_a_hole_in_the_newest_events_and_a_start_fills_it()
    {
        using var exchange = Traded(orders: 10);
        Flip(exchange, "events/0000000001.events", 2000);
        Assert.That(() => Verification.Of(exchange.Disk), Throws.TypeOf<StorageException>().With.Message.EndsWith("makes them again."));
        exchange.Restart();
        Assert.That(Verification.Of(exchange.Disk).Commands, Is.GreaterThan(10));
    }

    [Test]
    public void Verifying_says_so_when_a_snapshot_is_pruned_meanwhile()
    {
        using var exchange = new TestExchange();
        exchange.Stop();
        var (disk, opens) = ((FakeDisk)exchange.Disk, 0);
        disk.BeforeOpen = name =>
        {
            if (name.EndsWith(".snapshot", StringComparison.Ordinal) && ++opens == 2)
                disk.Delete(name);
        };
        Assert.That(() => Verification.Of(disk), Throws.TypeOf<StorageException>().With.Message.Contains("was pruned"));
    }

    [Test]
    public void A_damaged_snapshot_is_passed_over_for_the_one_before_it_and_lost_events_are_made_again()
    {
        using var exchange = Traded(orders: 3);
        exchange.Restart();
        exchange.Stop();
        exchange.Restart();
        Trade(exchange, 4, "p");
        exchange.Stop();

        var newest = SnapshotFolder.NameOf(new SnapshotFolder(exchange.Disk).All()[0]);
        Flip(exchange, newest, 200);
        using (var events = exchange.Disk.Open("events/0000000001.events", FileAccess.ReadWrite))
            events.Length -= 300;
        Assert.That(
            () => Verification.Of(exchange.Disk),
            Throws.TypeOf<StorageException>().With.Message.EqualTo($"{newest}: the snapshot is damaged"));

        exchange.Restart();
        var firm = exchange.Add(new TestMember(exchange.OptionsFor("F1") with { NextEventNumber = 1 }));
        exchange.Run();
        Assert.That(exchange.Reports[^1], Is.EqualTo($"{newest}: the snapshot is damaged, so it is passed over"));
        Assert.That((BidSize(exchange), firm.Answers.Length), Is.EqualTo((57L, 7)));
    }

    [Test]
    public void Snapshots_come_on_command_and_on_schedule_and_a_start_replays_only_what_follows()
    {
        using var exchange = new TestExchange(options: new() { SnapshotInterval = TimeSpan.FromSeconds(2) });
        var snapshots = new SnapshotFolder(exchange.Disk);
        Trade(exchange, 5, "o");
        exchange.LogOn("F2").Client.TrySend(new RequestSnapshotEncoder(new byte[16]).Encoded);
        exchange.Run();
        Assert.That(snapshots.All(), Is.Empty);

        exchange.LogOn("operator").Client.TrySend(new RequestSnapshotEncoder(new byte[16]).Encoded);
        exchange.Run();
        Assert.That(snapshots.All(), Has.Count.EqualTo(1));

        Trade(exchange, 5, "p");
        exchange.Run(seconds: 7);
        Assert.That(snapshots.All(), Has.Count.EqualTo(2), "nothing has happened since the second");

        Trade(exchange, 2, "q");
        exchange.Restart();
        Assert.That((exchange.Server.CommandsReplayed, BidSize(exchange)), Is.EqualTo((3L, 62L)), "two orders and the restart itself");
    }

    [Test]
    public void A_snapshot_that_cannot_be_written_is_reported_and_trading_goes_on()
    {
        using var exchange = new TestExchange(options: new() { SnapshotInterval = TimeSpan.FromSeconds(1) });
        ((FakeDisk)exchange.Disk).Fault = "No space left on device";
        exchange.Run(seconds: 1.5);
        ((FakeDisk)exchange.Disk).Fault = null;
        Trade(exchange, 1, "o");
        Assert.That((exchange.Reports.Single(), BidSize(exchange)), Is.EqualTo(("no snapshot was written: No space left on device", 51L)));
    }

    [Test]
    public void Trading_goes_on_when_there_is_no_memory_for_a_snapshot()
    {
        using var exchange = new TestExchange(options: new() { SnapshotInterval = TimeSpan.FromSeconds(1) });
        ((FakeDisk)exchange.Disk).BeforeOpen = _ => throw new InsufficientMemoryException("no memory");
        exchange.Run(seconds: 1.5);
        Trade(exchange, 1, "o");
        Assert.That((exchange.Reports.Single(), BidSize(exchange)), Is.EqualTo(("no snapshot was written: no memory", 51L)));
    }

    [Test]
    public void Changed_settings_change_what_follows_and_never_the_replay()
    {
        using var exchange = Traded(orders: 0);
        exchange.Options = exchange.Options with { Limits = new MarketLimits { Orders = 8, ReservedOrders = 0, Claims = 8 } };
        exchange.Restart();
        Assert.That(Trade(exchange, 5, "o").Answers[^1], Is.EqualTo("5 Full"));

        exchange.Options = exchange.Options with { Limits = exchange.Options.Limits with { Orders = 3 } };
        Assert.That(() => exchange.Restart(), Throws.TypeOf<StorageException>().With.Message.StartsWith("the settings are too small"));

        exchange.Options = exchange.Options with { Limits = TestExchange.Small, RateLimit = 2 };
        exchange.Restart();
        Assert.That(Trade(exchange, 3, "p").Answers, Is.EqualTo(new[] { "6", "7", "8 RateLimited" }));
        Assert.That((BidSize(exchange), Verification.Of(exchange.Disk).ReplayedFrom), Is.EqualTo((56L, 0L)));
    }

    [Test]
    public void An_input_that_throws_is_named_and_can_be_skipped_on_the_record()
    {
        using var exchange = new TestExchange(options: new() { BeforeCommand = ThrowOn("poison") });
        var firm = exchange.LogOn("F1");
        Array.ForEach(["before", "poison", "after"], id => firm.Order(id, Side.Buy, 1, 2.00m));
        Assert.That(() => exchange.Run(), Throws.InvalidOperationException);

        var refusal = Assert.Throws<StorageException>(() => exchange.Restart()).Message;
        Assert.That(refusal, Does.Match(@"input \d+\.2 \(NewOrder 2 from F1\) stops the market: planted\. It was never answered"));
        var place = InputPlace.Parse(refusal.Split("--skip ")[1])!.Value;
        Assert.That(() => exchange.Restart(skips: place with { Command = 1 }), Throws.TypeOf<StorageException>());

        exchange.Restart(skips: place);
        exchange.Restart();
        exchange.Run(seconds: 5);
        Assert.That(firm.Answers, Is.EqualTo(new[] { "1", "2 Skipped", "3" }));
        Assert.That((BidSize(exchange), Verification.Of(exchange.Disk).ReplayedFrom), Is.EqualTo((52L, 0L)));
    }

    [Test]
    public void A_skip_that_was_not_needed_is_reported()
    {
        using var exchange = Traded(orders: 1);
        exchange.Restart(skips: new InputPlace(5, 1));
        Assert.That(exchange.Reports.Single(), Is.EqualTo("input 5.1 did not stop the market, so it was not skipped"));
    }

    [Test]
    public void An_input_that_was_answered_cannot_be_skipped()
    {
        using var exchange = Traded(orders: 3);
        exchange.Options = exchange.Options with { BeforeCommand = ThrowOn("o2") };
        var refusal = Assert.Throws<StorageException>(() => exchange.Restart()).Message;
        var place = InputPlace.Parse(refusal.Split("input ")[1].Split(' ')[0])!.Value;
        Assert.That(() => exchange.Restart(skips: place), Throws.TypeOf<StorageException>().With.Message.Contains("It was answered"));
    }

    [TestCase(3, "events/")]
    [TestCase(400, "journal/")]
    public void Rules_that_give_other_events_are_refused_and_history_stays_as_it_was(int orders, string foundIn)
    {
        using var exchange = Traded(orders, new() { SegmentLength = 1 << 20 });
        var (options, history) = (exchange.Options, StoredEvents.Find(Log.Events(exchange.Disk), 0, long.MaxValue).Last);
        exchange.Options = options with { BeforeCommand = ChangeSizeOf("o1") };
        Assert.That(
            () => exchange.Restart(),
            Throws.TypeOf<StorageException>().With.Message.StartsWith(foundIn).And.Message.Contains("stop it cleanly"));

        Assert.That(StoredEvents.Find(Log.Events(exchange.Disk), 0, long.MaxValue).Last, Is.EqualTo(history));
        exchange.Options = options;
        exchange.Restart();
        Assert.That(BidSize(exchange), Is.EqualTo(50 + orders));
    }

    [Test]
    public void Another_version_of_the_rules_starts_only_from_a_clean_stops_snapshot([Values] bool hasLaterInput)
    {
        using var exchange = Traded(orders: 3);
        using (var older = Recovery.Run(exchange.Disk, exchange.Options, []))
        {
            older.Append(RecordKind.Settings, older.LastStamp, (older.Machine.Settings with { RulesVersion = 0 }).ToBytes());
            older.Commit();
            new SnapshotFolder(exchange.Disk).Write(older.Machine, default);
            if (hasLaterInput)
                older.Append(RecordKind.Commands, older.LastStamp, []);
            older.Journal.Commit(SyncMode.Disk);
        }

        if (hasLaterInput)
        {
            Assert.That(() => exchange.Restart(), Throws.TypeOf<StorageException>().With.Message.Contains("by version 0 of the rules"));
            return;
        }

        exchange.Restart();
        Assert.That((BidSize(exchange), Verification.Of(exchange.Disk).ReplayedFrom > 0), Is.EqualTo((53L, true)));
    }

    [Test]
    public void Pruning_leaves_what_a_start_needs_at_every_step()
    {
        using var exchange = Traded(orders: 0, new() { SegmentLength = 1024 });
        for (var run = 0; run < 4; run++)
        {
            exchange.Restart();
            Trade(exchange, 20, $"r{run}-");
            exchange.Stop();
        }

        var unneeded = Pruning.Unneeded(exchange.Disk, keep: 2);
        Assert.That(unneeded.Select(name => name.Split('/')[0]).Distinct(), Is.EqualTo(new[] { "snapshots", "journal", "events" }));
        foreach (var name in unneeded)
        {
            exchange.Disk.Delete(name);
            Assert.That(Verification.Of(exchange.Disk).Snapshots, Is.AtLeast(2));
        }

        exchange.Disk.Delete(SnapshotFolder.NameOf(new SnapshotFolder(exchange.Disk).All()[0]));
        exchange.Restart();
        Assert.That(BidSize(exchange), Is.EqualTo(130));
    }

    [Test]
    public void With_no_sync_a_crash_loses_answered_inputs_and_the_next_start_says_so()
    {
        using var exchange = new TestExchange(options: new() { Sync = SyncMode.None });
        var (firm, server) = (exchange.LogOn("F1"), exchange.Server);
        firm.Order("o1", Side.Buy, 1, 2.00m);
        _ = firm.Poll() + server.Gateway.DoWork() + server.Journal.DoWork() + server.Market.DoWork();
        _ = server.Publisher.DoWork() + firm.Poll();
        exchange.Time.Elapsed += TimeSpan.FromMilliseconds(1);
        server.Publisher.DoWork();
        exchange.Restart();
        exchange.Run(seconds: 5);

        Assert.That((firm.Answers.Length, BidSize(exchange)), Is.EqualTo((1, 50L)));
        Assert.That(exchange.Reports.Single(), Does.Contain("were answered but are lost"));
        Assert.That(firm.Client.WhyEnded, Does.Contain("it has lost its data"));
    }

    /// <summary>A crashed exchange whose customers bid that many contracts at 2.00, one to a record.</summary>
    private static TestExchange Traded(int orders, ServerOptions? options = null)
    {
        var exchange = new TestExchange(options: options);
        Trade(exchange, orders, "o");
        exchange.Crash();
        return exchange;
    }

    private static TestMember Trade(TestExchange exchange, int orders, string prefix)
    {
        var firm = exchange.LogOn("F1");
        for (var order = 0; order < orders; order++)
        {
            firm.Order($"{prefix}{order}", Side.Buy, 1, 2.00m);
            exchange.Run(seconds: 0.001);
        }

        firm.Client.LogOut();
        return firm;
    }

    private static long BidSize(TestExchange exchange) => exchange.Server.Publisher.Feed.Series[0].Bid.Size;

    private static void Overwrite(TestExchange exchange, string name, long at, params byte[] bytes)
    {
        using var file = exchange.Disk.Open(name, FileAccess.ReadWrite);
        file.Write(at, bytes);
    }

    private static void Flip(TestExchange exchange, string name, long at)
    {
        var old = new byte[1];
        using (var file = exchange.Disk.Open(name, FileAccess.Read))
            file.Read(at, old);
        Overwrite(exchange, name, at, (byte)(old[0] ^ 0x10));
    }

    private static bool IsOrder(Envelope command, string id) =>
        NewOrderDecoder.TryWrap(command.Message, out var order) && order.OrderId == new OrderId(id);

    private static Action<Envelope> ThrowOn(string id) => command =>
    {
        if (IsOrder(command, id))
            throw new InvalidOperationException("planted.");
    };

    /// <summary>Stands in for a version whose rules treat that order differently.</summary>
    private static Action<Envelope> ChangeSizeOf(string id) => command =>
    {
        const int sizeAt = 56;
        if (IsOrder(command, id))
            System.Runtime.CompilerServices.Unsafe.AsRef(in command.Message[sizeAt])++;
    };
}
