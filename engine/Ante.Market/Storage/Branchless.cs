namespace Ante.Market.Storage;

/// <summary>
/// Choices made by arithmetic, for conditions that are as good as random: a wrong guess costs more than both ways together.
/// </summary>
internal static class Branchless
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int OneIf(bool condition) => Unsafe.BitCast<bool, byte>(condition);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void SetIf(bool condition, ref int target, int value) => target ^= (target ^ value) & -OneIf(condition);
}
