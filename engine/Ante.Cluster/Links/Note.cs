using System.Runtime.InteropServices;

namespace Ante.Cluster.Links;

internal enum NoteKind : byte
{
    Hello = 1,
    PreVote = 2,
    Vote = 3,
    Append = 4,
    BeginCopy = 5,
    CopyPiece = 6,
    EndCopy = 7,
    Compare = 8,

    /// <summary>Only as a reply, with the reason.</summary>
    Refused = 9,
}

/// <summary>What starts each request between nodes, and each reply. <see cref="Length"/> bytes follow it.</summary>
[StructLayout(LayoutKind.Sequential)]
internal record struct Note(NoteKind Kind)
{
    public const int Size = 56;
    public const int MaxLength = EntryRun.MaxLength;

    /// <summary>The sender's place among the nodes, from 1.</summary>
    public byte From { get; set; }

    /// <summary>In a reply, the result. In a request, 1 for the founder's vote, or for entries that reach the leader's last.</summary>
    public byte Outcome { get; set; }

    public int Length { get; set; }

    /// <summary>A hash of what two nodes must have in common to work together.</summary>
    public ulong Ground { get; set; }

    public ulong Cluster { get; set; }

    public long Term { get; set; }

    public long Index { get; set; }

    public long IndexTerm { get; set; }

    /// <summary>For an append, the leader's last committed entry. For a copy, an offset or the journal's last record.</summary>
    public long Place { get; set; }
}

internal readonly record struct Reply(Note Note, byte[] Content)
{
    public Reply(Note note)
        : this(note, [])
    {
    }
}
