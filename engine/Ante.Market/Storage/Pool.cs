namespace Ante.Market.Storage;

/// <summary>
/// A fixed number of structs, named by index; 0 is none, and may be written to in vain. Memory is first touched when an item is first
/// taken, and the item returned last is taken next, so a large pool costs only what is in use. It is a handle, so that an item is one
/// step from whoever holds the pool.
/// </summary>
internal readonly struct Pool<T>(int capacity)
    where T : unmanaged
{
    private readonly T[] items = NewItems(capacity);
    private readonly FreeIndexes free = new(capacity);

    public int Free => free.Count;

    public ref T this[int index] => ref items[index];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Take()
    {
        var index = free.Take();
        items[index] = default;
        return index;
    }

    public void Return(int index) => free.Return(index);

    private static T[] NewItems(int capacity)
    {
        var items = GC.AllocateUninitializedArray<T>(capacity + 1);
        items[0] = default;
        return items;
    }
}

internal sealed class FreeIndexes(int capacity)
{
    private readonly int[] returned = GC.AllocateUninitializedArray<int>(capacity);
    private int returnedCount;
    private int everTaken;

    public int Count
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => returned.Length - everTaken + returnedCount;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Take()
    {
        Invariant.Require(Count > 0, "a pool's room is checked before a command changes anything");
        return returnedCount > 0 ? returned[--returnedCount] : ++everTaken;
    }

    public void Return(int index) => returned[returnedCount++] = index;
}
