using QuickFix;

namespace Ante.Fix.Sessions;

/// <summary>
/// Learns which reports a firm has. FIX acknowledges nothing, but an engine answers a TestRequest only when it has every message
/// before it. Without this, a reset of the sequence numbers would have to lose reports or repeat them all.
/// </summary>
internal sealed class Receipts(Session protocol, ReportStore reports, TimeProvider time)
{
    private const ulong MostUnasked = 500;

    private static readonly TimeSpan Interval = TimeSpan.FromSeconds(1);

    private long askedAt = time.GetTimestamp();
    private ulong askedUpTo;

    /// <summary>The MsgSeqNum of the last receipt.</summary>
    public ulong? LastHeartbeat { get; private set; }

    public bool IsAwaited => reports.Confirmed < askedUpTo && time.GetElapsedTime(askedAt) < Interval;

    public void AskIfDue()
    {
        var unasked = reports.LastReport - Math.Min(reports.LastReport, Math.Max(askedUpTo, reports.Confirmed));
        if (unasked >= MostUnasked || (unasked > 0 && time.GetElapsedTime(askedAt) >= Interval))
            AskNow();
    }

    /// <returns>False if there is nothing to ask about.</returns>
    public bool AskNow()
    {
        if (reports.LastReport <= reports.Confirmed || !protocol.IsLoggedOn)
            return false;
        (askedUpTo, askedAt) = (reports.LastReport, time.GetTimestamp());
        protocol.GenerateTestRequest($"{askedUpTo}");
        return true;
    }

    /// <summary>A gap fill or a reset may have swallowed the last question.</summary>
    public void Forget() => askedUpTo = 0;

    public void Take(Message heartbeat)
    {
        if (heartbeat.GetNumber(Tags.TestReqID) is { } upTo && upTo <= askedUpTo && upTo > reports.Confirmed)
            (reports.Confirmed, LastHeartbeat) = (upTo, heartbeat.Header.GetNumber(Tags.MsgSeqNum));
    }
}
