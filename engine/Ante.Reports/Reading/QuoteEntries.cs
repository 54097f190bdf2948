using System.Runtime.InteropServices;

namespace Ante.Reports.Reading;

/// <summary>A quote as it was sent, or a join, whose sides have sizes but no prices.</summary>
/// <param name="Series">Null if there never was such a series.</param>
internal readonly record struct QuoteEntry(KnownSeries? Series, Level Bid, Level Offer, bool IsJoin, RejectReason? Refusal);

/// <summary>Spells a command out as one entry for each series that it quotes or joins.</summary>
internal sealed class QuoteEntries(Register register)
{
    private readonly List<QuoteEntry> entries = [];
    private readonly Dictionary<KnownSeries, RejectReason> skipped = [];

    public void NoteSkip(ReadOnlySpan<byte> message)
    {
        if (register.Command == MessageType.JoinClass && SeriesSkippedDecoder.TryWrap(message, out var skip))
            skipped[register[skip.Series]] = skip.Reason;
    }

    /// <summary>They are good until the next call.</summary>
    public ReadOnlySpan<QuoteEntry> Of(ReadOnlySpan<byte> command, ReadOnlySpan<byte> answer)
    {
        entries.Clear();
        RejectReason? refusal = RejectedDecoder.TryWrap(answer, out var rejected) ? rejected.Reason : null;
        if (QuoteDecoder.TryWrap(command, out var quote))
            AddQuote(quote.Series, Sent(quote.BidPrice, quote.BidSize), Sent(quote.OfferPrice, quote.OfferSize), refusal);
        else if (MassQuoteDecoder.TryWrap(command, out var massQuote))
            AddMassQuote(massQuote, answer, refusal);
        else if (JoinDecoder.TryWrap(command, out var join))
            AddJoin(register.FindSeries(join.Series), join.Size, refusal);
        else if (JoinClassDecoder.TryWrap(command, out var joinClass))
            AddJoins(register.FindClass(joinClass.ClassName), joinClass.Size, refusal);
        return CollectionsMarshal.AsSpan(entries);
    }

    private static Level Sent(Price? price, int size) => new() { Price = price ?? default, Size = size };

    private void AddQuote(SeriesId series, Level bid, Level offer, RejectReason? refusal) =>
        entries.Add(new QuoteEntry(register.FindSeries(series), bid, offer, IsJoin: false, refusal));

    private void AddMassQuote(in MassQuoteDecoder massQuote, ReadOnlySpan<byte> answer, RejectReason? refusal)
    {
        foreach (var quote in massQuote.Quotes)
            AddQuote(quote.Series, Sent(quote.BidPrice, quote.BidSize), Sent(quote.OfferPrice, quote.OfferSize), refusal);
        if (!MassQuoteAnswerDecoder.TryWrap(answer, out var answered))
            return;

        foreach (var refused in answered.Refusals)
            entries[refused.Index] = entries[refused.Index] with { Refusal = refused.Reason };
    }

    private void AddJoin(KnownSeries? series, int size, RejectReason? refusal) =>
        entries.Add(new QuoteEntry(series, Sent(null, size), Sent(null, size), IsJoin: true, refusal));

    private void AddJoins(KnownClass? optionClass, int size, RejectReason? refusal)
    {
        foreach (var series in optionClass?.Series ?? [])
        {
            if (series.State is not (SeriesState.Closed or SeriesState.Delisted))
                AddJoin(series, size, skipped.TryGetValue(series, out var reason) ? reason : refusal);
        }

        skipped.Clear();
    }
}
