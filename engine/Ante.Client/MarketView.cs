namespace Ante.Client;

/// <summary>What the public feed has said so far: the trading day, and each series with its state and ABBO.</summary>
public sealed class MarketView : MessageHandler
{
    private readonly List<SeriesView> series = [];
    private readonly List<string> classNames = [];
    private readonly Dictionary<string, SeriesView> byName = [];
    private readonly Dictionary<string, Price?> underlyings = [];

    /// <summary>Null until a day has started.</summary>
    public DateOnly? TradingDay { get; private set; }

    /// <summary>In order of id, delisted ones too.</summary>
    public IReadOnlyList<SeriesView> Series => series;

    /// <summary>The series that a message means.</summary>
    public SeriesView this[SeriesId id] => series[id.Value];

    /// <summary>The listed series with this symbol or alias, or null.</summary>
    public SeriesView? Find(string name) => byName.GetValueOrDefault(name) is { State: not SeriesState.Delisted } listed ? listed : null;

    /// <summary>The last price of a class's underlying, or null if the exchange has had none.</summary>
    public Price? UnderlyingOf(string className) => underlyings.GetValueOrDefault(className);

    /// <summary>The name of the class that a message of the feed means.</summary>
    public string NameOf(ClassId optionClass) => classNames[optionClass.Value];

    protected override void OnDayStarted(DayStartedDecoder message) => TradingDay = message.Day.ToDateOnly();

    /// <summary>A snapshot follows each logon. It lists every series again, and tells only how each differs from a new one.</summary>
    protected override void OnLoggedOn(LoggedOnDecoder message)
    {
        foreach (var each in series)
            (each.State, each.Bid, each.Offer) = (SeriesState.PreOpen, default, default);
    }

    protected override void OnClassListed(ClassListedDecoder message)
    {
        if (message.ClassId.Value != classNames.Count)
            return;
        classNames.Add(message.Name.ToString());
        underlyings[classNames[^1]] = null;
    }

    protected override void OnUnderlyingMoved(UnderlyingMovedDecoder message) => underlyings[NameOf(message.ClassId)] = message.Price;

    protected override void OnSeriesListed(SeriesListedDecoder message)
    {
        if (message.Series.Value != series.Count)
            return;

        var alias = message.Alias.IsEmpty ? null : message.Alias.ToString();
        var listed = new SeriesView(message.Series, classNames[message.ClassId.Value], message.Symbol.ToString(), alias);
        series.Add(listed);
        byName[listed.Symbol] = byName[listed.Name] = listed;
    }

    protected override void OnStateChanged(StateChangedDecoder message) => this[message.Series].State = message.State;

    protected override void OnAbbos(AbbosDecoder message)
    {
        foreach (var change in message.Changes)
            (this[change.Series].Bid, this[change.Series].Offer) = (change.Bid, change.Offer);
    }
}
