using System.Buffers;
using System.Collections.ObjectModel;

namespace Ante.Cluster.Entries;

/// <summary>Entries that follow one another, as they are stored and sent.</summary>
internal sealed class EntryRun(ReadOnlyMemory<byte> bytes) : ReadOnlyCollection<Entry>(Parse(bytes)), IDisposable
{
    public const int MaxLength = EntryHeader.Size + Entry.MaxLength;

    public ReadOnlyMemory<byte> Bytes => bytes;

    /// <summary>More were asked for than one run holds.</summary>
    public bool IsPartial { get; init; }

    /// <summary>What holds its bytes, if that is the shared pool's.</summary>
    public byte[]? Rented { get; init; }

    public void Dispose()
    {
        if (Rented is not null)
            ArrayPool<byte>.Shared.Return(Rented);
    }

    private static List<Entry> Parse(ReadOnlyMemory<byte> rest)
    {
        var entries = new List<Entry>();
        while (!rest.IsEmpty)
        {
            if (rest.Length < EntryHeader.Size || Sbe.Read<EntryHeader>(rest.Span, 0) is not { Length: >= 0 } header
                || header.Length > rest.Length - EntryHeader.Size)
            {
                throw new InvalidDataException("an entry is cut short");
            }

            entries.Add(new Entry(header.Term, rest.Slice(EntryHeader.Size, (int)header.Length)));
            rest = rest[(EntryHeader.Size + (int)header.Length)..];
        }

        return entries;
    }
}
