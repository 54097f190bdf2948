namespace Ante.Market.Traffic;

/// <summary>A participant whose update is refused for its rate is never left firm at the price that he tried to change.</summary>
internal sealed class StaleQuotes(
    Catalog catalog, QuotePurge purge, QuietQuoting quiet, AwayMarket away, Settlement settlement, MemberEvents events)
{
    /// <summary>Whether a command only pulls quotes, of which at least one is there.</summary>
    public bool IsPull(Member sender, ReadOnlySpan<byte> command)
    {
        if (QuoteDecoder.TryWrap(command, out var quote))
            return (quote.BidPrice ?? quote.OfferPrice) is null && Find(sender, quote.Series) is { IsSpecialist: false };
        if (!MassQuoteDecoder.TryWrap(command, out var massQuote))
            return false;

        var removesSomething = false;
        foreach (var entry in massQuote.Quotes)
        {
            if ((entry.BidPrice ?? entry.OfferPrice) is not null)
                return false;
            removesSomething |= Find(sender, entry.Series) is { IsSpecialist: false };
        }

        return removesSomething;
    }

    /// <summary>Pulls whatever a command that is over the message rate limit would have replaced.</summary>
    public void PullReplacedBy(Member sender, ReadOnlySpan<byte> command)
    {
        if (QuoteDecoder.TryWrap(command, out var quote))
        {
            Pull(sender, quote.Series, PullReason.RateLimit);
        }
        else if (ClosingQuoteDecoder.TryWrap(command, out var closing))
        {
            Pull(sender, closing.Series, PullReason.RateLimit);
        }
        else if (JoinDecoder.TryWrap(command, out var join))
        {
            Pull(sender, join.Series, PullReason.RateLimit);
        }
        else if (JoinClassDecoder.TryWrap(command, out var joinAll) && catalog.FindClass(joinAll.ClassName) is { } optionClass)
        {
            purge.Pull(new Scope(sender, optionClass).Seats, PullReason.RateLimit);
            settlement.PublishChanged();
        }
        else if (MassQuoteDecoder.TryWrap(command, out var massQuote))
        {
            foreach (var entry in massQuote.Quotes)
                Pull(sender, entry.Series, PullReason.RateLimit);
        }
    }

    public void Pull(Member sender, SeriesId series, PullReason reason)
    {
        if (sender.Kind == MemberKind.Exchange && catalog.Find(series) is { } listed)
            away.Withdraw(sender, listed);
        if (Find(sender, series) is not { } party)
            return;

        if (catalog.BoardOf(series) is var board && board.IsQuietFor(party) && !party.IsSpecialist)
        {
            events.Pulled(sender.Id, series, reason);
            quiet.Take(series, board, party, quote: default);
        }
        else
        {
            purge.Pull(catalog[series], party, reason);
            settlement.PublishChanged();
        }
    }

    /// <summary>His slot, if he has size there. It looks only at the board, so that refusing costs less than accepting.</summary>
    private Party? Find(Member sender, SeriesId series) =>
        catalog.BoardOf(series) is { IsNone: false } board && catalog[board.Class].PartyOf(sender) is { } party && board.HasSize(party)
            ? party
            : null;
}
