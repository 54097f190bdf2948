using System.Runtime.InteropServices;

namespace Ante.Server.Journal;

/// <summary>
/// Appends every block of events to the event log, from which resends and transcripts are read. It is synced only for a snapshot,
/// since the journal can make again whatever follows one. Each segment's header holds every member's last event number before it.
/// </summary>
internal sealed class EventStore : IDisposable
{
    private readonly LogWriter writer;
    private readonly long[] lastEventNumbers;

    /// <summary>Cuts whatever lies beyond what was found.</summary>
    public EventStore(Log log, StoredEvents found, long segmentLength)
    {
        (Log, lastEventNumbers) = (log, [.. found.LastEventNumbers]);
        log.DeleteAfter(found.End?.Segment ?? 0);
        var segment = found.End is { } end ? log.Open(end.Segment, FileAccess.ReadWrite)! : log.Create(1, []);
        var offset = segment.File.Length = found.End?.Offset ?? segment.Header.Length;
        segment.File.Sync();
        writer = new LogWriter(segment, offset, found.Last.Number, segmentLength);
    }

    public Log Log { get; }

    /// <summary>The segment that holds the last block.</summary>
    public int Segment => writer.Segment.Number;

    public long LastBlock => writer.LastNumber;

    /// <summary>May be read from any thread.</summary>
    public long LastWritten => writer.LastWritten;

    public static long LastEventBefore(FileHeader segment, MemberId member) =>
        MemoryMarshal.Cast<byte, long>(segment.Extra) is var numbers && member.Value < numbers.Length ? numbers[member.Value] : 0;

    /// <summary>Counts a block's private events.</summary>
    public static void Count(MessageBlock events, long[] lastEventNumbers)
    {
        foreach (var envelope in events)
        {
            if (envelope.Member.Value < lastEventNumbers.Length)
                lastEventNumbers[envelope.Member.Value]++;
        }
    }

    public long LastEventOf(MemberId member) => lastEventNumbers[member.Value];

    public void Append(in Record record, MessageBlock events)
    {
        if (writer.IsFullFor(events.Bytes.Length))
        {
            writer.Write();
            writer.MoveTo(Log.Create(writer.Segment.Number + 1, MemoryMarshal.AsBytes(lastEventNumbers.AsSpan().TrimEnd(0)).ToArray()));
        }

        Invariant.Require(writer.Append(record, events.Bytes) == record.Number, "every block of events is stored once, in order");
        Count(events, lastEventNumbers);
    }

    /// <returns>1 if there was anything to write.</returns>
    public int Write() => writer.Write();

    public void Dispose() => writer.Dispose();
}
