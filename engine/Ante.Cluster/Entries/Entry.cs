using System.IO.Hashing;
using System.Runtime.InteropServices;
using DotNext.IO;
using DotNext.Net.Cluster.Consensus.Raft;

namespace Ante.Cluster.Entries;

/// <summary>
/// What Raft replicates: the number of the last journal record in it, and then the records. A leader's first entry is empty.
/// </summary>
internal readonly record struct Entry(long Term, ReadOnlyMemory<byte> Content) : IRaftLogEntry
{
    /// <summary>A whole ring of full batches, and a few records of the leader's own.</summary>
    public const int MaxLength = (ServerOptions.MaxRingSize + 4) * Record.MaxExtent;

    /// <summary>It stands for a copy of the leader's directory.</summary>
    public bool IsSnapshot { get; init; }

    public bool IsReusable => true;

    public long? Length => Content.Length;

    /// <summary>0 if it holds none.</summary>
    public static long LastRecordOf(ReadOnlySpan<byte> content) => content.Length < sizeof(long) ? 0 : Sbe.Read<long>(content, 0);

    public ValueTask WriteToAsync<TWriter>(TWriter writer, CancellationToken token)
        where TWriter : IAsyncBinaryWriter => writer.WriteAsync(Content, null, token);

    public bool TryGetMemory(out ReadOnlyMemory<byte> memory)
    {
        memory = Content;
        return true;
    }
}

/// <summary>What comes before an entry's content, on the disk and on a link.</summary>
[StructLayout(LayoutKind.Sequential)]
internal readonly record struct EntryHeader(ulong Checksum, long Index, long Term, long Length)
{
    public const int Size = 32;

    /// <param name="seed">The checksum before it, so that nothing left over from a log that was cut can pass for its sequel.</param>
    public static EntryHeader Of(long index, long term, ReadOnlySpan<byte> content, ulong seed)
    {
        ReadOnlySpan<long> numbers = [index, term, content.Length];
        var start = XxHash3.HashToUInt64(MemoryMarshal.AsBytes(numbers), (long)seed);
        return new EntryHeader(XxHash3.HashToUInt64(content, (long)start), index, term, content.Length);
    }
}
