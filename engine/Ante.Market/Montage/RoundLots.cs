namespace Ante.Market.Montage;

/// <summary>
/// What a side shows. In montage that is round lots only: the best price with a round lot in all, and there the round part of each
/// quote and order, or if none has one, of their sum. So the totals of the orders are kept for each price, and those that reach a round
/// lot sort above all the others.
/// </summary>
internal sealed class RoundLots(MarketLimits limits)
{
    public const int Size = 100;

    private const long IsRound = 1L << 31;

    private readonly Ladders<Lots> levels = new(limits.Orders);

    public static long RoundPartOf(long size) => size - (size % Size);

    /// <summary>An order in the Central Book has come, changed its size, or gone.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Note(Series series, in Order order, int oldSize, int newSize)
    {
        if (series.IsMontage)
            Change(series, order, oldSize, newSize);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public RankedSize Shown(Series series, Side side) => series.IsMontage ? Inside(series, side, out _) : series[side].Scan();

    /// <param name="isOfOddLots">It is shown under SIZE.</param>
    public RankedSize Inside(Series series, Side side, out bool isOfOddLots)
    {
        var (ladder, quotes) = (LadderOf(series, side), series[side].Quotes);
        var best = !ladder.IsEmpty && levels.KeyOf(ladder.Top) >= IsRound ? (int)(levels.KeyOf(ladder.Top) - IsRound) : 0;
        for (byte slot = 0; slot < quotes.Width; slot++)
        {
            if (quotes[new Party(slot)].Rank is var rank && rank > best && quotes.SizeAt(rank) + At(ladder, rank).Total >= Size)
                best = rank;
        }

        var lots = At(ladder, best);
        for (byte slot = 0; best != 0 && slot < quotes.Width; slot++)
            lots += quotes[new Party(slot)].Rank == best ? Lots.Of(quotes[new Party(slot)].Size) : default;
        isOfOddLots = best != 0 && lots.Round == 0;
        return new RankedSize(best, isOfOddLots ? RoundPartOf(lots.Total) : lots.Round);
    }

    private static ref Ladder LadderOf(Series series, Side side) => ref series.Lots[(int)side >>> 31];

    private int Find(in Ladder ladder, int rank) =>
        levels.Find(ladder, rank + IsRound) is not 0 and var round ? round : levels.Find(ladder, rank);

    private Lots At(in Ladder ladder, int rank) => Find(ladder, rank) is not 0 and var level ? levels[level] : default;

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Change(Series series, in Order order, int oldSize, int newSize)
    {
        var (side, rank) = (order.Side, order.Side.RankOf(order.Limit));
        ref var ladder = ref LadderOf(series, side);
        var lots = At(ladder, rank) + Lots.Of(newSize) - Lots.Of(oldSize);
        if (Find(ladder, rank) is not 0 and var level)
            levels.Remove(ref ladder, level);
        if (lots.Total > 0)
            levels[levels.FindOrAdd(ref ladder, lots.Total >= Size ? rank + IsRound : rank)] = lots;
        series[side].IsUnsettled = true;
    }

    private readonly record struct Lots(long Total, long Round)
    {
        public static Lots operator +(Lots one, Lots other) => new(one.Total + other.Total, one.Round + other.Round);

        public static Lots operator -(Lots one, Lots other) => new(one.Total - other.Total, one.Round - other.Round);

        public static Lots Of(int size) => new(size, RoundPartOf(size));
    }
}
