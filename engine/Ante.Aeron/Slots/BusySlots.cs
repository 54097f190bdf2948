namespace Ante.Aeron;

/// <summary>The slots that have work to do, each once and in turn, so that idle ones cost nothing.</summary>
internal sealed class BusySlots(int capacity)
{
    private readonly Queue<int> queue = new(capacity);
    private readonly bool[] isQueued = new bool[capacity];

    public int Count => queue.Count;

    public void Add(int slot)
    {
        if (isQueued[slot]) return;
        isQueued[slot] = true;
        queue.Enqueue(slot);
    }

    public int Take()
    {
        var slot = queue.Dequeue();
        isQueued[slot] = false;
        return slot;
    }

    public void SendFirstToBack()
    {
        if (Count > 1) Add(Take());
    }
}
