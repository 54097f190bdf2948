using System.Runtime.InteropServices;

namespace Ante.Cli;

/// <summary>Nobody reads the output any more, as after <c>| head</c>, so there is no reason to go on.</summary>
internal sealed class ReaderGoneException : Exception;

/// <summary>
/// Output that ends its command once the reader has gone. The runtime hides a broken pipe, so the system is asked. Windows is not, and
/// there the command runs to its end.
/// </summary>
internal sealed partial class WatchedOutput(Stream output, Func<bool> hasLostReader) : Stream
{
    // A short output is never looked at, so its command's status and last words do not depend on who reads it.
    private const int BytesBetweenLooks = 1 << 18;
    private const int StandardOutput = 1;
    private const short ErrorOrHangUp = 0x8 | 0x10;
    private const short Writable = 0x4;

    private long unwatched;

    public override bool CanRead => false;

    public override bool CanSeek => false;

    public override bool CanWrite => true;

    public override long Length => throw new NotSupportedException();

    public override long Position { get => throw new NotSupportedException(); set => throw new NotSupportedException(); }

    public static bool HasLostReader() => HasLostReader(StandardOutput);

    public static bool HasLostReader(int descriptor)
    {
        var asked = new PollRequest { Descriptor = descriptor, Wanted = Writable };
        return !OperatingSystem.IsWindows() && Poll(ref asked, 1, timeoutMs: 0) > 0 && (asked.Found & ErrorOrHangUp) != 0;
    }

    public override void Write(byte[] buffer, int offset, int count) => Write(buffer.AsSpan(offset, count));

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        output.Write(buffer);
        if ((unwatched += buffer.Length) < BytesBetweenLooks)
            return;

        unwatched = 0;
        if (hasLostReader())
            throw new ReaderGoneException();
    }

    public override void Flush() => output.Flush();

    public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    protected override void Dispose(bool disposing)
    {
        output.Dispose();
        base.Dispose(disposing);
    }

    [LibraryImport("libc", EntryPoint = "poll")]
    private static partial int Poll(ref PollRequest request, nuint count, int timeoutMs);

    private struct PollRequest
    {
        public int Descriptor;
        public short Wanted;
        public short Found;
    }
}
