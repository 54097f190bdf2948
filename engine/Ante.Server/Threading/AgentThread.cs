namespace Ante.Server.Threading;

/// <summary>Runs agents in turn on a thread of their own. When idle it parks as the first of them says.</summary>
internal sealed class AgentThread : IDisposable
{
    private readonly IAgent[] agents;
    private readonly long[] busyNs;
    private readonly Idling idling;
    private readonly Action<string, Exception> onFailure;
    private readonly Thread thread;
    private volatile bool isStopping;
    private int turn;
    private long roundBeganNs = TimeProvider.System.NowNs();

    public AgentThread(IAgent[] agents, Idling idling, Action<string, Exception> onFailure)
    {
        (this.agents, busyNs, this.idling, this.onFailure) = (agents, new long[agents.Length], idling, onFailure);
        thread = new Thread(Run) { Name = agents.Length == 1 ? $"ante-{agents[0].Name}" : "ante", IsBackground = true };
        thread.Start();
    }

    /// <summary>The time spent in its turns that found work, or 0 if it is not this thread's. May be read from any thread.</summary>
    public long BusyNsOf(IAgent agent) => Array.IndexOf(agents, agent) is >= 0 and var place ? Volatile.Read(ref busyNs[place]) : 0;

    /// <summary>The agent that has kept the thread for longer than that, or null. May be read from any thread.</summary>
    public IAgent? StuckFor(TimeSpan longest) =>
        Volatile.Read(ref roundBeganNs) < TimeProvider.System.NowNs() - longest.ToNs() ? agents[Volatile.Read(ref turn)] : null;

    public void Dispose()
    {
        isStopping = true;
        agents[0].Wake();
        thread.Join();
    }

    private void Run()
    {
        var idler = new Idler(idling, agents[0]);
        try
        {
            while (!isStopping)
                idler.After(GiveEachATurn());
            Volatile.Write(ref roundBeganNs, long.MaxValue);
        }
        catch (Exception failure)
        {
            // A stage that died in silence would jam its ring, and the exchange would seem alive.
            onFailure(agents[turn].Name, failure);
        }
    }

    private int GiveEachATurn()
    {
        var (work, sinceNs) = (0, TimeProvider.System.NowNs());
        Volatile.Write(ref roundBeganNs, sinceNs);
        for (var next = 0; next < agents.Length; next++)
        {
            if (agents[turn = next].DoWork() is not (> 0 and var done))
                continue;

            var nowNs = TimeProvider.System.NowNs();
            Volatile.Write(ref busyNs[turn], busyNs[turn] + nowNs - sinceNs);
            (work, sinceNs) = (work + done, nowNs);
        }

        return work;
    }
}
