namespace Ante.Market.Storage;

internal enum TimerKind : byte
{
    QuoteAssist,
    TakeWindow,
    HandAllocation,
    LinkTimeout,
    AssistApproval,
    Indications,
    SpeedBump,
    MontageHours,
}

/// <summary>
/// Timers in order of due time, then of creation: a binary heap in which each timer knows its place, so that a cancelled one
/// leaves at once and the heap never outgrows the orders, windows and classes that own them.
/// </summary>
internal sealed class TimerQueue(int capacity)
{
    private readonly Pool<Entry> timers = new(capacity);
    private readonly int[] heap = GC.AllocateUninitializedArray<int>(capacity);
    private int count;

    public Timestamp NextDue { get; private set; } = Timestamp.Never;

    /// <summary>How many timers there have ever been, which numbers the next.</summary>
    public long Created { get; set; }

    /// <returns>The handle that cancels it, never 0.</returns>
    public int Schedule(Timestamp due, TimerKind kind, int target) =>
        Add(new Entry { Due = due, Number = ++Created, Kind = kind, Target = target });

    public Timestamp DueOf(int handle) => timers[handle].Due;

    public void Save(StateWriter state, int handle) => state.Write(timers[handle].Due).Write(timers[handle].Number);

    /// <summary>For a handle that may be 0.</summary>
    public void SaveOptional(StateWriter state, int handle)
    {
        state.Write(handle != 0);
        if (handle != 0)
            Save(state, handle);
    }

    public int LoadOptional(StateReader state, TimerKind kind, int target) => state.Read<bool>() ? Load(state, kind, target) : 0;

    public int Load(StateReader state, TimerKind kind, int target) =>
        Add(new Entry { Due = state.Read<Timestamp>(), Number = state.Read<long>(), Kind = kind, Target = target });

    public void Cancel(int handle)
    {
        var last = heap[--count];
        timers.Return(handle);
        if (last != handle)
            Settle(last, timers[handle].Place);
        else if (count == 0)
            NextDue = Timestamp.Never;
    }

    public (TimerKind Kind, int Target) TakeNext()
    {
        var timer = timers[heap[0]];
        Cancel(heap[0]);
        return (timer.Kind, timer.Target);
    }

    private int Add(in Entry timer)
    {
        var handle = timers.Take();
        timers[handle] = timer;
        Settle(handle, count++);
        return handle;
    }

    private void Settle(int handle, int place)
    {
        for (; place > 0 && IsBefore(handle, heap[(place - 1) / 2]); place = (place - 1) / 2)
            Put(heap[(place - 1) / 2], place);

        for (var child = 2 * place + 1; child < count; child = 2 * place + 1)
        {
            if (child + 1 < count && IsBefore(heap[child + 1], heap[child]))
                child++;
            if (IsBefore(handle, heap[child]))
                break;
            Put(heap[child], place);
            place = child;
        }

        Put(handle, place);
        NextDue = timers[heap[0]].Due;
    }

    private void Put(int handle, int place) => (heap[place], timers[handle].Place) = (handle, place);

    private bool IsBefore(int first, int second) => timers[first].Due == timers[second].Due
        ? timers[first].Number < timers[second].Number
        : timers[first].Due < timers[second].Due;

    private struct Entry
    {
        public Timestamp Due;
        public long Number;
        public int Target;
        public int Place;
        public TimerKind Kind;
    }
}
