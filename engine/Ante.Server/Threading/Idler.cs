namespace Ante.Server.Threading;

internal enum Idling
{
    /// <summary>Spins briefly, then yields, then sleeps until woken: next to no CPU when idle.</summary>
    Backoff,

    /// <summary>Never sleeps, but lets other threads run.</summary>
    Yield,

    /// <summary>Holds its core. The lowest latency, if there is a core for every thread.</summary>
    Spin,
}

/// <summary>What one thread does after a turn in which there was no work.</summary>
internal sealed class Idler(Idling idling, IAgent agent)
{
    private const int Spins = 20;
    private const int Yields = Spins + 30;
    private const int ShortParks = Yields + 5;

    private int idleTurns;

    public void After(int work)
    {
        idleTurns = work > 0 ? 0 : Math.Min(idleTurns + 1, ShortParks);
        if (idleTurns == 0)
            return;

        if (idling == Idling.Spin)
            agent.Spin();
        else if (idleTurns < Spins)
            Thread.SpinWait(1);
        else if (idling == Idling.Yield || idleTurns < Yields)
            Thread.Yield();
        else
            agent.Park(TimeSpan.FromMilliseconds(idleTurns < ShortParks ? 1 : 10));
    }
}
