using QuickFix.Store;

namespace Ante.Fix.Storage;

/// <summary>
/// One session's sequence numbers and reports. A report gets its number only as it is sent, so a firm that was away gets it even if it
/// resets the numbers. Session messages are not kept: a resend fills their places with a gap fill.
/// </summary>
internal sealed class ReportStore : IMessageStore
{
    private readonly Database database;
    private readonly string session;
    private readonly TimeProvider time;
    private (long Out, long In, long Confirmed) saved = (1, 1, 0);
    private long? sending;
    private bool mayHaveWaiting = true;

    public ReportStore(Database database, string session, TimeProvider time)
    {
        (this.database, this.session, this.time) = (database, session, time);
        const string numbers = "SELECT next_out, next_in, confirmed FROM sequences WHERE session = $1";
        saved = database.Read(numbers, row => (row.GetInt64(0), row.GetInt64(1), row.GetInt64(2)), session).FirstOrDefault(saved);
        (NextSenderMsgSeqNum, NextTargetMsgSeqNum, Confirmed) = ((ulong)saved.Out, (ulong)saved.In, (ulong)saved.Confirmed);
        const string last = "SELECT ifnull(max(number), 0) FROM reports WHERE session = $1";
        LastReport = database.Read(last, row => (ulong)row.GetInt64(0), session)[0];
    }

    public ulong NextSenderMsgSeqNum { get; set; }

    public ulong NextTargetMsgSeqNum { get; set; }

    /// <summary>The number of the last report that was sent.</summary>
    public ulong LastReport { get; private set; }

    /// <summary>The firm is known to have every message up to this one.</summary>
    public ulong Confirmed { get; set; }

    /// <summary>QuickFIX/n resets a session that has none. It has no other use in a session with no schedule.</summary>
    public DateTime? CreationTime => DateTime.UnixEpoch;

    public void Add(Message report)
    {
        database.Write("INSERT INTO reports (session, text) VALUES ($1, $2)", session, report.ConstructString());
        mayHaveWaiting = true;
    }

    /// <param name="send">Gives the report to the session, which calls <see cref="Set"/>.</param>
    public int SendWaiting(int most, Action<Message> send)
    {
        if (!mayHaveWaiting)
            return 0;

        var waiting = database.Read(
            "SELECT id, text, sent_at IS NOT NULL FROM reports WHERE session = $1 AND number IS NULL ORDER BY id LIMIT $2",
            row => (row.GetInt64(0), new Message(row.GetString(1), validate: false), row.GetBoolean(2)),
            session,
            most);
        foreach (var (id, report, wasSent) in waiting)
        {
            sending = id;
            report.Header.Put(Tags.PossResend, wasSent ? "Y" : null);
            send(report);
        }

        (sending, mayHaveWaiting) = (null, waiting.Count == most);
        return waiting.Count;
    }

    public bool Set(ulong msgSeqNum, string msg)
    {
        if (sending is not { } id)
            return true;

        var now = time.GetUtcNow().ToUnixTimeSeconds();
        database.Write("UPDATE reports SET number = $2, text = $3, sent_at = $4 WHERE id = $1", id, (long)msgSeqNum, msg, now);
        LastReport = msgSeqNum;
        return true;
    }

    public void Get(ulong startSeqNum, ulong endSeqNum, List<string> messages) => messages.AddRange(database.Read(
        "SELECT text FROM reports WHERE session = $1 AND number BETWEEN $2 AND $3 ORDER BY number",
        row => row.GetString(0),
        session,
        long.CreateSaturating(startSeqNum),
        long.CreateSaturating(endSeqNum)));

    /// <summary>After a reset the firm can no longer ask for what it lacks, so whatever it may lack waits to be sent again.</summary>
    public void Reset()
    {
        database.Write("DELETE FROM reports WHERE session = $1 AND number <= $2", session, (long)Confirmed);
        database.Write("UPDATE reports SET number = NULL WHERE session = $1 AND number IS NOT NULL", session);
        (NextSenderMsgSeqNum, NextTargetMsgSeqNum, Confirmed, LastReport, mayHaveWaiting) = (1, 1, 0, 0, true);
    }

    public void SaveNumbers()
    {
        var numbers = ((long)NextSenderMsgSeqNum, (long)NextTargetMsgSeqNum, (long)Confirmed);
        if (numbers == saved)
            return;
        saved = numbers;
        database.Write("REPLACE INTO sequences VALUES ($1, $2, $3, $4)", session, saved.Out, saved.In, saved.Confirmed);
    }

    public void IncrNextSenderMsgSeqNum() => NextSenderMsgSeqNum++;

    public void IncrNextTargetMsgSeqNum() => NextTargetMsgSeqNum++;

    /// <summary>Nobody else changes a session's rows, so there is nothing to read again.</summary>
    public void Refresh()
    {
    }

    /// <summary>The database is the gateway's to close.</summary>
    public void Dispose()
    {
    }
}
