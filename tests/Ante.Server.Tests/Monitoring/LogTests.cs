using System.Text.Json;

namespace Ante.Server.Tests.Monitoring;

public class LogTests
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(60);

    [Test]
    public void A_session_is_logged_from_logon_to_logout_with_only_its_first_refusal()
    {
        using var exchange = new TestExchange();
        var firm = exchange.LogOn("F1");
        firm.Client.TryRequestStatistics();
        firm.Client.TryRequestStatistics();
        exchange.LogOn("F1");

        Assert.That(
            exchange.Log.Select(entry => $"{entry.Event} {entry.Member} {entry.Session} {entry.Refusal}{entry.Ending}"),
            Is.EqualTo(new[] { "Logon F1 1 ", "MessageRefused F1 1 NotAllowed", "Logout F1 1 Displaced", "Logon F1 2 " }));
    }

    [Test]
    public void The_name_in_a_refused_logon_stays_text()
    {
        const string Name = "\"}\n\u001b[2J\\\u007f";
        using var exchange = new TestExchange();
        Assert.That(() => exchange.LogOn(Name), Throws.TypeOf<ConnectionException>());

        var line = LogLines.Json(DateTime.UnixEpoch, exchange.Log.Single());
        var fields = JsonSerializer.Deserialize<Dictionary<string, string>>(line);
        Assert.That(line, Does.Match("^[ -~]+\\z"));
        Assert.That(
            (fields["time"], fields["level"], fields["event"], fields["message"], fields["member"]),
            Is.EqualTo(("1970-01-01T00:00:00.0000000Z", "warning", "logon-refused", "unknown member or wrong key", Name)));
    }

    [Test]
    public void While_nobody_reads_adding_neither_waits_nor_allocates_and_what_is_dropped_is_counted()
    {
        using ManualResetEventSlim isWriting = new(), isRead = new();
        List<string> lines = [];
        using var log = new OperatorLog(LogFormat.Json, line =>
        {
            isWriting.Set();
            isRead.Wait(Patience);
            lines.Add(line);
        });
        var logon = new LogEntry(LogEvent.Logon, "logged on");
        log.Add(logon);
        Assert.That(isWriting.Wait(Patience));

        var before = GC.GetAllocatedBytesForCurrentThread();
        for (var entry = 0; entry < OperatorLog.CapacityForSessions + 7; entry++)
            log.Add(logon);
        log.Add(new LogEntry(LogEvent.Failed, "the disk is full"));
        Assert.That((GC.GetAllocatedBytesForCurrentThread() - before, log.Dropped), Is.EqualTo((0L, 7L)));

        isRead.Set();
        log.Flush();
        Assert.That(lines, Has.Count.EqualTo(OperatorLog.CapacityForSessions + 3));
        Assert.That(lines[^2], Does.Contain("the disk is full"));
        Assert.That(lines[^1], Does.Contain("\"lines-dropped\",\"message\":\"7 lines"));
    }

    [Test]
    public void A_line_that_cannot_be_written_is_counted_as_dropped()
    {
        using var log = new OperatorLog(LogFormat.Plain, _ => throw new IOException("No space left on device"));
        log.Add(new LogEntry(LogEvent.Snapshot, "wrote one"));
        log.Flush();
        Assert.That(log.Dropped, Is.EqualTo(1));
    }
}
