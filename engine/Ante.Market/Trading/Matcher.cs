namespace Ante.Market.Trading;

/// <summary>Trades a firm's order against the ABBO, at one price.</summary>
internal sealed class Matcher(Tape tape, OrderBooks books, Allocator allocator, Declines declines, EmergencyQuote emergency)
{
    /// <summary>False only if all of the best price has been declined.</summary>
    public bool WouldTrade(in BookSide other, bool all) =>
        declines.AreNone || other.Best.Size > declines.SizeAtBest(other) || (all && allocator.HasParticipantAtBest(other));

    /// <summary>Trades up to the size shown; with <paramref name="all"/>, the participants there also take what exceeds it.</summary>
    /// <param name="most">No more than this trades of what is shown.</param>
    public void Trade(Series series, ref Order order, Price price, TradeKind kind, bool all = false, int most = Schema.MaxSize)
    {
        Invariant.Require(order.Limit.Reaches(price, order.Side), "no order trades beyond its limit");
        ref var other = ref series.Facing(order.Side);
        var specialistsPrice = other.SpecialistsPrice;
        var shown = (int)Math.Min(Math.Min(order.Size, most), other.Best.Size - declines.SizeAtBest(other));
        var excess = all && allocator.HasParticipantAtBest(other) ? order.Size - shown : 0;

        var print = tape.Print(series, price, shown + excess, kind, order.Side);
        books.Fill(series, ref order, shown + excess, print);
        declines.Tell(series, other);
        if (excess > 0)
            allocator.FillExcess(series, other.Side, excess, print);
        allocator.FillBest(series, other.Side, shown, print);

        if (specialistsPrice is { } from)
            emergency.PlaceIfUsedUp(series, other.Side, from);
    }
}
