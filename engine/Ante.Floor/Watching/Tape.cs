namespace Ante.Floor.Watching;

/// <param name="Kind">Null if it is known only from its fills.</param>
internal sealed record TapeLine(long Number, Timestamp Time, SeriesId Series, long Size, Price Price, TradeKind? Kind, Side? TakerSide)
{
    public bool IsNullified { get; set; }
}

/// <summary>
/// The latest trades. The feed leaves trades out while its reader is far behind, but members' events are never left out, so such a trade
/// is put together from its fills.
/// </summary>
internal sealed class Tape(Board board) : MessageHandler
{
    private const int MaxAway = 100_000;

    /// <summary>The day's trades at other exchanges, which are not in a series' volume.</summary>
    private readonly HashSet<long> away = [];
    private readonly Run[] runs = [.. Enumerable.Range(0, VenueFile.MaxPartitions).Select(place => new Run(place))];

    public Latest<TapeLine> Lines { get; } = new(100);

    protected override void OnTrade(TradeDecoder message)
    {
        var (number, time) = (message.TradeNumber, message.Time);
        runs[Numbering.PlaceOf(number)].Note(number);
        Lines.Add(number, new TapeLine(number, time, message.Series, message.Size, message.Price, message.Kind, message.TakerSide), time);
        board.Count(message.Series, message.Price, message.Kind == TradeKind.Away ? 0 : message.Size);
        if (message.Kind == TradeKind.Away && away.Count < MaxAway)
            away.Add(number);
    }

    /// <summary>One side's fills add up to the trade. The other's do too, unless they wait for a window.</summary>
    protected override void OnFill(FillDecoder message)
    {
        var (number, time, run) = (message.TradeNumber, message.Header.Time, runs[Numbering.PlaceOf(message.TradeNumber)]);
        if (!run.IsMissed(number))
            return;

        run.First ??= number;
        ref var missed = ref run.Missed;
        var (bought, sold) = missed.Number == number ? (missed.Bought, missed.Sold) : default;
        missed = message.Side == Side.Buy ? (number, bought + message.Size, sold) : (number, bought, sold + message.Size);
        var size = Math.Max(missed.Bought, missed.Sold);
        Lines.Add(number, new TapeLine(number, time, message.Series, size, message.Price, Kind: null, TakerSide: null), time);
        board.Count(message.Series, message.Price, size - Math.Max(bought, sold));
    }

    protected override void OnTradeNullified(TradeNullifiedDecoder message)
    {
        Lines.Find(message.TradeNumber)?.IsNullified = true;
        if (message.TradeNumber >= runs[Numbering.PlaceOf(message.TradeNumber)].First && !away.Contains(message.TradeNumber))
            board.Count(message.Series, last: null, -message.Size);
    }

    protected override void OnDayStarted(DayStartedDecoder message) => away.Clear();

    /// <summary>One partition's trades, which it numbers by itself.</summary>
    private sealed class Run(int place)
    {
        public (long Number, long Bought, long Sold) Missed;

        private const int MaxGaps = 1000;

        private readonly Queue<(long First, long Last)> gaps = [];
        private long last = place * Numbering.Range;

        /// <summary>The first that the console has seen. Earlier ones are not in its volumes.</summary>
        public long? First { get; set; }

        public void Note(long number)
        {
            First ??= number;
            if (number > last + 1 && gaps.Count < MaxGaps)
                gaps.Enqueue((last + 1, number - 1));
            last = number;
        }

        /// <summary>Fills come in order of their trades, and never before a trade that the feed does tell of.</summary>
        public bool IsMissed(long number)
        {
            while (gaps.TryPeek(out var oldest) && oldest.Last < number)
                gaps.Dequeue();
            return number > last || (gaps.TryPeek(out var gap) && number >= gap.First);
        }
    }
}
