using Ante.Market.Calendar;
using Ante.Market.Listing;

namespace Ante.AutoQuote.Quoting;

/// <summary>One class, as the public feed last told of it.</summary>
internal sealed record ListedClass(ClassKind Kind, TickTable Ticks, int MinQuote)
{
    public UnderlyingPrice? Underlying { get; set; }
}

/// <summary>What quoting needs from the feed that a <see cref="MarketView"/> does not keep. It must hear the feed from the start.</summary>
internal sealed class ClassFeed : MessageHandler
{
    private readonly OrderedDictionary<string, ListedClass> classes = [];
    private readonly Dictionary<ClassId, string> namesById = [];
    private bool isInSnapshot;

    public DateOnly Today { get; private set; }

    public TradingDays Days { get; } = new();

    public IEnumerable<string> Names => classes.Keys;

    public ListedClass? Find(string name) => classes.GetValueOrDefault(name);

    protected override void OnLoggedOn(LoggedOnDecoder message) => isInSnapshot = true;

    protected override void OnSnapshotComplete(SnapshotCompleteDecoder message) => isInSnapshot = false;

    protected override void OnDayStarted(DayStartedDecoder message)
    {
        Today = message.Day.ToDateOnly();
        Days.ForgetBefore(message.Day);
    }

    protected override void OnCalendarDaySet(CalendarDaySetDecoder message) => Days.TrySet(new SpecialDay(message.Day, message.CloseNs));

    protected override void OnClassListed(ClassListedDecoder message)
    {
        var name = namesById[message.ClassId] = message.Name.ToString();
        classes[name] = new ListedClass(message.Kind, TickTable.Of(message), message.MinQuote) { Underlying = Find(name)?.Underlying };
    }

    protected override void OnUnderlyingMoved(UnderlyingMovedDecoder message)
    {
        // The snapshot after a new logon repeats the last price, which is no newer for that.
        var (listed, dollars) = (classes[namesById[message.ClassId]], (double)message.Price.Dollars);
        if (!isInSnapshot || listed.Underlying?.Dollars != dollars)
            listed.Underlying = new UnderlyingPrice(dollars, Today, message.Time);
    }
}
