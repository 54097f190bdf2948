namespace Ante.Cluster.Inputs;

/// <summary>Syncs a leader's entries on a thread of its own, while they go to the followers and the market works on earlier ones.</summary>
internal sealed class Syncer : IDisposable
{
    private readonly Doorbell wanted = new();
    private readonly Thread thread;
    private volatile bool isStopping;

    public Syncer(EntryLog log, Action<Exception> onFailure)
    {
        thread = new Thread(() => Run(log, onFailure)) { Name = "ante-sync", IsBackground = true };
        thread.Start();
    }

    public void Wake() => wanted.Ring();

    public void Dispose()
    {
        isStopping = true;
        Wake();
        thread.Join();
    }

    private void Run(EntryLog log, Action<Exception> onFailure)
    {
        try
        {
            for (; !isStopping; wanted.Wait(Timeout.InfiniteTimeSpan))
                log.Sync();
        }
        catch (IOException failure)
        {
            onFailure(failure);
        }
    }
}
