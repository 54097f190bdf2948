using QuickFix;

namespace Ante.Fix.Sessions;

/// <summary>What any Logon must meet before QuickFIX/n sees it, since that resets the numbers first and checks afterwards.</summary>
internal static class LogonTerms
{
    /// <summary>For the address. The terms below are told only to a firm that has its password.</summary>
    public static string? WhyMisaddressed(Message logon, string compId) =>
        logon.Header.Get(Tags.BeginString) != Fields.Version ? $"BeginString must be {Fields.Version}"
        : logon.Header.Get(Tags.TargetCompID) != compId ? $"TargetCompID must be {compId}"
        : null;

    public static string? WhyUnsound(Message logon, Session session)
    {
        if (logon.Header.Get(Tags.SenderCompID) != session.SessionID.TargetCompID)
            return $"SenderCompID must be {session.SessionID.TargetCompID}";
        if (logon.GetNumber(Tags.HeartBtInt) is not (>= 1 and <= Limits.LongestHeartbeatSeconds))
            return $"HeartBtInt must be from 1 to {Limits.LongestHeartbeatSeconds}";
        if (logon.Get(Tags.EncryptMethod) != "0")
            return "EncryptMethod must be 0";
        if (logon.Header.GetNumber(Tags.MsgSeqNum) is not >= 1)
            return "MsgSeqNum must be at least 1";
        return IsTimely(logon.Header, session.MaxLatency) ? null : "SendingTime must be within two minutes of the gateway's clock";
    }

    /// <summary>By the system's clock, as QuickFIX/n will judge it.</summary>
    private static bool IsTimely(Header header, int seconds)
    {
        try
        {
            return Math.Abs((DateTime.UtcNow - header.GetDateTime(Tags.SendingTime)).TotalSeconds) < seconds;
        }
        catch (Exception problem) when (problem is FieldConvertError or FieldNotFoundException)
        {
            return false;
        }
    }
}
