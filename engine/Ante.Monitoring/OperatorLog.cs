using Ante.Server.Threading;

namespace Ante.Monitoring;

/// <summary>
/// Takes entries from any thread without allocating or waiting, and writes them on a thread of its own. What finds the queue full is
/// dropped and counted, so a reader who has stopped cannot stop the exchange.
/// </summary>
internal sealed class OperatorLog : IDisposable
{
    public const int Capacity = 8192;

    /// <summary>The rest is kept for the server's own entries, which a flood of logons must not crowd out.</summary>
    public const int CapacityForSessions = Capacity - 1024;

    private static readonly TimeSpan LongestStall = TimeSpan.FromSeconds(5);

    private readonly Queue<(DateTime Time, LogEntry Entry)> queue = new(Capacity);
    private readonly Lock queueLock = new();
    private readonly Doorbell added = new();
    private readonly LogFormat format;
    private readonly Action<string> writeLine;
    private long queued;
    private long done;
    private long dropped;
    private long droppedAndTold;
    private volatile bool isClosed;

    public OperatorLog(LogFormat format, Action<string> writeLine)
    {
        (this.format, this.writeLine) = (format, writeLine);
        new Thread(Run) { Name = "ante-log", IsBackground = true }.Start();
    }

    public long Dropped => Interlocked.Read(ref dropped);

    public void Add(LogEntry entry)
    {
        if (!LogLines.Shows(format, entry.Event))
            return;

        lock (queueLock)
        {
            if (queue.Count >= (LogLines.IsAboutASession(entry.Event) ? CapacityForSessions : Capacity))
            {
                Interlocked.Increment(ref dropped);
                return;
            }

            queue.Enqueue((DateTime.UtcNow, entry));
            queued++;
        }

        added.Ring();
    }

    /// <summary>Waits until what has been added is written, unless its reader has stopped.</summary>
    public void Flush()
    {
        var (target, seen) = (Volatile.Read(ref queued), Volatile.Read(ref done));
        while (seen < target && SpinWait.SpinUntil(() => Volatile.Read(ref done) > seen, LongestStall))
            seen = Volatile.Read(ref done);
    }

    public void Dispose()
    {
        Flush();
        isClosed = true;
        added.Ring();
    }

    private void Run()
    {
        for (; !isClosed; added.Wait(Timeout.InfiniteTimeSpan))
        {
            while (Take() is var (time, entry))
            {
                Write(time, entry);
                if (done + 1 == Volatile.Read(ref queued))
                    TellOfDrops();
                Interlocked.Increment(ref done);
            }
        }
    }

    private (DateTime Time, LogEntry Entry)? Take()
    {
        lock (queueLock)
            return queue.TryDequeue(out var next) ? next : null;
    }

    private void TellOfDrops()
    {
        var untold = Dropped - droppedAndTold;
        droppedAndTold += untold;
        if (untold > 0)
            Write(DateTime.UtcNow, new LogEntry(LogEvent.LinesDropped, $"{untold} lines of the log were dropped"));
    }

    private void Write(DateTime time, in LogEntry entry)
    {
        try
        {
            writeLine(format == LogFormat.Json ? LogLines.Json(time, entry) : entry.Message);
        }
        catch (Exception problem) when (problem is IOException or UnauthorizedAccessException)
        {
            Interlocked.Add(ref dropped, entry.Event == LogEvent.LinesDropped ? 0 : 1);
        }
    }
}
