using System.Runtime.Intrinsics.X86;

namespace Ante.Market.Storage;

/// <summary>Asks the processor for memory that is about to be needed. Only a hint: a stale address does no harm.</summary>
internal static unsafe class Prefetch
{
    public const int CacheLine = 64;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Line(void* address)
    {
        if (Sse.IsSupported)
            Sse.Prefetch0(address);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Line<T>(ref T item)
        where T : unmanaged => Line(Unsafe.AsPointer(ref item));

    /// <summary>The start of an object, where the runtime puts its plain fields.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Object(object? item, int lines = 1)
    {
        for (var line = 0; line < lines; line++)
            Line((byte*)Unsafe.As<object?, nint>(ref item) + (CacheLine / 4) + (line * CacheLine));
    }

    /// <summary>For an item of up to two lines' length, which may lie across three.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void All<T>(ref T item)
        where T : unmanaged
    {
        var start = (byte*)Unsafe.AsPointer(ref item);
        Line(start);
        Line(start + (sizeof(T) / 2));
        Line(start + sizeof(T) - 1);
    }
}
