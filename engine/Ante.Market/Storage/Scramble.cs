namespace Ante.Market.Storage;

/// <summary>A hash that is the same in every run and version, since events and snapshots depend on it: SplitMix64's last step.</summary>
internal static class Scramble
{
    public static ulong Of(ulong seed, long value)
    {
        var bits = seed + (((ulong)value + 1) * 0x9E3779B97F4A7C15);
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }

    public static ulong Of(ReadOnlySpan<byte> sixteenBytes) => Of(Of(0, Sbe.Read<long>(sixteenBytes, 0)), Sbe.Read<long>(sixteenBytes, 8));
}
