using System.Runtime.CompilerServices;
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
}
