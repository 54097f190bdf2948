namespace Ante.Cluster.Tests;

public class FailoverTests
{
    [Test]
    public void A_follower_names_the_leader_and_a_client_goes_there()
    {
        using var cluster = new TestCluster();
        var follower = (cluster.StartAll() % 3) + 1;
        cluster.Until(() => cluster.RefusalAt(follower).Contains($"the leader is {cluster.Addresses[cluster.WaitForAll() - 1]};"));

        var firm = cluster.Connect("F1", follower);
        firm.Buy("o1");
        cluster.Until(() => firm.IsSettled);
        Assert.That(firm.Of(MessageType.OrderBooked), Has.Count.EqualTo(1));
    }

    [TestCase(3)]
    [TestCase(5)]
    public void Commands_apply_once_and_in_order_while_a_minority_of_leaders_is_lost(int nodes)
    {
        using var cluster = new TestCluster(nodes);
        var firm = cluster.Connect("F1", cluster.StartAll());
        for (var round = 0; round <= nodes / 2; round++)
        {
            var leader = cluster.WaitForAll();
            for (var order = 0; order < 100; order++)
                firm.Buy($"o{round}-{order}");
            firm.Session.Poll();
            if (round < nodes / 2)
                cluster.Kill(leader);
            cluster.Until(() => firm.IsSettled);
        }

        Assert.That(firm.Answered, Is.EqualTo(Enumerable.Range(1, 100 * ((nodes / 2) + 1))));
        Assert.That(firm.Of(MessageType.OrderBooked), Has.Count.EqualTo(firm.Answered.Count));
    }

    [Test]
    public void An_open_window_closes_once_and_a_new_leader_resends_the_old_ones_events()
    {
        using var cluster = new TestCluster();
        var leader = cluster.StartAll();
        var (firm, trader) = (cluster.Connect("F1", leader), cluster.Connect("T1", leader));
        firm.Buy("o1", 10, 2.00m);
        cluster.Until(() => firm.IsSettled);
        trader.Offer(10, 2.00m);
        cluster.Until(() => trader.IsSettled);
        cluster.Kill(leader);

        cluster.Until(() => trader.Of(MessageType.Allocated).Count > 0);
        trader.Offer(10, 2.30m);
        cluster.Until(() => trader.IsSettled);
        Assert.That(trader.Of(MessageType.Allocated).Select(share => AllocatedDecoder.Wrap(share).Size), Is.EqualTo([10]));

        var again = cluster.Connect(cluster.OptionsFor("T1", leader) with { Session = SessionOptions.WatchOnly, NextEventNumber = 1 });
        cluster.Until(() => again.Events.Count >= trader.Events.Count);
        Assert.That(again.Events, Is.EqualTo(trader.Events));
    }

    [Test]
    public void Time_does_not_run_backward_under_a_leader_whose_clock_is_behind()
    {
        using var cluster = new TestCluster();
        cluster.Start(1, options => options with { Time = new Ahead(TimeSpan.FromMinutes(2)) });
        cluster.Start(2);
        cluster.Start(3);
        cluster.WaitForAll();
        cluster.Kill(1);
        var firm = cluster.Connect("F1", cluster.WaitForAll());
        firm.Buy("o1");
        cluster.Until(() => firm.IsSettled);

        using var journal = new LogReader(Log.Journal(cluster[cluster.WaitForAll()].Market), 1);
        var stamps = new List<long>();
        while (journal.TryRead())
            stamps.Add(journal.Current.Stamp.Value);
        Assert.That(stamps, Is.Ordered);
        Assert.That(new Timestamp(stamps[^1]) - new Timestamp(stamps[0]), Is.AtLeast(TimeSpan.FromMinutes(2)));
    }

    [Test]
    public void Without_a_majority_a_command_waits_and_the_client_is_told_why()
    {
        using var cluster = new TestCluster();
        var firm = cluster.Connect("F1", cluster.StartAll());
        var leader = cluster.WaitForAll();
        var others = cluster.Nodes.Where(node => node != leader).ToList();
        others.ForEach(node => cluster.Kill(node));
        firm.Buy("o1");
        cluster.Until(() => firm.Session.WhyWaiting?.Contains("cannot reach a majority") == true);
        Assert.That(firm.Answered, Is.Empty);
        Assert.That(cluster.Node(leader).WhyNotReady, Is.EqualTo("no leader"));

        cluster.Start(others[0]);
        cluster.Until(() => firm.IsSettled);
        Assert.That(firm.Answered, Is.EqualTo([1]));
    }

    [Test]
    public void A_leader_whose_market_hangs_gives_way()
    {
        using var cluster = new TestCluster();
        var hang = new TaskCompletionSource();
        cluster.Start(1, options => options with
        {
            Monitoring = new() { StuckAfter = TimeSpan.FromSeconds(1) },
            BeforeCommand = command => hang.Task.Wait(Schema.TypeOf(command.Message) == MessageType.NewOrder ? Timeout.Infinite : 0),
        });
        try
        {
            cluster.Start(2);
            cluster.Start(3);
            var firm = cluster.Connect("F1", cluster.WaitForAll());
            firm.Buy("o1");
            cluster.Until(() => firm.IsSettled);
            Assert.That(firm.Answered, Is.EqualTo([1]));
        }
        finally
        {
            hang.SetResult();
        }
    }

    [Test]
    public void A_session_that_does_not_resume_ends_and_the_programs_next_client_finds_the_new_leader()
    {
        using var cluster = new TestCluster();
        var leader = cluster.StartAll();
        var options = cluster.OptionsFor("F1", leader) with { ReconnectTimeout = TimeSpan.Zero };
        var first = cluster.Connect(options);
        cluster.Kill(leader);
        cluster.Until(() => first.Session.WhyEnded is not null);
        Assert.That(cluster.Connect(options).Session.WhyEnded, Is.Null);
    }

    [Test]
    public void A_client_that_is_given_other_servers_passes_over_one_that_is_down()
    {
        using var cluster = new TestCluster();
        cluster.Start(1);
        cluster.Start(2);
        Assert.That(cluster.Connect(cluster.OptionsFor("F1", 3) with { OtherServers = [cluster.Addresses[1]] }).Session.IsConnected);
    }

    [Test]
    public void A_wrong_key_is_refused_in_the_leaders_words()
    {
        using var cluster = new TestCluster();
        var options = cluster.OptionsFor("F1", (cluster.StartAll() % 3) + 1) with { Key = MemberKey.Generate(new MemberName("F1")) };
        Assert.That(cluster.Connect(options).Session.WhyEnded, Does.EndWith("unknown member or wrong key"));
    }

    private sealed class Ahead(TimeSpan by) : TimeProvider
    {
        public override DateTimeOffset GetUtcNow() => base.GetUtcNow() + by;
    }
}
