namespace Ante.Server.Journal;

/// <summary>How far the event log can be read.</summary>
/// <param name="End">Null if it holds no block.</param>
/// <param name="AnswersOfLastInput">How many commands of the last block's input it holds an answer to.</param>
/// <param name="GoesOn">It holds blocks of later inputs than were asked for.</param>
internal sealed record StoredEvents(LogPosition? End, Record Last, long[] LastEventNumbers, int AnswersOfLastInput, bool GoesOn)
{
    /// <summary>Reads from the segment that holds a block, through those of an input.</summary>
    public static StoredEvents Find(Log log, long fromBlock, long lastInput)
    {
        var found = new StoredEvents(null, default, new long[MarketLimits.MaxMembers], 0, false);
        if (log.SegmentOf(Math.Max(fromBlock, 1)) is not { } first)
            return found;

        using var reader = new LogReader(log, first);
        var (end, last, lastInputsSegment) = (found.End, found.Last, first);
        while (reader.TryRead() && reader.Current.Input <= lastInput)
        {
            lastInputsSegment = reader.Current.Input == last.Input ? lastInputsSegment : reader.Position.Segment;
            (end, last) = (reader.End, reader.Current);
        }

        return (found with { End = end, Last = last, GoesOn = reader.Current.Input > lastInput }).Counted(log, lastInputsSegment);
    }

    /// <summary>A segment's header has the numbers up to it, so the events before it need not be looked into.</summary>
    private StoredEvents Counted(Log log, int fromSegment)
    {
        using var reader = new LogReader(log, fromSegment);
        var (block, answers) = (new MessageBlock(), 0);
        for (var isFirst = true; reader.Current.Number < Last.Number && reader.TryRead(); isFirst = false)
        {
            for (ushort member = 0; isFirst && member < MarketLimits.MaxMembers; member++)
                LastEventNumbers[member] = EventStore.LastEventBefore(reader.Header!, new MemberId(member));
            EventStore.Count(reader.ReadInto(block), LastEventNumbers);
            if (reader.Current.Input != Last.Input)
                continue;
            foreach (var envelope in block)
                answers += Schema.TypeOf(envelope.Message).IsAnswer() ? 1 : 0;
        }

        return this with { AnswersOfLastInput = answers };
    }
}
