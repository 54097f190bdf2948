namespace Ante.Client;

/// <summary>What the public feed has said so far: the trading day, and each series with its state and ABBO.</summary>
public sealed class MarketView : MessageHandler
{
    private readonly List<SeriesView> series = [];
    private readonly List<string> classNames = [];
    private readonly Dictionary<string, SeriesView> byName = [];

    /// <summary>Null until a day has started.</summary>
    public DateOnly? TradingDay { get; private set; }

    /// <summary>In order of id, delisted ones too.</summary>
    public IReadOnlyList<SeriesView> Series => series;

    public SeriesView this[SeriesId id] => series[id.Value];

    /// <summary>The listed series with this symbol or alias, or null.</summary>
    public SeriesView? Find(string name) => byName.GetValueOrDefault(name);

    protected override void OnDayStarted(DayStartedDecoder message) => TradingDay = message.Day.ToDateOnly();

    protected override void OnClassListed(ClassListedDecoder message) => classNames.Add(message.Name.ToString());

    protected override void OnSeriesListed(SeriesListedDecoder message)
    {
        var alias = message.Alias.IsEmpty ? null : message.Alias.ToString();
        var listed = new SeriesView(message.Series, classNames[message.ClassId.Value], message.Symbol.ToString(), alias) { State = message.State };
        series.Add(listed);
        if (listed.State != SeriesState.Delisted)
            byName[listed.Symbol] = byName[listed.Name] = listed;
    }

    protected override void OnStateChanged(StateChangedDecoder message)
    {
        var changed = this[message.Series];
        changed.State = message.State;
        if (changed.State == SeriesState.Delisted)
        {
            byName.Remove(changed.Symbol);
            byName.Remove(changed.Name);
        }
    }

    protected override void OnAbbos(AbbosDecoder message)
    {
        foreach (var change in message.Changes)
            (this[change.Series].Bid, this[change.Series].Offer) = (change.Bid, change.Offer);
    }
}
