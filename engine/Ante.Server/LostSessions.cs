namespace Ante.Server;

/// <summary>The sessions that the publisher has given up, for the gateway to end too. One thread adds, and one takes.</summary>
internal sealed class LostSessions(int slots)
{
    private readonly long[] numberBySlot = new long[slots];
    private int changes;
    private int changesSeen;

    public void Add(SessionId session)
    {
        Volatile.Write(ref numberBySlot[session.Slot], session.Number);
        Interlocked.Increment(ref changes);
    }

    /// <summary>True once for each time that it is worth asking after every session.</summary>
    public bool TakeNews() => changesSeen != (changesSeen = Volatile.Read(ref changes));

    public bool Contains(SessionId session) => Volatile.Read(ref numberBySlot[session.Slot]) == session.Number;
}
