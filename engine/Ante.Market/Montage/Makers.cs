namespace Ante.Market.Montage;

/// <summary>Whose quotes and orders a sweep may trade with. It stops at a price that has only others'. The default is everyone's.</summary>
/// <param name="Costliest">The last sort of maker that is included. Firms' resting orders are automatic.</param>
/// <param name="Rank">The one price that a preferred order trades at, with only the maker that it names.</param>
internal readonly record struct Makers(MakerSort? Costliest = null, int? Rank = null, MemberId Preferred = default)
{
    /// <summary>For what cannot wait for an ECN's answer: a quote, and a fill-or-kill order.</summary>
    public static Makers Automatic => new(MakerSort.Fee);

    public bool AreAll
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Costliest is null && Rank is null;
    }

    /// <summary>Whether that party is an ECN with a quote on the side.</summary>
    public static bool IsDelivery(Series series, in BookSide side, Party party) =>
        series.IsMontage && side.Quotes[party].Rank != 0 && series.Class.SeatOf(party).Sort == MakerSort.Delivery;

    public static Makers For(Series series, in Order order, OrderNotes notes, RoundLots roundLots)
    {
        if (!order.Has(OrderMarks.Preferred))
            return order.Has(OrderMarks.AutoEx) ? new(MakerSort.Automatic) : order.TimeInForce == TimeInForce.Fok ? Automatic : default;

        // No price has the top rank, which stands for an inside that is empty.
        var inside = roundLots.Shown(series, order.Side.Opposite()).Rank;
        return new(null, inside == 0 ? Sides.TopRank : inside, notes.Of(order).Preferred);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Include(Series series, Party party) => AreAll || (Rank is null
        ? !party.IsParticipant || series.Class.SeatOf(party).Sort <= Costliest
        : party.IsParticipant && series.Class.MemberAt(party).Id == Preferred);
}
