using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Ante.Aeron;

/// <summary>
/// Zeroed memory that is taken on first use and kept until disposal. It is native so that a slot which is never used costs
/// nothing, and one that is used costs the garbage collector nothing.
/// </summary>
internal sealed unsafe class NativeBuffer<T>(int length) : IDisposable where T : unmanaged
{
    private void* items;
    private bool isDisposed;

    public Span<T> Span => new(items != null ? items : Allocate(), length);

    public void Dispose()
    {
        NativeMemory.Free(items);
        items = null;
        isDisposed = true;
    }

    /// <summary>Kept apart, since whatever holds a native call pays to prepare for it on every call.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private void* Allocate()
    {
        ObjectDisposedException.ThrowIf(isDisposed, this);
        return items = NativeMemory.AllocZeroed((nuint)length, (nuint)sizeof(T));
    }
}
