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
        var (block, end, last, answers) = (new MessageBlock(), found.End, found.Last, 0);
        while (reader.TryRead() && reader.Current.Input <= lastInput)
        {
            for (ushort member = 0; end is null && member < MarketLimits.MaxMembers; member++)
                found.LastEventNumbers[member] = EventStore.LastEventBefore(reader.Header!, new MemberId(member));
            EventStore.Count(reader.ReadInto(block), found.LastEventNumbers);

            answers = reader.Current.Input == last.Input ? answers : 0;
            foreach (var envelope in block)
                answers += Schema.TypeOf(envelope.Message).IsAnswer() ? 1 : 0;
            (end, last) = (reader.End, reader.Current);
        }

        return found with { End = end, Last = last, AnswersOfLastInput = answers, GoesOn = reader.Current.Input > lastInput };
    }
}
