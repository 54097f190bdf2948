using System.Runtime.CompilerServices;

namespace Ante.Market.Trading;

/// <summary>One side of a quote as it was sent. An absent side has no price and no size.</summary>
internal readonly record struct QuotedSide(Price Price, int Size, bool IsAbsent)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static QuotedSide Of(Price? price, int size) => new(price.GetValueOrDefault(), size, price is null);
}

/// <summary>Participants' quotes: each replaces both sides of its sender's last one in that series.</summary>
internal sealed class Quoting(
    TakeWindows windows, Joining joining, EmergencyQuote emergency, Settlement settlement, MarketClock clock, MemberEvents events)
{
    public RejectReason? Quote(Member sender, Series series, QuotedSide bid, QuotedSide offer)
    {
        if (series.Class.PartyOf(sender) is not { } party)
            return RejectReason.NotAllowed;
        if (Check(series, party, bid, offer) is { } reason)
            return reason;

        var isFollowed = party.IsSpecialist & !series.Joiners.IsEmpty;
        if (isFollowed)
            joining.Pull(series);
        else if (!series.Joiners.IsEmpty)
            series.Joiners.Remove(party);

        var (oldBid, oldOffer) = (series.Bids.Quotes.Pull(party), series.Offers.Quotes.Pull(party));
        series.Bids.SpecialistIsInEmergency &= !party.IsSpecialist;
        series.Offers.SpecialistIsInEmergency &= !party.IsSpecialist;
        Place(series, Side.Buy, party, bid, oldBid);
        Place(series, Side.Sell, party, offer, oldOffer);

        if (isFollowed)
            joining.PutBack(series);
        settlement.Finish(series);
        return null;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static RejectReason? CheckSide(ClassSettings settings, QuotedSide side)
    {
        if (side.IsAbsent)
            return side.Size == 0 ? null : RejectReason.BadPrice;
        return settings.CheckQuoteSize(side.Size) ?? settings.Ticks.Check(side.Price);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private RejectReason? Check(Series series, Party party, QuotedSide bid, QuotedSide offer)
    {
        if ((series.CheckAcceptsChanges() ?? CheckSide(series.Settings, bid) ?? CheckSide(series.Settings, offer)) is { } reason)
            return reason;
        if (offer.IsAbsent && party.IsSpecialist)
            return RejectReason.NoOffer;
        if (!offer.IsAbsent && bid.Price >= offer.Price)
            return RejectReason.CrossedQuote;
        return windows.HasRoomFor(bid.Size + offer.Size) || HasRoomForClaims(series, bid, offer) ? null : RejectReason.Full;
    }

    private bool HasRoomForClaims(Series series, QuotedSide bid, QuotedSide offer) => !series.IsOpen || windows.HasRoomFor(
        windows.MostClaims(series, Side.Buy, bid.Price, bid.Size) + windows.MostClaims(series, Side.Sell, offer.Price, offer.Size));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Place(Series series, Side side, Party party, QuotedSide quoted, in RestingQuote old)
    {
        if (quoted.IsAbsent)
            return;

        // Pulling can only have made the other side worse, and his own bid is below his offer, so what does not reach the
        // published ABBO reaches nothing.
        if (series.IsOpen && (quoted.Price.Reaches(series.Facing(side).Published, side) || !series[side].Windows.IsEmpty))
            TakeThenRest(series, new Taker(party, side, quoted.Price, quoted.Size), old);
        else
            series[side].Rest(party, quoted.Price, quoted.Size, old, clock);
    }

    private void TakeThenRest(Series series, Taker taker, RestingQuote old)
    {
        windows.Take(series, ref taker);
        if (taker.Size > 0 && Revised(series, taker) is { } price)
            series[taker.Side].Rest(taker.Party, price, taker.Size, old, clock);
        else if (taker.Size == 0 && taker.Party.IsSpecialist)
            emergency.PlaceIfUsedUp(series, taker.Side, taker.Limit);
    }

    /// <summary>Where a side rests: one tick short of the other side if it would lock or cross, or null if there is no such price.</summary>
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
