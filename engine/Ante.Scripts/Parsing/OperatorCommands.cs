namespace Ante.Scripts.Parsing;

/// <summary>The operator's lines, from the verb on.</summary>
internal static class OperatorCommands
{
    // No member can have one of these for a name.
    private static readonly Dictionary<string, Func<Words, Encode>> Reserved = new()
    {
        ["class"] = ClassLine.Parse,
        ["series"] = ListSeries,
        ["specialist"] = words => Admit(Role.Specialist, words),
        ["trader"] = words => Admit(Role.Trader, words),
        ["maker"] = words => Admit(Role.Maker, words),
        ["firm"] = words => Admit(Role.Firm, words),
        ["halt"] = words => Halt(words.Next("the series")),
        ["away"] = Away,
        ["snapshot"] = _ => (buffer, _) => new RequestSnapshotEncoder(buffer).Encoded,
        ["rate-limit"] = ProtectionCommands.RateLimit,
        ["quote-budget"] = ProtectionCommands.QuoteBudget,
        ["kill-switch"] = ProtectionCommands.KillSwitch,
        ["restart"] = _ => (buffer, _) => new ExchangeRestartedEncoder(buffer).Encoded,
    };

    // A stored member may have any other word for a name, so a new verb goes here.
    private static readonly Dictionary<string, Func<Words, Encode>> Verbs = new(Reserved)
    {
        ["set"] = ClassLine.ParseChange,
        ["broker"] = words => Admit(Role.Broker, words),
        ["official"] = words => Admit(Role.Official, words),
        ["governor"] = words => Admit(Role.Governor, words),
        ["auto-ex"] = ModelCommands.AutoEx,
        ["seed"] = ModelCommands.Seed,
        ["exchange"] = words => Admit(Role.Exchange, words),
        ["halt-class"] = words => HaltClass(words.NextClass()),
        ["calendar"] = CalendarDay,
        ["underlying"] = words => Underlying(words.NextClass(), Values.Price(words.Next("the price"))),
        ["deny"] = words => Assignment(AssignmentAction.Deny, words),
        ["suspend"] = words => Assignment(AssignmentAction.Suspend, words),
        ["reinstate"] = words => Assignment(AssignmentAction.Reinstate, words),
        ["unassign"] = words => Assignment(AssignmentAction.Unassign, words),
        ["incumbent"] = words => Assignment(AssignmentAction.Incumbent, words),
        ["policy"] = CommitteeCommands.Policy,
        ["grant"] = words => CommitteeCommands.Decide(words, grants: true),
        ["dismiss"] = words => CommitteeCommands.Decide(words, grants: false),
        ["roster"] = _ => (buffer, _) => new ViewRosterEncoder(buffer).Encoded,
        ["move"] = MoveCommands.Move,
        ["restore-seat"] = MoveCommands.Seat,
        ["restore-order"] = MoveCommands.Order,
    };

    public static bool Has(string verb) => Verbs.ContainsKey(verb);

    public static bool IsReserved(string verb) => Reserved.ContainsKey(verb);

    public static Encode Parse(string verb, Words words) => Verbs[verb](words);

    private static Encode ListSeries(Words words)
    {
        var symbol = Values.SeriesName(words.Next("the symbol").ToUpperInvariant());
        var alias = words.Skip("as") ? Values.SeriesName(words.Next("the alias")) : default;
        var className = words.Skip("in") ? words.NextClass() : default;
        return (buffer, _) => new ListSeriesEncoder(buffer) { Symbol = symbol, Alias = alias, ClassName = className }.Encoded;
    }

    private static Encode Admit(Role role, Words words)
    {
        var name = Values.MemberName(words.Next("the member's name"));
        if (ScriptParser.IsKeyword(name.ToString()))
            throw new FormatException($"\"{name}\" starts a command, so it cannot name a member");

        var hasClass = role is Role.Specialist or Role.Maker || (role == Role.Trader && !words.AreDone);
        var className = !hasClass ? default : words.NextClass();
        var sort = role == Role.Maker ? SortIn(words) : null;
        return (buffer, _) => new AdmitMemberEncoder(buffer) { Name = name, ClassName = className, Role = role, Sort = sort }.Encoded;
    }

    /// <summary>Whether an ECN charges a fee makes no difference to anything.</summary>
    private static MakerSort? SortIn(Words words)
    {
        var (hasFee, isEcn) = (words.Skip("fee"), words.Skip("delivery"));
        hasFee |= words.Skip("fee");
        return isEcn ? MakerSort.Delivery : hasFee ? MakerSort.Fee : null;
    }

    private static Encode Halt(string series) => (buffer, idOf) => new HaltSeriesEncoder(buffer) { Series = idOf(series) }.Encoded;

    private static Encode HaltClass(ClassName name) => (buffer, _) => new HaltClassEncoder(buffer) { ClassName = name }.Encoded;

    private static Encode Underlying(ClassName name, Price price) =>
        (buffer, _) => new SetUnderlyingEncoder(buffer) { ClassName = name, Price = price }.Encoded;

    private static Encode CalendarDay(Words words)
    {
        var day = Day.From(Values.Date(words.Next("the date")));
        long? closeNs = words.Skip("closed")
            ? null
            : Nanoseconds.In(Values.TimeOfDay(words.Next("closed, or the time of the close,")).ToTimeSpan());
        return (buffer, _) => new SetCalendarDayEncoder(buffer) { Day = day, CloseNs = closeNs }.Encoded;
    }

    private static Encode Assignment(AssignmentAction action, Words words)
    {
        var (trader, name) = (Values.MemberName(words.Next("the trader")), words.NextClass());
        return (buffer, _) => new ChangeAssignmentEncoder(buffer) { Trader = trader, ClassName = name, Action = action }.Encoded;
    }

    private static Encode Away(Words words)
    {
        var (series, bid, offer) =
            (words.Next("the series"), Values.PriceOrNone(words.Next("the bid")), Values.PriceOrNone(words.Next("the offer")));
        return (buffer, idOf) => new SetAwayMarketEncoder(buffer) { Series = idOf(series), BidPrice = bid, OfferPrice = offer }.Encoded;
    }
}
