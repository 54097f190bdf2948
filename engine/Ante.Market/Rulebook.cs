namespace Ante.Market;

/// <summary>The market's parts, built once and wired together. Each depends only on those made before it.</summary>
internal sealed class Rulebook
{
    public Rulebook(MarketLimits limits, EventStream stream, ulong hashSeed)
    {
        var orders = new OrderPool(limits, hashSeed);
        var central = new CentralBook(orders, limits);
        var stops = new StopBook(orders, limits);
        var feed = new PublicFeed(stream, Clock);
        Timers = new TimerQueue(limits.Orders + limits.Claims);
        Events = new MemberEvents(stream, Roster, Clock);
        Registrar = new Registrar(Catalog, Roster, orders, Clock, feed);
        BookViewer = new BookViewer(orders, central, Events);

        var books = new OrderBooks(orders, central, stops, Timers, Clock, Events);
        var allocator = new Allocator(orders, central, books, Events);
        var tape = new Tape(feed);
        var emergency = new EmergencyQuote(Clock, Events);
        var matcher = new Matcher(tape, books, allocator, emergency);
        var firmOrders = new FirmOrders(books, matcher);
        var settlement = new Settlement(orders, stops, books, firmOrders, tape, Events, feed);
        TakeWindows = new TakeWindows(limits, Catalog, central, allocator, tape, Timers, Clock, Events);
        Joining = new Joining(Clock, settlement);
        Quoting = new Quoting(
            Catalog, new QuietQuoting(Catalog, settlement, feed, Clock), TakeWindows, Joining, emergency, settlement, Clock, Events);
        MassQuoting = new MassQuoting(Catalog, Quoting, Events);
        OrderEntry = new OrderEntry(Catalog, orders, books, firmOrders, TakeWindows, settlement, Clock, Events);
        DisplayBook = new DisplayBook(Catalog, Roster, orders, books, matcher, firmOrders, settlement);

        var rotation = new Rotation(new RotationBook(central, limits), allocator, tape);
        Opening = new Opening(orders, central, books, rotation, emergency, settlement);
        Closing = new Closing(orders, central, stops, books, rotation, settlement, Clock);
        NewDay = new NewDay(Catalog, Closing, settlement, Clock, feed);
    }

    public MarketClock Clock { get; } = new();

    public Roster Roster { get; } = new();

    public Catalog Catalog { get; } = new();

    public TimerQueue Timers { get; }

    public MemberEvents Events { get; }

    public Registrar Registrar { get; }

    public BookViewer BookViewer { get; }

    public TakeWindows TakeWindows { get; }

    public Joining Joining { get; }

    public Quoting Quoting { get; }

    public MassQuoting MassQuoting { get; }

    public OrderEntry OrderEntry { get; }

    public DisplayBook DisplayBook { get; }

    public Opening Opening { get; }

    public Closing Closing { get; }

    public NewDay NewDay { get; }
}
