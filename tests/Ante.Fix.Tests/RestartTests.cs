using Microsoft.Data.Sqlite;

namespace Ante.Fix.Tests;

public class RestartTests : VenueTests
{
    [Test]
    public void A_kill_after_any_turn_loses_and_doubles_nothing([Range(0, 9)] int turns)
    {
        var copy = Venue.LogOn("COPY", isDropCopy: true);
        Venue.Script("F2 sell s1 PT 3@9.00\nF2 sell s2 PT 4@9.01");
        F1.Order("a", "38=10 44=9");
        F1.Replace("b", "a", "38=9 44=9.01");
        Venue.Turn(turns);
        Venue.Restart();
        F1.LogOn();
        copy.LogOn();
        foreach (var report in new[] { "150=0 11=a", "150=F 14=3", "150=5 11=b 151=6", "150=F 14=7 151=2 6=9.00571429" })
            copy.Expect($"17={F1.Expect(report).Get(17)}");
        F1.ExpectNoMore();
        Assert.That(Venue.Resting("PT"), Is.EqualTo(new[] { "2@9.01" }));
    }

    [Test]
    public void An_order_that_the_exchange_crashed_on_is_entered_once([Range(1, 2)] int turns)
    {
        F1.Order("a", "38=10 44=9");
        Venue.Turn(turns);
        Venue.Exchange.Restart();
        F1.Expect("150=0 11=a");
        F1.ExpectNoMore();
        Assert.That(Venue.Resting("PT"), Is.EqualTo(new[] { "10@9.00" }));
    }

    [Test]
    public void While_the_exchange_is_down_orders_are_refused_and_cancels_wait()
    {
        Rest();
        Venue.Exchange.Crash();
        Venue.UntilLogged("not connected");
        F1.Order("n", "38=1 44=9");
        F1.Expect("150=8 103=2");
        F1.Replace("r", "a", "38=1 44=9");
        F1.Expect("35=9 434=2 39=0");
        F1.Cancel("c", "a");
        F1.Expect("150=6 11=c");

        Venue.Restart();
        Venue.Exchange.Restart();
        F1.LogOn();
        F1.Expect("150=4 11=c 41=a");
    }

    [Test]
    public void Requests_that_wait_are_limited()
    {
        Rest();
        Venue.Exchange.Crash();
        for (var cancel = 0; cancel <= Limits.Requests; cancel++)
        {
            F1.Cancel($"c{cancel}", "a");
            if (cancel % 40 == 0)
                Venue.Turn();
        }

        Venue.Until(() => F1.Reports[^1].Type() == "9");
        Firm.Check(F1.Reports[^1], $"11=c{Limits.Requests} 102=2");
    }

    [Test]
    public void A_ClOrdID_that_expired_while_the_gateway_was_down_can_be_used_at_once()
    {
        Rest();
        Venue.Kill();
        Venue.Script("start-day 2029-01-03");
        F1.Order("a", "38=4 44=9");
        Venue.Restart();
        F1.LogOn();
        F1.Expect("150=C 11=a");
        F1.Expect("150=0 11=a 38=4");
    }

    [Test]
    public void An_order_that_an_outage_held_up_is_refused()
    {
        F1.Order("a", "38=10 44=9");
        Venue.Turn();
        Venue.Kill();
        Venue.Exchange.Time.Elapsed += TimeSpan.FromMinutes(1);
        Venue.Restart();
        F1.LogOn();
        F1.Expect("150=8 103=8 11=a");
        F1.Order("b", $"38=10 44=9 43=Y 122={DateTime.UtcNow.AddMinutes(-2):yyyyMMdd-HH:mm:ss}");
        F1.Expect("150=8 103=8 11=b");
        Assert.That(Venue.Resting("PT"), Is.Empty);
    }

    [Test]
    public void An_unsent_order_outlives_another_programs_use_of_the_key()
    {
        var id = Rest().Get(37);
        F1.Order("b", "38=2 44=8");
        Venue.Turn();
        Venue.Kill();
        Venue.Script($"F1 replace {id} 7@8.50");
        Venue.Restart();
        F1.LogOn();
        F1.Expect("150=D 11=a 38=7 44=8.5");
        F1.Expect("150=0 11=b");
        Assert.That(Venue.Resting("PT"), Is.EqualTo(new[] { "7@8.50", "2@8.00" }));
    }

    [Test]
    public void A_trade_in_a_series_listed_meanwhile_is_reported_by_its_symbol()
    {
        var copy = Venue.LogOn("COPY", isDropCopy: true);
        Venue.Kill();
        Venue.Script("class NEW model=price-time kind=share ticks=0.01\nseries NEW\nF2 sell s NEW 5@3.00\nF1 buy own NEW 5@3.00");
        Venue.Restart();
        copy.LogOn();
        copy.Expect("150=F 55=NEW 37=own 39=2");
        copy.ExpectNoMore();
    }

    [Test]
    public void A_stop_logs_firms_out_and_is_no_disconnect()
    {
        Venue.Script("operator protect on-disconnect=all member=F1");
        Rest();
        Venue.Gateway.LogFirmsOut();
        Venue.Until(() => F1.SessionMessages[^1].Type() == "5");
        F1.LogOut();
        Venue.Gateway.LeaveExchange();
        Venue.Restart();
        F1.LogOn("141=Y");
        F1.ExpectNoMore();
        Assert.That(Venue.Resting("PT"), Is.EqualTo(new[] { "10@9.00" }));
    }

    [Test]
    public void A_good_till_cancelled_order_outlives_the_history_that_is_pruned()
    {
        Rest("59=1");
        F1.Order("done", "38=1 44=9 59=3");
        F1.Expect("150=0");
        F1.Expect("150=4");
        Venue.Script("F2 sell s1 PT 4@9.00");
        F1.Expect("150=F 14=4");
        F1.LogOut();
        Venue.Kill();
        Venue.Exchange.Time.Elapsed += Limits.History + TimeSpan.FromHours(1);
        Venue.Script("start-day 2029-01-10\nF2 sell s2 PT 6@9.00");
        Venue.Restart();
        F1.LogOn();
        F1.Expect("150=F 11=a 14=10 39=2");
        F1.Send("H", "11=done 55=PT 54=1");
        F1.Expect("150=I 103=5");
        Assert.That(Venue.Administer(database => database.Read("SELECT id FROM reports", row => row[0])), Has.Count.EqualTo(2));
    }

    [Test]
    public void A_database_that_cannot_be_used_is_refused_and_left_as_it_is()
    {
        Venue.Kill();
        var path = Path.Combine(Venue.Folder, Database.FileName);
        using (var connection = new SqliteConnection($"Data Source={path};Pooling=false"))
        {
            connection.Open();
            using var command = new SqliteCommand("PRAGMA user_version = 2", connection);
            command.ExecuteNonQuery();
        }

        Assert.That(Venue.Restart, Throws.TypeOf<IOException>().With.Message.Contain("its format is 2"));
        File.WriteAllText(path, "some other file");
        Assert.That(Venue.Restart, Throws.TypeOf<IOException>().With.Message.Contain("not a database"));
        Assert.That(File.ReadAllText(path), Is.EqualTo("some other file"));
    }
}
