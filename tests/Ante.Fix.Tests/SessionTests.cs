using System.Text;

namespace Ante.Fix.Tests;

public class SessionTests : VenueTests
{
    [Test]
    public void A_refused_logon_changes_nothing_even_if_it_asks_for_a_reset()
    {
        Rest();
        F1.LogOut();
        var thief = Venue.Add("F1", F1.Password);
        foreach (var fault in new[] { "554=guess", "554=", "553=F2", "49=NOBODY 553=", "56=OTHER", "8=FIX.4.2", "108=0", "98=1" })
        {
            Assert.That(thief.TryLogOn($"141=Y {fault}"), Is.False, fault);
            Assert.That(thief.SessionMessages[^1].Get(58), Does.Contain("must be").Or.Contain("wrong Username or Password"));
        }

        thief.SessionMessages.Clear();
        Assert.That(thief.TryLogOn("554=guess"), Is.False);
        thief.Connect();
        thief.Send("5", "");
        Venue.Until(() => !thief.IsConnected);
        Assert.That(thief.SessionMessages, Is.Empty);

        F1.LogOn();
        F1.ExpectNoMore();
        Assert.That(F1.SessionMessages.Select(message => message.Type()), Has.None.AnyOf("2", "4"));
        Assert.That(thief.TryLogOn("141=Y"), Is.False);
        F1.ExpectNoMore();
    }

    [Test]
    public void No_password_reaches_the_log_or_the_disk()
    {
        F1.LogOut();
        Assert.That(F1.TryLogOn("49=bad\nname"), Is.False);
        Assert.That(F1.TryLogOn("52=20010101-00:00:00"), Is.False);
        Assert.That(F1.TryLogOn("141=maybe"), Is.False);
        F1.LogOn("141=Y");
        Rest();
        Venue.Kill();
        var stored = Directory.GetFiles(Venue.Folder).Select(path => Encoding.Latin1.GetString(File.ReadAllBytes(path)));
        Assert.That(stored.Concat(Venue.Log).Count(text => text.Contains(F1.Password)), Is.Zero);
        Assert.That(Venue.Log, Has.None.Contain("\n"));
    }

    [Test]
    public void A_changed_password_ends_the_connection_and_loses_no_report()
    {
        Rest();
        Venue.Administer(database => new Logins(database).Rotate("F1"));
        Venue.Until(() => !F1.IsConnected);
        Assert.That(F1.TryLogOn(), Is.False);
        Venue.Administer(database =>
        {
            new Logins(database).Revoke("F1");
            return 0;
        });
        Assert.That(F1.TryLogOn($"554={new string('-', 64)}"), Is.False);
        Venue.Script("F2 sell s1 PT 10@9.00");
        F1.Password = Venue.Administer(database => new Logins(database).Rotate("F1"));
        F1.LogOn();
        F1.Expect("150=F 39=2");
    }

    [TestCase("8=FIX.4.4|9=99999999|", "no whole FIX message")]
    [TestCase("GET / HTTP/1.1", "no whole FIX message")]
    [TestCase("8=FIX.4.4|9=123456789012345|", "BodyLength")]
    [TestCase("8=FIX.4.4|9=3|x=|10=1|", "not a sound Logon")]
    public void What_is_not_FIX_is_hung_up_on(string start, string words)
    {
        using var stranger = new Firm(Venue, "X", "");
        stranger.Connect();
        stranger.Write(start.Replace('|', '\u0001') + new string('x', Limits.MessageLength));
        Venue.UntilLogged(words);
        F1.ExpectNoMore();
    }

    [Test]
    public void Silent_connections_cannot_keep_a_firm_out()
    {
        var crowd = Enumerable.Range(0, Limits.Strangers + 1).Select(_ => new Firm(Venue, "X", "")).ToList();
        crowd.ForEach(stranger => stranger.Connect());
        Venue.UntilLogged("have not logged on");
        Venue.LogOn("F2", "F2").ExpectNoMore();
        Venue.Exchange.Time.Elapsed += Limits.LogonTime;
        Venue.UntilLogged("no Logon came");
        crowd.ForEach(stranger => stranger.Dispose());
    }

    [Test]
    public void A_garbled_message_is_asked_for_again()
    {
        var number = F1.NextOut;
        F1.Drop();
        F1.Order("a", "38=1 44=9");
        F1.LogOn();
        F1.Expect("150=0 11=a");
        F1.Write(F1.Stamped("0", F1.NextOut++, "").ConstructString().Replace("ANTE", "ANTI"));
        F1.Order("b", "38=2 44=9");
        F1.Expect("150=0 11=b");
        Assert.That(F1.SessionMessages.Find(message => message.Type() == "2").GetNumber(7), Is.EqualTo(number));
        Assert.That(Venue.Resting("PT"), Is.EqualTo(new[] { "1@9.00", "2@9.00" }));
    }

    [Test]
    public void A_logout_beyond_a_gap_does_not_pass_over_an_order()
    {
        F1.Drop();
        F1.Order("a", "38=1 44=9");
        F1.Connect();
        F1.Send("A", $"98=0 108=300 554={F1.Password}");
        F1.Send("5", "");
        Venue.Turn(5);
        F1.LogOn();
        F1.Expect("150=0 11=a");
    }

    [Test]
    public void Messages_beyond_a_gap_are_limited()
    {
        F1.NextOut += 1;
        for (var sent = 0; sent <= Limits.MessagesAhead; sent++)
        {
            F1.Write(F1.Stamped("0", F1.NextOut, "").ConstructString());
            if (sent % 50 == 0)
                Venue.Turn();
        }

        Venue.Turn(20);
        Assert.That(Venue.Log, Has.One.Contain("beyond a gap"));
    }

    [Test]
    public void A_long_resend_comes_whole_and_in_order()
    {
        const int count = 1100;
        for (var order = 0; order < count; order++)
        {
            F1.Order($"o{order}", "38=0 44=9");
            F1.Read();
            if (order % 50 == 0)
                Venue.Turn();
        }

        Venue.Until(() => F1.Reports.Count == count);
        var firstTime = F1.Reports.ConvertAll(report => report.Get(17));
        Venue.Restart();
        F1.NextIn = 1;
        F1.LogOn();
        Venue.Until(() => F1.Reports.Count == 2 * count);
        Assert.That(F1.Reports[count..].Select(report => report.Get(17)), Is.EqualTo(firstTime));
        Assert.That(F1.Reports[count..].Select(report => report.Header.Get(43)), Has.All.EqualTo("Y"));
    }

    [Test]
    public void A_firm_that_does_not_read_holds_nobody_up_and_misses_nothing()
    {
        const int count = 2500;
        var (other, id) = (Venue.LogOn("F2", "F2"), new string('x', 4000));
        for (var order = 0; order < count; order++)
        {
            F1.Send("H", $"11={id} 55=PT 54=1 790={order}");
            if (order % 10 == 0)
                Venue.Turn();
        }

        const string waiting = "SELECT id FROM reports WHERE number IS NULL";
        Assert.That(Venue.Administer(database => database.Read(waiting, row => row[0])), Is.Not.Empty);
        other.ExpectNoMore();
        Venue.Until(() => F1.Reports.Count == count);
        Assert.That(F1.Reports.Select(report => (int)report.GetNumber(790)), Is.EqualTo(Enumerable.Range(0, count)));
    }

    [Test]
    public void A_reset_after_a_logout_repeats_nothing_and_loses_nothing()
    {
        Rest();
        F1.LogOut();
        Venue.Script("F2 sell s1 PT 4@9.00");
        Venue.Turn(5);
        F1.LogOn("141=Y");
        Firm.Check(F1.SessionMessages.FindLast(message => message.Type() == "A"), "34=1 141=Y");
        F1.Expect("150=F 14=4 43= 97=");
        F1.ExpectNoMore();
    }

    [Test]
    public void A_reset_after_a_burst_repeats_only_its_end()
    {
        const int count = 800;
        for (var request = 0; request < count; request++)
        {
            F1.Send("H", "11=a 55=PT 54=1");
            if (request % 100 == 0)
                Venue.Turn();
        }

        Venue.Until(() => F1.Reports.Count == count);
        Venue.Turn();
        F1.LogOn("141=Y");
        F1.Order("a", "38=1 44=9");
        Venue.Until(() => F1.Reports[^1].Get(150) == "0");
        Assert.That(F1.Reports.Count(report => report.Header.IsSet(97)), Is.InRange(1, count - 499));
    }

    [Test]
    public void A_reset_after_a_crash_brings_what_the_firm_may_lack_as_a_possible_resend()
    {
        F1.AnswersTestRequests = false;
        var acknowledgement = Rest();
        Venue.Script("F2 sell s1 PT 4@9.00");
        Venue.Turn(5);
        F1.Drop();
        F1.LogOn("141=Y");
        F1.Expect($"150=0 97=Y 17={acknowledgement.Get(17)}");
        F1.Expect("150=F 97=Y 14=4");
        F1.ExpectNoMore();
    }
}
