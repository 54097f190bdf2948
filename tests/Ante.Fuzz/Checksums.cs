using System.IO.Hashing;
using System.Runtime.InteropServices;
using Ante.Server;
using Ante.Server.Logs;

namespace Ante.Fuzz;

/// <summary>Makes a changed file's checksums right again, so that the code behind them is reached. A snapshot's body is left.</summary>
internal static class Checksums
{
    private const int FixedHeaderLength = 24;
    private const int SnapshotSettingsAt = FixedHeaderLength + 24;
    private const int LargestPool = 4096;

    public static void Repair(Span<byte> file)
    {
        if (file.Length < FixedHeaderLength || !Fits(file, FixedHeaderLength + sizeof(ulong), Sbe.Read<int>(file, 12)))
            return;

        var (checksumAt, isSnapshot) = (FixedHeaderLength + Sbe.Read<int>(file, 12), file.StartsWith("ANTESNAP"u8));
        if (isSnapshot && checksumAt > SnapshotSettingsAt)
            ShrinkPools(file[SnapshotSettingsAt..checksumAt]);
        Sbe.Write(file, checksumAt, XxHash3.HashToUInt64(file[..checksumAt]));
        if (!isSnapshot)
            RepairRecords(file[(checksumAt + sizeof(ulong))..], Sbe.Read<long>(file, 16));
    }

    private static bool Fits(ReadOnlySpan<byte> bytes, int start, int length) => length >= 0 && length <= bytes.Length - start;

    private static void RepairRecords(Span<byte> rest, long salt)
    {
        while (MemoryMarshal.TryRead(rest, out Record record) && record.Kind != 0 && Fits(rest, Record.Size, record.Length))
        {
            if (record.Kind == RecordKind.Settings)
                ShrinkPools(rest.Slice(Record.Size, record.Length));
            Sbe.Write(rest, 0, XxHash3.HashToUInt64(rest[sizeof(ulong)..(Record.Size + record.Length)], salt));
            rest = rest[Math.Min(record.Extent, rest.Length)..];
        }
    }

    /// <summary>An operator may ask for pools of gigabytes, so allocating them is no fault. Sizes out of range stay as they are.</summary>
    private static void ShrinkPools(Span<byte> settings)
    {
        if (MemoryMarshal.Cast<byte, int>(settings) is not { Length: >= 4 } numbers)
            return;
        Shrink(ref numbers[1]);
        Shrink(ref numbers[3]);

        static void Shrink(ref int size) => size = size is > LargestPool and <= ServerOptions.MaxPool ? LargestPool : size;
    }
}
