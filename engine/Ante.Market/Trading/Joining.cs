namespace Ante.Market.Trading;

/// <summary>Traders who follow the specialist's price with a size of their own.</summary>
internal sealed class Joining(MarketClock clock, KillSwitch killSwitch, Settlement settlement, FloorEvents events)
{
    private readonly (RestingQuote Bid, RestingQuote Offer)[] pulled = new (RestingQuote, RestingQuote)[Party.MaxParticipants];

    public RejectReason? Join(Member sender, Series series, int size)
    {
        if (series.Class.PartyOf(sender) is not { IsSpecialist: false } party || series.IsPriceTime)
            return RejectReason.NotAllowed;

        var seat = series.Class.SeatOf(party);
        if ((killSwitch.CheckMayQuote(seat) ?? series.CheckAcceptsChanges() ?? series.Settings.CheckQuoteSize(size)) is { } reason)
            return reason;

        seat.MayHaveQuotes = series.Class.MayHaveJoiners = true;
        series.Joiners.Add(party);
        series.ClosingQuotes?.Set(party, default);
        Follow(series, series.Bids, party, size, series.Bids.Quotes.Pull(party));
        Follow(series, series.Offers, party, size, series.Offers.Quotes.Pull(party));
        settlement.Finish(series);
        return null;
    }

    /// <summary>Every series that is not closed. His own quote in one of them later ends the join there alone.</summary>
    public RejectReason? JoinClass(Member sender, OptionClass optionClass, int size)
    {
        if (optionClass.SeatOf(sender) is not { Party.IsSpecialist: false } seat || optionClass.Settings.HasMakers)
            return RejectReason.NotAllowed;
        if ((killSwitch.CheckMayQuote(seat) ?? optionClass.Settings.CheckQuoteSize(size)) is { } refusal)
            return refusal;

        foreach (var series in optionClass.Series)
        {
            if (!series.HasEnded && Join(sender, series, size) is { } reason)
                events.Skipped(sender.Id, series, reason);
        }

        return null;
    }

    /// <summary>Pulls the joiners' sides, as the specialist is about to quote.</summary>
    public void Pull(Series series)
    {
        foreach (var party in series.Joiners.InOrder)
            pulled[party.Slot] = (series.Bids.Quotes.Pull(party), series.Offers.Quotes.Pull(party));
    }

    /// <summary>Puts them back where his came to rest, with the sizes that they have left.</summary>
    public void PutBack(Series series)
    {
        foreach (var party in series.Joiners.InOrder)
        {
            var (bid, offer) = pulled[party.Slot];
            Follow(series, series.Bids, party, bid.Size, bid);
            Follow(series, series.Offers, party, offer.Size, offer);
        }
    }

    /// <summary>A joiner never follows an emergency quote or an absent side. He keeps his size for the specialist's next quote.</summary>
    private void Follow(Series series, in BookSide side, Party party, int size, in RestingQuote old)
    {
        if (size > 0 && !series.Board.SpecialistIsInEmergency(side.Side) && side.SpecialistsPrice is { } price)
            side.Rest(party, price, size, old, clock);
        else
            side.Quotes[party] = new RestingQuote(0, size, 0);
    }
}
