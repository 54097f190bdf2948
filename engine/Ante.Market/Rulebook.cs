namespace Ante.Market;

/// <summary>The market's parts, built once and wired together. Each depends only on those made before it.</summary>
internal sealed class Rulebook
{
    public Rulebook(MarketLimits limits, EventStream stream, Edition edition, ulong hashSeed)
    {
        Feed = new PublicFeed(stream, Clock);
        Events = new MemberEvents(stream, Roster, Clock);
        var windowEvents = new WindowEvents(stream, Roster, Clock);
        var linkageEvents = new LinkageEvents(stream, Roster, Clock);
        var floorEvents = new FloorEvents(stream, Roster, Clock);
        var modelEvents = new ModelEvents(stream, Roster, Clock);

        // A class has two timers at most: for its indications and its quote assist's approval, or for its hours.
        Timers = new TimerQueue(limits.Orders + limits.Claims + limits.FloorRecords + (2 * MarketLimits.MaxClasses));
        Orders = new OrderPool(limits, hashSeed);
        Notes = new OrderNotes(limits);
        RoundLots = new RoundLots(limits);
        SpeedBumps = new SpeedBumps(limits, Notes, Timers, Clock);
        Central = new CentralBook(Orders, limits);
        Stops = new StopBook(Orders, limits);
        Claims = new ClaimBook(limits, Timers);
        Links = new LinkBook(limits, linkageEvents);
        TimedOutLinks = new TimedOutLinks(limits, edition);
        NoBid = new NoBidBook(limits);
        Applications = new Applications(limits);
        Activity = new Activity(Catalog);
        RateLimits = new RateLimits(Roster, Clock);

        var rotationBook = new RotationBook(Orders, Central, limits);
        var noBidTrades = new NoBidTrades(Catalog, NoBid, edition, Clock, floorEvents);
        var tape = new Tape(Feed, Activity, noBidTrades, Events);
        Indications = new Indications(Catalog, rotationBook, RoundLots, Timers, edition, Clock, floorEvents);
        Away = new AwayMarket(Catalog, Roster, Indications);
        Books = new OrderBooks(Orders, Central, Stops, Links, RoundLots, tape, Timers, Clock, Events);
        var montage = new MontageViewer(Roster, Orders, Central, RoundLots, Events);
        BookViewer = new BookViewer(Roster, Orders, Central, Away, montage, edition, Clock, Events, linkageEvents, floorEvents);

        var changed = new ChangedSeries();
        var purge = new QuotePurge(changed, Events, modelEvents);
        var longestWaiting = new LongestWaiting(limits, Orders);
        var massCancel = new MassCancel(Catalog, Orders, longestWaiting, Books, changed);
        var risk = new RiskLimits(purge, Clock, Events);
        var selfTrades = new SelfTrades(Roster, Orders, Central, Books, Events);
        var declines = new Declines(Roster, Central, modelEvents);
        var allocator = new Allocator(Orders, Central, Books, declines, risk, tape);
        var emergency = new EmergencyQuote(Clock, Events);
        var matcher = new Matcher(tape, Books, allocator, declines, emergency);
        AutoExControl = new AutoExControl(Roster, modelEvents, Feed);
        var autoExecution = new AutoExecution(Central, Books, SpeedBumps, AutoExControl, risk, tape);
        var firmOrders = new FirmOrders(Books, matcher, autoExecution, selfTrades);
        var awayOrders = new AwayOrders(Books, Links, Timers, Clock, linkageEvents);
        var (priority, fillOrKill) = (new TimePriority(Orders, Central), new FillOrKill(Roster, Orders, Central));
        var deliveries = new Deliveries(Books, Links, awayOrders, modelEvents);
        var priceTime = new PriceTime(
            Roster, Orders, Notes, Books, priority, fillOrKill, RoundLots, deliveries, allocator, purge, risk, tape, Events, modelEvents);
        var settlement = new Settlement(
            Orders, Stops, Books, firmOrders, priceTime, risk, changed, RoundLots, Indications, tape, Events, Feed);
        var windows = new TakeWindows(Claims, Central, allocator, selfTrades, risk, tape, noBidTrades, Timers, Clock, windowEvents);
        var quiet = new QuietQuoting(Catalog, Claims, settlement, stream, Clock);

        StaleQuotes = new StaleQuotes(Catalog, purge, quiet, Away, settlement, Events);
        QuoteBudgets = new QuoteBudgets(Roster, Catalog, Activity, StaleQuotes, Clock);
        KillSwitch = new KillSwitch(Roster, purge, massCancel, Away, settlement, Events);
        Disconnects = new Disconnects(Roster, purge, massCancel, Away, settlement);
        ProtectionDesk = new ProtectionDesk(Roster, Catalog, Orders, purge, massCancel, settlement, Clock);

        var rotation = new Rotation(rotationBook, allocator, tape);
        Closing = new Closing(Orders, Notes, Central, Stops, Books, rotation, settlement, Clock);
        Hours = new TradingHours(Catalog, Orders, Books, priceTime, Closing, risk, settlement, Timers, Clock);
        Opening = new Opening(Orders, Central, Books, rotation, emergency, Hours, settlement);
        ClassRotations = new ClassRotations(Catalog, Opening, Closing, Clock, floorEvents);

        Joining = new Joining(Clock, KillSwitch, settlement, floorEvents);
        Quoting = new Quoting(
            Catalog, QuoteBudgets, quiet, windows, priceTime, Joining, Away, Hours, emergency, KillSwitch, settlement, Clock, Events);
        MassQuoting = new MassQuoting(Catalog, Quoting, Events);
        QuietMoving = new QuietMoving(Catalog, Orders, Central, RateLimits, stream, Clock);

        var (checks, marking) = (new OrderChecks(Orders, windows, Hours, KillSwitch), new OrderMarking(Roster, Notes, Clock));
        OrderEntry = new OrderEntry(
            Catalog, Roster, Orders, Books, firmOrders, priceTime, windows, Indications, checks, marking, settlement, Events);
        DirectedOrders = new DirectedOrders(Roster, OrderEntry, checks, marking, Links, awayOrders, modelEvents);
        DisplayBook = new DisplayBook(Catalog, Roster, Orders, Books, matcher, firmOrders, selfTrades, declines, settlement, Clock);
        var awayFills = new AwayFills(Books, noBidTrades, tape, Feed);
        LinkageOrders = new LinkageOrders(
            Catalog, Roster, Orders, Books, Links, TimedOutLinks, awayOrders, Away, DisplayBook, firmOrders, awayFills, settlement,
            linkageEvents);
        LateFills = new LateFills(Catalog, Orders, TimedOutLinks, LinkageOrders, awayFills, settlement, linkageEvents);
        DeliveryAnswers = new DeliveryAnswers(
            Catalog, Roster, Orders, Books, Links, awayOrders, priceTime, risk, KillSwitch, tape, settlement, Events, modelEvents);
        Wheels = new Wheels(Catalog, KillSwitch, Clock, modelEvents, Feed);

        var allocation = new PostTradeAllocation(Claims, noBidTrades, edition, windowEvents);
        var answers = new CrowdAnswers(Roster, KillSwitch);
        var crowdRules = new CrowdTradeRules(Catalog, Roster, Orders, Central, Claims, answers, Clock);
        HandAllocation = new HandAllocation(Catalog, Roster, Claims, allocation, Timers, Clock, windowEvents);
        FloorBrokers = new FloorBrokers(Roster, Orders, windows, KillSwitch, settlement, Clock, Events, windowEvents);
        CrowdTrades = new CrowdTrades(
            Catalog, Roster, Orders, Books, crowdRules, answers, Claims, allocation, HandAllocation, tape, settlement, Clock, windowEvents);

        AssistSupervision = new AssistSupervision(Catalog, Roster, DisplayBook, Timers, Clock, floorEvents);
        Assignments = new Assignments(Roster, Applications, purge, massCancel, settlement, Clock, floorEvents);
        Presence = new Presence(purge, settlement, floorEvents);
        Nullifications = new Nullifications(Catalog, Roster, NoBid, Clock, floorEvents, Feed);

        Registrar = new Registrar(Catalog, Away, QuoteBudgets, Wheels, Hours, edition, Clock, Feed);
        Admissions = new Admissions(Catalog, Roster, Orders, Away, Assignments, QuoteBudgets, edition, Clock, Feed);

        var standing = new StandingEvents(stream, Roster, Timers, Clock);
        OrderViewer = new OrderViewer(Orders, longestWaiting, standing);
        PostViewer = new PostViewer(Catalog, Roster, Orders, Applications, RateLimits, QuoteBudgets, KillSwitch, standing, floorEvents);
        ClassChanges = new ClassChanges(Catalog, Indications, AutoExControl, Clock, floorEvents, Feed);
        Petitions = new Petitions(Catalog, Roster, ClassChanges, modelEvents);
        CalendarChanges = new CalendarChanges(Catalog, Indications, Hours, Clock, Feed);
        NewDay = new NewDay(
            Catalog, Roster, Closing, settlement, Activity, Away, AssistSupervision, AutoExControl, Wheels, Hours, NoBid, TimedOutLinks,
            edition, Clock, Feed);

        var moveEvents = new MoveEvents(stream, Roster, Clock);
        var parts = new ClassParts(Catalog, Roster, Orders, Notes, longestWaiting, moveEvents);
        ClassMoves = new ClassMoves(
            Catalog, Roster, Orders, longestWaiting, Books, Away, Closing, Hours, settlement, parts, Clock, Events, moveEvents);
        Arrivals = new Arrivals(Catalog, Roster, Orders, Notes, Books, KillSwitch, settlement, Clock);
        RosterParts = new RosterParts(Roster, QuoteBudgets, KillSwitch, Clock, moveEvents);
    }

    public MarketClock Clock { get; } = new();

    public Roster Roster { get; } = new();

    public Catalog Catalog { get; } = new();

    public OrderPool Orders { get; }

    public CentralBook Central { get; }

    public StopBook Stops { get; }

    public OrderBooks Books { get; }

    public ClaimBook Claims { get; }

    public LinkBook Links { get; }

    public TimedOutLinks TimedOutLinks { get; }

    public NoBidBook NoBid { get; }

    public Applications Applications { get; }

    public AwayMarket Away { get; }

    public PublicFeed Feed { get; }

    public TimerQueue Timers { get; }

    public MemberEvents Events { get; }

    public Registrar Registrar { get; }

    public Admissions Admissions { get; }

    public ClassChanges ClassChanges { get; }

    public CalendarChanges CalendarChanges { get; }

    public RateLimits RateLimits { get; }

    public Activity Activity { get; }

    public QuoteBudgets QuoteBudgets { get; }

    public StaleQuotes StaleQuotes { get; }

    public KillSwitch KillSwitch { get; }

    public Disconnects Disconnects { get; }

    public ProtectionDesk ProtectionDesk { get; }

    public BookViewer BookViewer { get; }

    public OrderViewer OrderViewer { get; }

    public PostViewer PostViewer { get; }

    public Joining Joining { get; }

    public Quoting Quoting { get; }

    public MassQuoting MassQuoting { get; }

    public QuietMoving QuietMoving { get; }

    public OrderEntry OrderEntry { get; }

    public DisplayBook DisplayBook { get; }

    public HandAllocation HandAllocation { get; }

    public FloorBrokers FloorBrokers { get; }

    public CrowdTrades CrowdTrades { get; }

    public LinkageOrders LinkageOrders { get; }

    public LateFills LateFills { get; }

    public AssistSupervision AssistSupervision { get; }

    public Assignments Assignments { get; }

    public Presence Presence { get; }

    public Nullifications Nullifications { get; }

    public Indications Indications { get; }

    public Opening Opening { get; }

    public Closing Closing { get; }

    public ClassRotations ClassRotations { get; }

    public NewDay NewDay { get; }

    public ClassMoves ClassMoves { get; }

    public Arrivals Arrivals { get; }

    public RosterParts RosterParts { get; }

    public TradingHours Hours { get; }

    public OrderNotes Notes { get; }

    public RoundLots RoundLots { get; }

    public DeliveryAnswers DeliveryAnswers { get; }

    public DirectedOrders DirectedOrders { get; }

    public SpeedBumps SpeedBumps { get; }

    public Wheels Wheels { get; }

    public AutoExControl AutoExControl { get; }

    public Petitions Petitions { get; }
}
