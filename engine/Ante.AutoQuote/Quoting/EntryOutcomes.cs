namespace Ante.AutoQuote.Quoting;

/// <summary>Reads a mass quote beside its answer. It reuses its room, so each reading ends the last.</summary>
internal sealed class EntryOutcomes
{
    private readonly (SeriesId Series, RejectReason? Refusal)[] outcomes = new (SeriesId, RejectReason?)[Schema.MaxMassQuoteEntries];

    /// <summary>Each entry's series, and why it was refused if it was. Any other command has no entries.</summary>
    public ReadOnlySpan<(SeriesId Series, RejectReason? Refusal)> Read(ReadOnlySpan<byte> command, ReadOnlySpan<byte> answer)
    {
        if (!MassQuoteDecoder.TryWrap(command, out var massQuote))
            return [];

        RejectReason? ofAll = RejectedDecoder.TryWrap(answer, out var rejected) ? rejected.Reason : null;
        var count = 0;
        foreach (var entry in massQuote.Quotes)
            outcomes[count++] = (entry.Series, ofAll);
        if (MassQuoteAnswerDecoder.TryWrap(answer, out var listed))
        {
            foreach (var refusal in listed.Refusals)
                outcomes[refusal.Index].Refusal = refusal.Reason;
        }

        return outcomes.AsSpan(0, count);
    }
}
