namespace Ante.Server.Logs;

/// <summary>What lies after a log's last readable record.</summary>
/// <param name="Length">How far bytes other than zeros reach, summed over the segments.</param>
/// <param name="HasLaterGroup">A later commit was begun, so what cannot be read had been committed: it is damage, not a torn write.</param>
internal readonly record struct LogTail(long Length, bool HasLaterGroup)
{
    private const int Step = 1 << 16;

    public static LogTail After(Log log, LogPosition end, long lastNumber)
    {
        var (length, buffer) = (0L, GC.AllocateUninitializedArray<byte>(Step + Record.MaxExtent));
        foreach (var number in log.Segments().Where(number => number >= end.Segment))
        {
            // A committed segment gets its name only once its header is lasting.
            using var segment = log.Open(number);
            if (segment is null && log.IsCommitted)
                return new LogTail(length, HasLaterGroup: true);
            if (segment is null)
                continue;

            var from = Math.Max(number == end.Segment ? end.Offset : 0, segment.Header.Length);
            var reach = 0L;
            for (var at = from; segment.File.Read(at, buffer) is > 0 and var count; at += Step)
            {
                var last = buffer.AsSpan(0, Math.Min(count, Step)).LastIndexOfAnyExcept((byte)0);
                if (last >= 0 && HasGroupAfter(log, buffer.AsSpan(0, count), last, segment.Header.Salt, lastNumber + 1))
                    return new LogTail(length, HasLaterGroup: true);
                reach = last < 0 ? reach : at + last + 1 - from;
            }

            length += reach;
        }

        return new LogTail(length, HasLaterGroup: false);
    }

    private static bool HasGroupAfter(Log log, ReadOnlySpan<byte> bytes, int lastStart, ulong salt, long number)
    {
        for (var at = 0; at <= lastStart; at += Record.Alignment)
        {
            if (Record.TryRead(bytes[at..], salt, out var record) && (record.StartsGroup || !log.IsCommitted) && record.Number > number)
                return true;
        }

        return false;
    }
}
