using System.Runtime.CompilerServices;

namespace Ante.Market.Storage;

/// <summary>
/// A fixed number of structs, named by index; 0 is none. Memory is first touched when an item is first taken, and the item
/// returned last is taken next, so a large pool costs only what is in use.
/// </summary>
internal sealed class Pool<T>(int capacity)
    where T : unmanaged
{
    private readonly T[] items = GC.AllocateUninitializedArray<T>(capacity + 1);
    private readonly int[] returned = GC.AllocateUninitializedArray<int>(capacity);
    private int returnedCount;
    private int everTaken;

    public int Free => returned.Length - everTaken + returnedCount;

    public ref T this[int index] => ref items[index];

    public int Take() => Add(default);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Add(in T item)
    {
        Invariant.Require(Free > 0, "a pool's room is checked before a command changes anything");
        var index = returnedCount > 0 ? returned[--returnedCount] : ++everTaken;
        items[index] = item;
        return index;
    }

    public void Return(int index) => returned[returnedCount++] = index;
}
