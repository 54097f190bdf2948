using System.Collections.Concurrent;

namespace Ante.Floor;

/// <summary>Owns the sessions with the exchange and all that is known from them. Other threads ask it, and share nothing.</summary>
internal sealed class FloorThread : IDisposable
{
    private static readonly TimeSpan LongestNap = TimeSpan.FromMilliseconds(10);

    private readonly ConcurrentQueue<Action> errands = new();
    private readonly Post post;
    private readonly Thread thread;
    private volatile bool isStopping;

    public FloorThread(FloorOptions options)
    {
        post = new Post(options);
        thread = new Thread(Run) { Name = "floor console", IsBackground = true };
    }

    public void Start() => thread.Start();

    /// <summary>Each caller waits for one answer at a time, which bounds the queue.</summary>
    public Task<T> Ask<T>(Func<Post, T> question)
    {
        var answer = new TaskCompletionSource<T>(TaskCreationOptions.RunContinuationsAsynchronously);
        errands.Enqueue(() => answer.SetResult(question(post)));
        return answer.Task;
    }

    public void Dispose()
    {
        isStopping = true;
        thread.Join();
    }

    private void Run()
    {
        while (!isStopping)
        {
            var work = post.DoWork();
            for (var left = errands.Count; left > 0 && errands.TryDequeue(out var errand); left--, work++)
                errand();
            if (work == 0)
                post.WaitForData(LongestNap);
        }

        post.Dispose();
    }
}
