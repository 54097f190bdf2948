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
    private const int MaxGaps = 1000;

    private readonly Queue<(long First, long Last)> gaps = [];
    private (long Number, long Bought, long Sold) missed;
    private long last;

    public Latest<TapeLine> Lines { get; } = new(100);

    protected override void OnTrade(TradeDecoder message)
    {
        if (message.TradeNumber > last + 1 && gaps.Count < MaxGaps)
            gaps.Enqueue((last + 1, message.TradeNumber - 1));
        last = message.TradeNumber;
        Lines.Add(last, new TapeLine(last, message.Time, message.Series, message.Size, message.Price, message.Kind, message.TakerSide));
        board.Count(message.Series, message.Price, message.Kind == TradeKind.Away ? 0 : message.Size);
    }

    /// <summary>One side's fills add up to the trade. The other's do too, unless they wait for a window.</summary>
    protected override void OnFill(FillDecoder message)
    {
        var number = message.TradeNumber;
        if (!IsMissed(number))
            return;

        var (bought, sold) = missed.Number == number ? (missed.Bought, missed.Sold) : default;
        missed = message.Side == Side.Buy ? (number, bought + message.Size, sold) : (number, bought, sold + message.Size);
        var size = Math.Max(missed.Bought, missed.Sold);
        Lines.Add(number, new TapeLine(number, message.Header.Time, message.Series, size, message.Price, Kind: null, TakerSide: null));
        board.Count(message.Series, message.Price, size - Math.Max(bought, sold));
    }

    protected override void OnTradeNullified(TradeNullifiedDecoder message)
    {
        Lines.Find(message.TradeNumber)?.IsNullified = true;
        board.Count(message.Series, last: null, -message.Size);
    }

    /// <summary>Fills come in order of their trades, and never before a trade that the feed does tell of.</summary>
    private bool IsMissed(long number)
    {
        while (gaps.TryPeek(out var oldest) && oldest.Last < number)
            gaps.Dequeue();
        return number > last || (gaps.TryPeek(out var gap) && number >= gap.First);
    }
}
