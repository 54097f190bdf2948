using System.IO.Hashing;
using Ante.Market.Snapshots;

namespace Ante.Server.Journal;

/// <summary>A snapshot on disk: a header with the progress and settings, the market's state, and that state's hash.</summary>
internal static class SnapshotFile
{
    private const string Kind = "ANTESNAP";
    private const int ProgressLength = 24;
    private const int BufferLength = 1 << 16;

    // A journal's commit waits behind whatever else the disk is syncing, so a snapshot is synced a little at a time.
    private const int SyncLength = 1 << 20;

    /// <summary>Kept, so that a running server's snapshots leave next to no garbage.</summary>
    [field: ThreadStatic]
    private static byte[] Scratch => field ??= new byte[BufferLength];

    public static void Write(IDiskFile file, StateMachine machine)
    {
        var extra = new byte[ProgressLength];
        Sbe.Write(extra, 0, machine.Progress.Input);
        Sbe.Write(extra, 8, machine.Progress.Blocks);
        Sbe.Write(extra, 16, machine.Progress.Hash);

        var writer = new Writer(file, FileHeader.Write(file, Kind, [.. extra, .. machine.Settings.ToBytes()]).Length);
        machine.Processor.Save(writer);
        writer.Write(writer.Flush());
        writer.Flush();
    }

    /// <summary>The same for the same market, wherever and however it was reached.</summary>
    public static ulong HashOf(StateMachine machine)
    {
        var writer = new Writer(file: null, 0);
        machine.Processor.Save(writer);
        return writer.Flush();
    }

    /// <summary>Null unless the whole file agrees with its checksums.</summary>
    public static Summary? Check(IDiskFile file, string path)
    {
        if (FileHeader.Read(file, Kind, path) is not { Extra.Length: >= ProgressLength } header)
            return null;

        var (hash, end) = (new XxHash3(), file.Length - sizeof(ulong));
        Span<byte> buffer = Scratch;
        for (long at = header.Length; at < end; at += BufferLength)
            hash.Append(buffer[..file.Read(at, buffer[..(int)Math.Min(BufferLength, end - at)])]);
        if (end < header.Length || file.Read(end, buffer) != sizeof(ulong) || Sbe.Read<ulong>(buffer, 0) != hash.GetCurrentHashAsUInt64())
            return null;

        var progress = new Progress(Sbe.Read<long>(header.Extra, 0), Sbe.Read<long>(header.Extra, 8), Sbe.Read<ulong>(header.Extra, 16));
        return new Summary(progress, RunSettings.Read(header.Extra.AsSpan(ProgressLength)), header.Length);
    }

    /// <summary>What <see cref="HashOf(StateMachine)"/> gave for the market in it.</summary>
    public static ulong StoredHash(IDiskFile file)
    {
        Span<byte> hash = stackalloc byte[sizeof(ulong)];
        file.Read(Math.Max(file.Length - hash.Length, 0), hash);
        return Sbe.Read<ulong>(hash, 0);
    }

    public static StateMachine Load(IDiskFile file, Summary summary) =>
        new(summary.Settings, summary.Progress, new Reader(file, summary.StateAt));

    internal sealed record Summary(Progress Progress, RunSettings Settings, long StateAt);

    private sealed class Writer(IDiskFile? file, long offset) : StateWriter
    {
        private readonly byte[] buffer = Scratch;
        private readonly XxHash3 hash = new();
        private int length;

        public override void WriteBytes(ReadOnlySpan<byte> bytes)
        {
            if (length + bytes.Length > buffer.Length)
                Flush();
            bytes.CopyTo(buffer.AsSpan(length));
            length += bytes.Length;
        }

        /// <returns>The hash of all so far.</returns>
        public ulong Flush()
        {
            hash.Append(buffer.AsSpan(0, length));
            file?.Write(offset, buffer.AsSpan(0, length));
            if ((offset + length) / SyncLength > offset / SyncLength)
                file?.Sync();
            (offset, length) = (offset + length, 0);
            return hash.GetCurrentHashAsUInt64();
        }
    }

    private sealed class Reader(IDiskFile file, long offset) : StateReader
    {
        private readonly byte[] buffer = new byte[BufferLength];
        private int start;
        private int end;

        public override void ReadBytes(Span<byte> bytes)
        {
            if (start + bytes.Length > end)
                (end, offset, start) = (file.Read(offset + start, buffer), offset + start, 0);
            if (bytes.Length > end)
                throw new SnapshotException("it ends too soon");
            buffer.AsSpan(start, bytes.Length).CopyTo(bytes);
            start += bytes.Length;
        }
    }
}
