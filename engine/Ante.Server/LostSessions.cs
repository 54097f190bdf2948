namespace Ante.Server;

/// <summary>The sessions that the publisher has given up, for the gateway to end too. One thread adds, and one takes.</summary>
internal sealed class LostSessions(int slots)
{
    private readonly long[] numberBySlot = new long[slots];
    private readonly LogoutReason[] reasonBySlot = new LogoutReason[slots];
    private int changes;
    private int changesSeen;

    public void Add(SessionId session, LogoutReason reason)
    {
        reasonBySlot[session.Slot] = reason;
        Volatile.Write(ref numberBySlot[session.Slot], session.Number);
        Interlocked.Increment(ref changes);
    }

    /// <summary>True once for each time that it is worth asking after every session.</summary>
    public bool TakeNews()
    {
        var seen = changesSeen;
        changesSeen = Volatile.Read(ref changes);
        return changesSeen != seen;
    }

    /// <summary>Null unless the session is lost.</summary>
    public LogoutReason? ReasonFor(SessionId session) =>
        Volatile.Read(ref numberBySlot[session.Slot]) == session.Number ? reasonBySlot[session.Slot] : null;
}
