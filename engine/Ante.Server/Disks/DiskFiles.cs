namespace Ante.Server.Disks;

internal static class DiskFiles
{
    public static void WriteZeros(this IDiskFile file, long from, long to)
    {
        var zeros = new byte[Math.Clamp(to - from, 0, 1 << 16)];
        for (; from < to; from += zeros.Length)
            file.Write(from, zeros.AsSpan(0, (int)Math.Min(zeros.Length, to - from)));
    }
}
