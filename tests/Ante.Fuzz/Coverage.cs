using SharpFuzz.Common;

namespace Ante.Fuzz;

/// <summary>The map in which instrumented assemblies count their edges while no fuzzer provides one.</summary>
internal static unsafe class Coverage
{
    private static readonly byte[] Map = GC.AllocateArray<byte>(1 << 16, pinned: true);

    /// <summary>Must come before any instrumented code runs.</summary>
    public static void Attach()
    {
        fixed (byte* map = Map)
            Trace.SharedMem = map;
    }

    public static List<int> EdgesOf(Target target, byte[] input)
    {
        Array.Clear(Map);
        Trace.PrevLocation = 0;
        target.Run(input);
        return [.. Enumerable.Range(0, Map.Length).Where(edge => Map[edge] != 0)];
    }
}
