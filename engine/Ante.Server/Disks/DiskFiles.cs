namespace Ante.Server.Disks;

internal static class DiskFiles
{
    private static readonly byte[] Zeros = new byte[1 << 16];

    public static void WriteZeros(this IDiskFile file, long from, long to)
    {
        for (; from < to; from += Zeros.Length)
            file.Write(from, Zeros.AsSpan(0, (int)Math.Min(Zeros.Length, to - from)));
    }
}
