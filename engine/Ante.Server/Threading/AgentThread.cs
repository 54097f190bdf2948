namespace Ante.Server.Threading;

/// <summary>Runs agents in turn on a thread of their own. When idle it parks as the first of them says.</summary>
internal sealed class AgentThread : IDisposable
{
    private readonly IAgent[] agents;
    private readonly Idling idling;
    private readonly Action<string, Exception> onFailure;
    private readonly Thread thread;
    private volatile bool isStopping;

    public AgentThread(IAgent[] agents, Idling idling, Action<string, Exception> onFailure)
    {
        (this.agents, this.idling, this.onFailure) = (agents, idling, onFailure);
        thread = new Thread(Run) { Name = agents.Length == 1 ? $"ante-{agents[0].Name}" : "ante", IsBackground = true };
        thread.Start();
    }

    public void Dispose()
    {
        isStopping = true;
        thread.Join();
    }

    private void Run()
    {
        var idler = new Idler(idling, agents[0].Park);
        var agent = agents[0];
        try
        {
            while (!isStopping)
            {
                var work = 0;
                for (var turn = 0; turn < agents.Length; turn++)
                    work += (agent = agents[turn]).DoWork();
                idler.After(work);
            }
        }
        catch (Exception failure)
        {
            // A stage that died in silence would jam its ring, and the exchange would seem alive.
            onFailure(agent.Name, failure);
        }
    }
}
