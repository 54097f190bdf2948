namespace Ante.Server.Threading;

/// <summary>Wakes one parked thread. Ringing takes no lock unless it is waiting, and a ring that came first ends its next wait.</summary>
internal sealed class Doorbell
{
    private const int Quiet = 0;
    private const int Rung = 1;
    private const int Waiting = 2;

    private readonly object gate = new();
    private int state;

    public void Ring()
    {
        if (Interlocked.Exchange(ref state, Rung) != Waiting)
            return;
        lock (gate)
            Monitor.Pulse(gate);
    }

    public void Wait(TimeSpan longest)
    {
        lock (gate)
        {
            if (Interlocked.Exchange(ref state, Waiting) != Rung)
                Monitor.Wait(gate, longest);
            Interlocked.Exchange(ref state, Quiet);
        }
    }
}
