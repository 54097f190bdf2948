using Ante.AutoQuote.Quoting;
using Ante.Client;

namespace Ante.Scripts.Running;

/// <summary>Turns events into the words of a transcript, and learns from them the names that a script may use.</summary>
internal sealed class Transcriber(Action<string> write) : MessageHandler
{
    private readonly Dictionary<MemberId, string> memberNames = new() { [ExchangeOperator.Id] = ExchangeOperator.Name.ToString() };
    private readonly Dictionary<string, MemberId> memberIds =
        new(StringComparer.OrdinalIgnoreCase) { [ExchangeOperator.Name.ToString()] = ExchangeOperator.Id };

    private readonly Dictionary<string, SeriesId> seriesInAnyCase = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, (MarketModel Model, ClassKind Kind)> models = [];
    private bool opensAsListed;

    public MarketView Market { get; } = new();

    public ClassFeed Classes { get; } = new();

    /// <summary>Also gets each message, once the views above are up to date.</summary>
    public MessageHandler? Listener { get; set; }

    /// <summary>The exchange's own calendar.</summary>
    public TradingDays Days => Classes.Days;

    /// <summary>While a snapshot arrives there is much to learn, but nothing has happened.</summary>
    public bool IsSilent { get; set; }

    /// <summary>The series that the words being written are about, if any.</summary>
    public SeriesId? Subject { get; set; }

    public IEnumerable<string> MemberNames => memberNames.Values;

    private FloorTranscriber Floor => field ??= new(this);

    private ModelTranscriber Models => field ??= new(this);

    private StandingTranscriber Standings => field ??= new(this);

    private MoveTranscriber Moves => field ??= new(this);

    public override void Handle(ReadOnlySpan<byte> message)
    {
        Market.Handle(message);
        Classes.Handle(message);
        Listener?.Handle(message);

        // A series with no rotation may open as it is listed, which a transcript does not show as a change.
        if (!(opensAsListed && StateChangedDecoder.TryWrap(message, out var change) && change.State == SeriesState.Open))
            base.Handle(message);
        Floor.Handle(message);
        Models.Handle(message);
        Standings.Handle(message);
        Moves.Handle(message);
        opensAsListed = SeriesListedDecoder.TryWrap(message, out var listed)
            && ModelOf(listed.Series).Model is MarketModel.PriceTime or MarketModel.Montage;
    }

    public static string Terms(long size, Price? price) => $"{size}@{price?.ToString() ?? "market"}";

    public static string ReasonIn(in RejectedDecoder rejected) =>
        rejected.Detail.IsEmpty ? rejected.Reason.Describe() : System.Text.Encoding.UTF8.GetString(rejected.Detail);

    public MemberId? FindMember(string name) => memberIds.TryGetValue(name, out var id) ? id : null;

    /// <summary>An unknown name gets an id that no series has, since refusing it is the market's job.</summary>
    public SeriesId IdOf(string series) => Market.Find(series)?.Id ?? seriesInAnyCase.GetValueOrDefault(series, new SeriesId(-1));

    /// <summary>A private event can come before the feed has told of its member or its series.</summary>
    public string NameOf(MemberId member) => FindName(member) ?? "?";

    public string? FindName(MemberId member) => memberNames.GetValueOrDefault(member);

    /// <summary>An id that no series has gets a name that none can have.</summary>
    public string NameOf(SeriesId series)
    {
        Subject = series;
        return Market.Known(series)?.Name ?? "?";
    }

    public void Introduce(MemberId id, string name) => (memberNames[id], memberIds[name]) = (name, id);

    public void Rejected(string why) => Write($"rejected {why}");

    protected override void OnMemberAdmitted(MemberAdmittedDecoder message) => Introduce(message.Member, message.Name.ToString());

    protected override void OnClassListed(ClassListedDecoder message)
    {
        var name = message.Name.ToString();
        if (models.TryGetValue(name, out var before) && before.Model == MarketModel.AutoEx && message.Model == MarketModel.Ante)
            Write($"model {name} {message.Model.Word()}");
        models[name] = (message.Model, message.Kind);
    }

    protected override void OnSeriesListed(SeriesListedDecoder message) =>
        seriesInAnyCase[Market[message.Series].Symbol] = seriesInAnyCase[NameOf(message.Series)] = message.Series;

    protected override void OnRejected(RejectedDecoder message) => Rejected(ReasonIn(message));

    protected override void OnMessageRefused(MessageRefusedDecoder message) => Rejected(message.Reason.Describe());

    protected override void OnMassQuoteAnswer(MassQuoteAnswerDecoder message)
    {
        foreach (var refusal in message.Refusals)
            Write($"refused {refusal.Index + 1} {refusal.Reason.Describe()}");
    }

    protected override void OnOrderBooked(OrderBookedDecoder message) =>
        Write($"booked {Who(message.Header, message.OrderId, message.Series)} {Terms(message.Size, message.Price)}");

    protected override void OnOrderDisplayed(OrderDisplayedDecoder message) =>
        Write($"display {Who(message.Header, message.OrderId, message.Series)} {message.Size} {message.Reason.Word()}");

    protected override void OnOrderHeld(OrderHeldDecoder message) => Write($"held {Who(message.Header, message.OrderId, message.Series)}");

    protected override void OnOrderElected(OrderElectedDecoder message) =>
        Write($"elected {Who(message.Header, message.OrderId, message.Series)}");

    protected override void OnOrderReplaced(OrderReplacedDecoder message) =>
        Write($"replaced {Who(message.Header, message.OrderId, message.Series)} {Terms(message.Size, message.Price)}");

    protected override void OnOrderCancelled(OrderCancelledDecoder message) =>
        Write($"cancelled {Who(message.Header, message.OrderId, message.Series)} {message.Size} {message.Reason.Word()}");

    protected override void OnFill(FillDecoder message) =>
        Write($"fill {Who(message.Header, message.OrderId, message.Series)} {message.Side.Word()} {Terms(message.Size, message.Price)}");

    protected override void OnQuoteRevised(QuoteRevisedDecoder message) =>
        Write($"revised {Who(message.Header)} {NameOf(message.Series)} {BidOrOffer(message.Side)} {message.Price?.ToString() ?? "-"}");

    protected override void OnEmergencyQuoted(EmergencyQuotedDecoder message) =>
        Write($"emergency {NameOf(message.Series)} {BidOrOffer(message.Side)} {Terms(message.Size, message.Price)}");

    protected override void OnQuotePulled(QuotePulledDecoder message) =>
        Write($"pulled {Who(message.Header)} {NameOf(message.Series)} {message.Reason.Word()}");

    protected override void OnRiskLimitReached(RiskLimitReachedDecoder message) =>
        Write($"risk {Who(message.Header)} {message.ClassName} {message.Measure.Word()}");

    protected override void OnKillSwitchChanged(KillSwitchChangedDecoder message) =>
        Write($"kill-switch {Who(message.Header)} {(message.On == 1 ? "on" : "off")}");

    protected override void OnClaimed(ClaimedDecoder message) =>
        Write($"claim {Who(message.Header)} {NameOf(message.Series)} {message.Side.Word()} {Terms(message.Size, message.Price)}");

    protected override void OnAllocated(AllocatedDecoder message) => Write(
        $"allocated {Who(message.Header)} {NameOf(message.Series)} {message.Side.Word()} "
        + $"{Terms(message.Size, message.Price)} of {message.Claim}");

    protected override void OnBookEntry(BookEntryDecoder message)
    {
        var isHidden = ModelOf(message.Series) == (MarketModel.AutoEx, ClassKind.Share) && !message.OrderId.IsEmpty;
        var origin = message.Origin?.Word() ?? (isHidden ? "undisclosed" : "participant");
        var owner = Who(message.Owner.ToString(), message.OrderId);
        var terms = $"{message.Side.Word()} {Terms(message.Size, message.Price)}";
        Write($"entry {NameOf(message.Series)} {message.Kind.Word()} {terms} {origin} {owner}".TrimEnd());
    }

    protected override void OnStateChanged(StateChangedDecoder message) => Write(message.State == SeriesState.Delisted
        ? $"delisted {NameOf(message.Series)}"
        : $"state {NameOf(message.Series)} {message.State.Word()}");

    protected override void OnAbbos(AbbosDecoder message)
    {
        foreach (var change in message.Changes)
            Write($"abbo {NameOf(change.Series)} {change.Bid} {change.Offer}");
    }

    protected override void OnTrade(TradeDecoder message) => Write($"trade {NameOf(message.Series)} {Terms(message.Size, message.Price)}");

    private (MarketModel Model, ClassKind Kind) ModelOf(SeriesId series) =>
        Market.Known(series) is { } known ? models[known.ClassName] : default;

    private static string BidOrOffer(Side side) => side == Side.Buy ? "bid" : "offer";

    private static string Who(string member, OrderId order) => order.IsEmpty ? member : $"{member}/{order}";

    public string Who(EventHeader header) => NameOf(header.Member);

    public string Who(EventHeader header, OrderId order, SeriesId series)
    {
        Subject = series;
        return Who(Who(header), order);
    }

    public void Write(string words)
    {
        if (!IsSilent)
            write(words);
        Subject = null;
    }
}
