using System.Globalization;
using Ante.Market.Listing;

namespace Ante.Floor.Watching;

/// <param name="Name">What a script calls it.</param>
/// <param name="Label">What a trader calls it.</param>
internal sealed record BoardSeries(SeriesId Id, BoardClass Class, string Name, string Label, OccSymbol? Option)
{
    public SeriesState State { get; set; }

    public Level Bid { get; set; }

    public Level Offer { get; set; }

    public Price? Last { get; set; }

    public long Volume { get; set; }
}

internal sealed class BoardClass(string name)
{
    /// <summary>Where a share stands among the expiries.</summary>
    public const string NoExpiry = "shares";

    public string Name => name;

    public MarketModel Model { get; set; }

    public Price? Underlying { get; set; }

    /// <summary>The series that are still listed, by their expiry as in <c>2030-01-18</c>.</summary>
    public SortedDictionary<string, List<BoardSeries>> Expiries { get; } = new(StringComparer.Ordinal);
}

/// <summary>The public feed, arranged as an option chain: by class, and then by expiry.</summary>
internal sealed class Board : MessageHandler
{
    private readonly List<BoardSeries> series = [];
    private readonly List<BoardClass> classes = [];

    public IReadOnlyList<BoardClass> Classes => classes;

    public Dictionary<SeriesId, BoardSeries> Halted { get; } = [];

    public Day? Day { get; private set; }

    /// <summary>Null for one that a member's own session has heard of first.</summary>
    public BoardSeries? Find(SeriesId id) => (uint)id.Value < series.Count ? series[id.Value] : null;

    public string LabelOf(SeriesId id) => Find(id)?.Label ?? "";

    /// <param name="last">Null to leave the last price as it is.</param>
    public void Count(SeriesId id, Price? last, long volume)
    {
        if (Find(id) is { } traded)
            (traded.Last, traded.Volume) = (last ?? traded.Last, Math.Max(0, traded.Volume + volume));
    }

    protected override void OnClassListed(ClassListedDecoder message)
    {
        if (message.ClassId.Value == classes.Count)
            classes.Add(new BoardClass(message.Name.ToString()));
        classes[message.ClassId.Value].Model = message.Model;
    }

    protected override void OnSeriesListed(SeriesListedDecoder message)
    {
        var (symbol, option) = (message.Symbol.ToString(), OccSymbol.Parse(message.Symbol));
        var label = option is var (rootLength, expiry, isCall, strike)
            ? string.Create(CultureInfo.InvariantCulture, $"{symbol[..rootLength]} {expiry:ddMMMyy} {strike:0.###}{(isCall ? 'C' : 'P')}")
            : symbol;
        var listed = new BoardSeries(message.Series, classes[message.ClassId.Value], symbol, label, option);
        series.Add(listed);
        listed.Class.Expiries.TryAdd(ExpiryOf(listed), []);
        listed.Class.Expiries[ExpiryOf(listed)].Add(listed);
    }

    protected override void OnStateChanged(StateChangedDecoder message)
    {
        var changed = series[message.Series.Value];
        changed.State = message.State;
        if (message.State == SeriesState.Halted)
            Halted[changed.Id] = changed;
        else
            Halted.Remove(changed.Id);
        if (message.State != SeriesState.Delisted || !changed.Class.Expiries.TryGetValue(ExpiryOf(changed), out var others))
            return;

        others.RemoveAll(other => other.Id == changed.Id);
        if (others.Count == 0)
            changed.Class.Expiries.Remove(ExpiryOf(changed));
    }

    protected override void OnAbbos(AbbosDecoder message)
    {
        foreach (var change in message.Changes)
            (series[change.Series.Value].Bid, series[change.Series.Value].Offer) = (change.Bid, change.Offer);
    }

    protected override void OnUnderlyingMoved(UnderlyingMovedDecoder message) => classes[message.ClassId.Value].Underlying = message.Price;

    protected override void OnDayStarted(DayStartedDecoder message)
    {
        Day = message.Day;
        series.ForEach(each => each.Volume = 0);
    }

    private static string ExpiryOf(BoardSeries listed) =>
        listed.Option?.Expiry.ToString("O", CultureInfo.InvariantCulture) ?? BoardClass.NoExpiry;
}
