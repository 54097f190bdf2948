namespace Ante.Market.Trading;

/// <summary>Participants' quotes: each replaces both sides of its sender's last one in that series.</summary>
internal sealed class Quoting(
    Catalog catalog,
    QuoteBudgets budgets,
    QuietQuoting quiet,
    TakeWindows windows,
    PriceTime priceTime,
    Joining joining,
    AwayMarket away,
    TradingHours hours,
    EmergencyQuote emergency,
    KillSwitch killSwitch,
    Settlement settlement,
    MarketClock clock,
    MemberEvents events)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public RejectReason? Quote(Member sender, SeriesId series, SentQuote sent) =>
        TryQuietly(sender, series, catalog.BoardOf(series), sent) ? null : QuoteOtherwise(sender, series, sent);

    /// <returns>False, with nothing changed, unless it is within every budget and can go the short way.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryQuietly(Member sender, SeriesId series, QuoteBoard board, SentQuote sent)
    {
        if (!quiet.CanTake(sender, board, sent, out var party, out var quote))
            return false;
        if (!budgets.AreUnused && !budgets.TryCount(sender, board.Class, party))
            return false;

        quiet.Take(series, board, party, quote);
        return true;
    }

    /// <param name="closingSide">Null for both.</param>
    public RejectReason? QuoteClosing(Member sender, Series series, SentQuote sent, Side? closingSide)
    {
        if (!series.IsAutoEx)
            return RejectReason.WrongModel;
        if (series.Class.PartyOf(sender) is not { IsSpecialist: false })
            return RejectReason.BadMarks;
        return QuoteOtherwise(sender, series.Id, sent, closingSide is { } side ? ClosingQuotes.MarkOf(side) : ClosingSides.Both);
    }

    /// <summary>For a quote that <see cref="TryQuietly"/> has left.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public RejectReason? QuoteOtherwise(Member sender, SeriesId series, SentQuote sent, ClosingSides closing = default)
    {
        if (sender.Kind == MemberKind.Exchange)
            return killSwitch.CheckMayTrade(sender) ?? away.Quote(sender, series, sent.Bid, sent.Offer);

        var board = catalog.BoardOf(series);
        if (budgets.AreUnused || sent.IsPull || board.IsNone)
            return QuoteInFull(sender, series, sent.Bid, sent.Offer, closing);
        if ((budgets.Admit(sender, series, board.Class) ?? QuoteInFull(sender, series, sent.Bid, sent.Offer, closing)) is { } reason)
            return reason;

        budgets.CountAccepted(catalog[board.Class]);
        return null;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private RejectReason? QuoteInFull(Member sender, SeriesId id, QuotedSide bid, QuotedSide offer, ClosingSides closing)
    {
        if (catalog.Find(id) is not { } series)
            return RejectReason.UnknownSeries;
        if (series.Class.PartyOf(sender) is not { } party)
            return RejectReason.NotAllowed;

        var seat = series.Class.SeatOf(party);
        if ((killSwitch.CheckMayQuote(seat) ?? Check(series, party, bid, offer)) is { } reason)
            return reason;

        seat.MayHaveQuotes = true;
        series.ClosingQuotes?.Set(party, closing);
        var isFollowed = party.IsSpecialist && !series.Joiners.IsEmpty;
        if (isFollowed)
            joining.Pull(series);
        else
            series.Joiners.Remove(party);

        var (oldBid, oldOffer) = (series.Bids.Quotes.Pull(party), series.Offers.Quotes.Pull(party));
        series.Board.NoteQuoteBy(party);
        Place(series, Side.Buy, party, bid, oldBid);
        Place(series, Side.Sell, party, offer, oldOffer);

        if (isFollowed)
            joining.PutBack(series);
        settlement.Finish(series);
        return null;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private RejectReason? Check(Series series, Party party, QuotedSide bid, QuotedSide offer)
    {
        if ((series.CheckAcceptsChanges() ?? bid.Check(series.Settings) ?? offer.Check(series.Settings)) is { } reason)
            return reason;
        if (offer.IsAbsent && party.IsSpecialist)
            return RejectReason.NoOffer;
        if (!offer.IsAbsent && bid.Price >= offer.Price)
            return RejectReason.CrossedQuote;

        if (series.IsPriceTime && (series.IsOpen || (bid.IsAbsent && offer.IsAbsent)))
            return null;
        if (series.IsPriceTime)
            return series.RefusesNewInterest ? RejectReason.NotOpen : hours.CheckOrders(series, TimeInForce.Day);
        return windows.HasRoomFor(bid.Size + offer.Size) || HasRoomForClaims(series, bid, offer) ? null : RejectReason.Full;
    }

    private bool HasRoomForClaims(Series series, QuotedSide bid, QuotedSide offer) => !series.IsOpen || windows.HasRoomFor(
        windows.MostClaims(series, Side.Buy, bid.Price, bid.Size) + windows.MostClaims(series, Side.Sell, offer.Price, offer.Size));

    private void Place(Series series, Side side, Party party, QuotedSide quoted, in RestingQuote old)
    {
        if (quoted.IsAbsent)
            return;

        if (series.IsOpen)
            TakeThenRest(series, new Taker(party, side, quoted.Price, quoted.Size), old);
        else if ((series.IsPriceTime ? Revised(series, new Taker(party, side, quoted.Price, quoted.Size)) : quoted.Price) is { } price)
            series[side].Rest(party, price, quoted.Size, old, clock);
    }

    private void TakeThenRest(Series series, Taker taker, RestingQuote old)
    {
        if (series.IsPriceTime)
            priceTime.SweepWithQuote(series, ref taker);
        else
            windows.Take(series, ref taker);

        if (taker.Size > 0 && Revised(series, taker) is { } price)
            RestWhatIsLeft(series, taker, price, old);
        else if (taker.Size == 0 && taker.Party.IsSpecialist)
            emergency.PlaceIfUsedUp(series, taker.Side, taker.Limit);
    }

    private void RestWhatIsLeft(Series series, in Taker taker, Price price, in RestingQuote old)
    {
        series[taker.Side].Rest(taker.Party, price, taker.Size, old, clock);
        if (taker.Size < taker.SizeSent)
            series.QuotedSizes.Keep(series[taker.Side], taker.Party, taker.SizeSent);
    }

    /// <summary>
    /// Where a side rests: one tick short of the other side if it would lock or cross, or null if there is no such price.
    /// </summary>
    private Price? Revised(Series series, in Taker taker)
    {
        var other = series.Facing(taker.Side).Best;
        if (!taker.Limit.Reaches(other, taker.Side))
            return taker.Limit;

        var price = series.Settings.Ticks.Worse(other.Price, taker.Side);
        events.Revised(series.Class.MemberAt(taker.Party).Id, series, taker.Side, price);
        return price;
    }
}
