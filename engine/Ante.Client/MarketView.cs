namespace Ante.Client;

/// <summary>What the public feed has said so far: the trading day, and each series with its state and ABBO.</summary>
public sealed class MarketView : MessageHandler
{
    private readonly List<SeriesView> series = [];
    private readonly List<string> classNames = [];
    private readonly Dictionary<string, Namesakes> byName = [];
    private readonly Dictionary<string, Price?> underlyings = [];

    /// <summary>Null until a day has started.</summary>
    public DateOnly? TradingDay { get; private set; }

    /// <summary>
    /// Each at the place of its id, delisted ones too. Partitions leave gaps in the ids, which hold nameless delisted ones.
    /// </summary>
    public IReadOnlyList<SeriesView> Series => series;

    /// <summary>The series that a message means.</summary>
    public SeriesView this[SeriesId id] => series[id.Value];

    /// <summary>The listed series with this symbol or alias, or null.</summary>
    public SeriesView? Find(string name)
    {
        var named = byName.GetValueOrDefault(name);
        while (named is { Latest.IsListed: false })
            named = named.Earlier;
        return named?.Latest;
    }

    /// <summary>The last price of a class's underlying, or null if the exchange has had none.</summary>
    public Price? UnderlyingOf(string className) => underlyings.GetValueOrDefault(className);

    /// <summary>The name of the class that a message of the feed means.</summary>
    public string NameOf(ClassId optionClass) => classNames[optionClass.Value];

    /// <summary>Null unless the feed has listed it.</summary>
    internal SeriesView? Known(SeriesId id) => (uint)id.Value < series.Count && this[id] is { Symbol.Length: > 0 } known ? known : null;

    protected override void OnDayStarted(DayStartedDecoder message) => TradingDay = message.Day.ToDateOnly();

    protected override void OnClassListed(ClassListedDecoder message)
    {
        while (classNames.Count <= message.ClassId.Value)
            classNames.Add("");
        if (classNames[message.ClassId.Value].Length == 0)
            underlyings.TryAdd(classNames[message.ClassId.Value] = message.Name.ToString(), null);
    }

    protected override void OnUnderlyingMoved(UnderlyingMovedDecoder message) => underlyings[NameOf(message.ClassId)] = message.Price;

    /// <summary>A snapshot follows each logon. It lists every series again, and tells only how each differs from a new one.</summary>
    protected override void OnSeriesListed(SeriesListedDecoder message)
    {
        while (series.Count < message.Series.Value)
            series.Add(SeriesView.Blank(new SeriesId(series.Count)));
        if (Known(message.Series) is { } known)
        {
            (known.State, known.Bid, known.Offer) = (known.IsListed ? SeriesState.PreOpen : known.State, default, default);
            return;
        }

        var alias = message.Alias.IsEmpty ? null : message.Alias.ToString();
        var listed = new SeriesView(message.Series, NameOf(message.ClassId), message.Symbol.ToString(), alias);
        if (message.Series.Value == series.Count)
            series.Add(listed);
        series[message.Series.Value] = listed;
        Name(listed.Symbol, listed);
        if (listed.Name != listed.Symbol)
            Name(listed.Name, listed);
    }

    protected override void OnStateChanged(StateChangedDecoder message) => this[message.Series].State = message.State;

    protected override void OnAbbos(AbbosDecoder message)
    {
        foreach (var change in message.Changes)
            (this[change.Series].Bid, this[change.Series].Offer) = (change.Bid, change.Offer);
    }

    private void Name(string name, SeriesView listed) => byName[name] = new Namesakes(listed, byName.GetValueOrDefault(name));

    /// <summary>A series that has moved is known from two partitions, and either may tell of it last.</summary>
    private sealed record Namesakes(SeriesView Latest, Namesakes? Earlier);
}
