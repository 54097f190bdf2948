namespace Ante.Market.Rotations;

/// <summary>What the opening and the closing rotations share: finding the one price, and trading there.</summary>
internal sealed class Rotation(RotationBook book, Allocator allocator, Tape tape)
{
    public static RejectReason? Check(Member sender, Series series, Price? namedPrice)
    {
        if (!series.Class.IsSpecialist(sender))
            return RejectReason.NotAllowed;
        if (series.State == SeriesState.Closed)
            return RejectReason.Closed;
        return namedPrice is { } price ? series.Settings.Ticks.Check(price) : null;
    }

    /// <summary>A rotation needs the specialist's offer. A frozen series needs only his price: if he was purged, he cannot quote.</summary>
    public static RejectReason? CheckReady(Series series, Price? namedPrice) =>
        series.State == SeriesState.Manual ? (namedPrice is null ? RejectReason.Frozen : null)
        : series.Offers.SpecialistsPrice is null ? RejectReason.NoOffer
        : null;

    /// <summary>The pairing at the price that the specialist named or that the book gives, or null if he must name one.</summary>
    public Pairing? Pair(Series series, Price? namedPrice)
    {
        book.TryLoad(series);
        return namedPrice is { } price ? book.At(price) : book.Suggest(series) is (var best, false) ? best : null;
    }

    public bool LeavesBookLocked(Pairing pairing) => book.LeavesBookLocked(pairing);

    /// <summary>One trade prints. On each side market orders fill first, since they rank best, and then each price from the best.</summary>
    public void Trade(Series series, Pairing pairing, TradeKind kind)
    {
        if (pairing.Volume == 0)
            return;

        var print = tape.Print(series, pairing.Price, pairing.Volume, kind, takerSide: null);
        foreach (var side in Sides.Both)
        {
            for (var left = pairing.Volume; left > 0;)
            {
                var size = Math.Min(left, series[side].Best.Size);
                allocator.FillBest(series, side, size, print);
                left -= size;
            }
        }
    }
}
