namespace Ante.Reports.Reading;

/// <summary>Who and what there is, and what is under way, at the point that the record has reached.</summary>
internal sealed class Register : MessageHandler
{
    private readonly Dictionary<string, KnownMember> membersByName = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<MemberId, KnownMember> members = [];
    private readonly OrderedDictionary<ClassName, KnownClass> classes = [];
    private readonly Dictionary<ClassId, KnownClass> classesById = [];
    private readonly OrderedDictionary<SeriesId, KnownSeries> series = [];
    private DateOnly? firstDayOfListing;

    public Register() => members[ExchangeOperator.Id] = this[ExchangeOperator.Name];

    public Moment Now { get; set; }

    /// <summary>The command whose events these are, or null for a timer's.</summary>
    public MessageType? Command { get; set; }

    public KnownMember? Sender { get; set; }

    public bool IsPruned { get; set; }

    /// <summary>Of the partition whose snapshot is being caught up with.</summary>
    public Client.Numbering Numbering { get; set; } = new(Place: 0, Count: 1);

    public IReadOnlyList<KnownClass> Classes => classes.Values;

    public IReadOnlyList<KnownSeries> Series => series.Values;

    public KnownMember this[MemberId id] => members[id];

    /// <summary>Whom a private event is for.</summary>
    public KnownMember this[EventHeader header] => members[header.Member];

    /// <summary>An admission names its member before any event gives him a number.</summary>
    public KnownMember this[MemberName name] => FindMember(name.ToString()) ?? (membersByName[name.ToString()] = new(name.ToString()));

    public KnownClass this[ClassName name] => classes[name];

    public KnownClass this[ClassId id] => classesById[id];

    public KnownSeries this[SeriesId id] => series[id];

    public KnownMember? FindMember(string name) => membersByName.GetValueOrDefault(name);

    public KnownClass? FindClass(ClassName name) => classes.GetValueOrDefault(name);

    public KnownSeries? FindSeries(SeriesId id) => series.GetValueOrDefault(id);

    /// <summary>A pruned record starts within a day, which may be an earlier one than its snapshot's.</summary>
    public void StartAt(Timestamp time)
    {
        var date = DateOnly.FromDateTime(TradingCalendar.InNewYork(time));
        Now = Now with { Day = date < Now.Day ? date : Now.Day };
    }

    protected override void OnDayStarted(DayStartedDecoder message)
    {
        Now = Now with { Day = message.Day.ToDateOnly() };
        foreach (var optionClass in Classes)
            optionClass.Series.RemoveAll(each => each.State == SeriesState.Delisted);
    }

    protected override void OnMemberAdmitted(MemberAdmittedDecoder message) => members[message.Member] = this[message.Name];

    protected override void OnAdmitMember(AdmitMemberDecoder message)
    {
        var member = this[message.Name];
        member.Role ??= message.Role;
        member.IsTrader |= message.Role == Role.Trader;
        if (message.Role is Role.Trader or Role.Specialist or Role.Maker && FindClass(message.ClassName) is { } optionClass)
            optionClass.Assign(member, message.Role);
    }

    protected override void OnAssignmentChanged(AssignmentChangedDecoder message)
    {
        var (optionClass, trader) = (this[message.ClassName], this[message.Trader]);
        if (message.Status == AssignmentStatus.Assigned)
            optionClass.Assign(trader, Role.Trader);
        else if (message.Status is AssignmentStatus.Suspended or AssignmentStatus.Ended)
            optionClass.Seats.GetValueOrDefault(trader)?.IsAssigned = false;
    }

    protected override void OnListClass(ListClassDecoder message)
    {
        firstDayOfListing = message.Since?.ToDateOnly() ?? (message.Action == ListingAction.Change ? null : Now.Day);
        if (firstDayOfListing is not null && FindClass(message.Name) is { } listed)
            listed.FirstDay = firstDayOfListing;
    }

    protected override void OnClassListed(ClassListedDecoder message)
    {
        if (FindClass(message.Name) is not { } listed)
            classes.Add(message.Name, new KnownClass(message.Name.ToString(), message.Model, firstDayOfListing));
        else if (listed.Model != message.Model)
            (listed.Model, listed.FirstDay) = (message.Model, Now.Day);
        classes[message.Name].Listings += classesById.TryAdd(message.ClassId, classes[message.Name]) ? 1 : 0;
    }

    protected override void OnRestoreSeat(RestoreSeatDecoder message) =>
        this[message.ClassName].Seats.GetValueOrDefault(this[message.Member])?.IsAssigned = message.Suspended == 0;

    protected override void OnClassMoving(ClassMovingDecoder message)
    {
        if (message.Stage != MoveStage.Gone || --this[message.ClassName].Listings > 0)
            return;
        foreach (var seat in this[message.ClassName].Seats.Values)
            seat.IsAssigned = false;
    }

    protected override void OnSeriesListed(SeriesListedDecoder message)
    {
        if (FindSeries(message.Series) is not null)
            return;

        var optionClass = classesById[message.ClassId];
        series.Add(message.Series, new KnownSeries(message.Series, optionClass, message.Symbol.ToString(), message.Alias.ToString()));
        optionClass.Series.Add(series[message.Series]);
    }

    protected override void OnStateChanged(StateChangedDecoder message) => this[message.Series].State = message.State;
}
