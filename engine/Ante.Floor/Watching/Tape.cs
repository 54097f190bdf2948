namespace Ante.Floor.Watching;

internal sealed record TapeLine(long Number, Timestamp Time, SeriesId Series, long Size, Price Price, TradeKind Kind, Side? TakerSide)
{
    public bool IsNullified { get; set; }
}

/// <summary>The latest trades.</summary>
internal sealed class Tape : MessageHandler
{
    private long last;

    public Latest<TapeLine> Lines { get; } = new(100);

    /// <summary>Trades that the feed left out because the console was too far behind.</summary>
    public long Missed { get; private set; }

    protected override void OnTrade(TradeDecoder message)
    {
        (Missed, last) = (Missed + (last == 0 ? 0 : message.TradeNumber - last - 1), message.TradeNumber);
        Lines.Add(last, new TapeLine(last, message.Time, message.Series, message.Size, message.Price, message.Kind, message.TakerSide));
    }

    protected override void OnTradeNullified(TradeNullifiedDecoder message) => Lines.Find(message.TradeNumber)?.IsNullified = true;
}
