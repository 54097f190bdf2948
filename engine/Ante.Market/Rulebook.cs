namespace Ante.Market;

/// <summary>The market's parts, built once and wired together. Each depends only on those made before it.</summary>
internal sealed class Rulebook
{
    public Rulebook(MarketLimits limits, EventStream stream, ulong hashSeed)
    {
        Orders = new OrderPool(limits, hashSeed);
        Central = new CentralBook(Orders, limits);
        Stops = new StopBook(Orders, limits);
        Feed = new PublicFeed(stream, Clock);
        Timers = new TimerQueue(limits.Orders + limits.Claims);
        Events = new MemberEvents(stream, Roster, Clock);
        Activity = new Activity(Catalog);
        RateLimits = new RateLimits(Roster, Clock);
        BookViewer = new BookViewer(Orders, Central, Events);

        Books = new OrderBooks(Orders, Central, Stops, Timers, Clock, Events);
        var changed = new ChangedSeries();
        var purge = new QuotePurge(changed, Events);
        var massCancel = new MassCancel(limits, Catalog, Orders, Books, changed);
        var risk = new RiskLimits(purge, Clock, Events);
        var selfTrades = new SelfTrades(Roster, Orders, Central, Books);

        var allocator = new Allocator(Orders, Central, Books, risk, Events);
        var tape = new Tape(Feed, Activity);
        var emergency = new EmergencyQuote(Clock, Events);
        var matcher = new Matcher(tape, Books, allocator, emergency);
        var firmOrders = new FirmOrders(Books, matcher, selfTrades);
        var priceTime = new PriceTime(Roster, Orders, Central, Books, allocator, purge, risk, tape, Events);
        var settlement = new Settlement(Orders, Stops, Books, firmOrders, priceTime, risk, changed, tape, Events, Feed);
        TakeWindows = new TakeWindows(limits, Catalog, Central, allocator, risk, tape, Timers, Clock, Events);
        var quiet = new QuietQuoting(Catalog, TakeWindows, settlement, stream, Clock);
        StaleQuotes = new StaleQuotes(Catalog, purge, quiet, settlement, Events);
        QuoteBudgets = new QuoteBudgets(Roster, Catalog, Activity, StaleQuotes, Clock);
        Registrar = new Registrar(Catalog, Roster, Orders, QuoteBudgets, settlement, Clock, Feed);
        KillSwitch = new KillSwitch(Roster, purge, massCancel, settlement, Events);
        Disconnects = new Disconnects(Roster, purge, massCancel, settlement);
        ProtectionDesk = new ProtectionDesk(Roster, Catalog, Orders, purge, massCancel, settlement, Clock);

        Joining = new Joining(Clock, KillSwitch, settlement);
        Quoting =
            new Quoting(Catalog, QuoteBudgets, quiet, TakeWindows, priceTime, Joining, emergency, KillSwitch, settlement, Clock, Events);
        MassQuoting = new MassQuoting(Catalog, Quoting, Events);
        QuietMoving = new QuietMoving(Catalog, Orders, Central, RateLimits, stream, Clock);
        OrderEntry = new OrderEntry(Catalog, Orders, Books, firmOrders, priceTime, TakeWindows, KillSwitch, settlement, Clock, Events);
        DisplayBook = new DisplayBook(Catalog, Roster, Orders, Books, matcher, firmOrders, selfTrades, settlement);

        var rotation = new Rotation(new RotationBook(Central, limits), allocator, tape);
        Opening = new Opening(Orders, Central, Books, rotation, emergency, settlement);
        Closing = new Closing(Orders, Central, Stops, Books, rotation, settlement, Clock);
        NewDay = new NewDay(Catalog, Closing, settlement, Activity, Clock, Feed);
    }

    public MarketClock Clock { get; } = new();

    public Roster Roster { get; } = new();

    public Catalog Catalog { get; } = new();

    public OrderPool Orders { get; }

    public CentralBook Central { get; }

    public StopBook Stops { get; }

    public OrderBooks Books { get; }

    public PublicFeed Feed { get; }

    public TimerQueue Timers { get; }

    public MemberEvents Events { get; }

    public Registrar Registrar { get; }

    public RateLimits RateLimits { get; }

    public Activity Activity { get; }

    public QuoteBudgets QuoteBudgets { get; }

    public StaleQuotes StaleQuotes { get; }

    public KillSwitch KillSwitch { get; }

    public Disconnects Disconnects { get; }

    public ProtectionDesk ProtectionDesk { get; }

    public BookViewer BookViewer { get; }

    public TakeWindows TakeWindows { get; }

    public Joining Joining { get; }

    public Quoting Quoting { get; }

    public MassQuoting MassQuoting { get; }

    public QuietMoving QuietMoving { get; }

    public OrderEntry OrderEntry { get; }

    public DisplayBook DisplayBook { get; }

    public Opening Opening { get; }

    public Closing Closing { get; }

    public NewDay NewDay { get; }
}
