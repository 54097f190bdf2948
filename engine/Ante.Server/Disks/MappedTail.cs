using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace Ante.Server.Disks;

/// <summary>
/// The end of a file, mapped into memory on Linux, so that a short append reaches the system's cache with no system call. Only pages
/// that have been written and touched beforehand are used: a full disk shows in that write, and no append waits for a page fault.
/// </summary>
internal sealed unsafe partial class MappedTail(SafeFileHandle file, Action<long, ReadOnlySpan<byte>> write) : IDisposable
{
    // Longer than this, and a write costs less than making its pages ready.
    private const int LongestAppend = 512;
    private const int WindowLength = 4 << 20;
    private const int ReadAndWrite = 3;
    private const int Shared = 1;

    private static readonly int PageLength = Environment.SystemPageSize;
    private static readonly byte[] Zeros = new byte[PageLength];

    private byte* window;
    private long windowStart;
    private long readyEnd;
    private bool isWanted = true;
    private bool hasFailed;

    /// <summary>Makes the next page ready, once an append could reach it.</summary>
    public void Prepare(long offset)
    {
        if (!isWanted || hasFailed || offset + LongestAppend <= readyEnd)
            return;

        var from = Math.Max(offset, readyEnd);
        if ((window is null || from >= windowStart + WindowLength) && !TryMapFrom(offset))
            return;

        var pageEnd = (from | (PageLength - 1L)) + 1;
        write(from, Zeros.AsSpan(0, (int)(pageEnd - from)));
        Volatile.Write(ref window[from - windowStart], 0);
        readyEnd = pageEnd;
    }

    /// <returns>False if the bytes must be written in the usual way.</returns>
    public bool TryAppend(long offset, ReadOnlySpan<byte> bytes)
    {
        isWanted = bytes.Length <= LongestAppend;
        if (offset < windowStart || offset + bytes.Length > readyEnd)
            return false;

        bytes.CopyTo(new Span<byte>(window + (offset - windowStart), bytes.Length));
        return true;
    }

    public void Dispose()
    {
        if (window is not null)
            _ = Unmap(window, WindowLength);
        window = null;
        readyEnd = 0;
    }

    [LibraryImport("libc", EntryPoint = "mmap")]
    private static partial byte* Map(void* address, nint length, int protection, int flags, SafeFileHandle file, long offset);

    [LibraryImport("libc", EntryPoint = "munmap")]
    private static partial int Unmap(void* address, nint length);

    /// <summary>Some file systems cannot be mapped, and then every append is a write.</summary>
    private bool TryMapFrom(long offset)
    {
        Dispose();
        windowStart = offset & -PageLength;
        var mapped = Map(null, WindowLength, ReadAndWrite, Shared, file, windowStart);
        hasFailed = (nint)mapped == -1;
        window = hasFailed ? null : mapped;
        return !hasFailed;
    }
}
