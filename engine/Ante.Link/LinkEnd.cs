namespace Ante.Link;

/// <summary>
/// The bridge's session with one exchange. It logs on again by itself and gets the events that it missed, but unlike a member's it never
/// sends a command again unasked, since an order that is late must not trade.
/// </summary>
internal sealed class LinkEnd(ClientOptions options, Action<string> report) : MessageHandler, IDisposable
{
    private static readonly TimeSpan BetweenLogons = TimeSpan.FromSeconds(1);

    private readonly Dictionary<string, TickTable> ticksByClass = [];
    private AnteClient? client;
    private (Timestamp Time, long ReadAt) clock;
    private long? probe;
    private bool isExchange;

    public bool IsUp { get; private set; }

    public string Name => $"udp://{options.Server}";

    public AnteClient Client => client ??= NewClient(nextEventNumber: 0);

    public Timestamp Now => clock.Time + options.Time.GetElapsedTime(clock.ReadAt);

    /// <summary>Shows the other exchange's ABBOs here.</summary>
    private QuoteMirror Mirror { get; set; } = null!;

    /// <summary>Takes the orders that are sent from here to the other.</summary>
    private OrderRelay Relay { get; set; } = null!;

    /// <summary>Takes the requests about what those orders bought.</summary>
    private NullificationRelay Nullifications { get; set; } = null!;

    private LinkEnd Other { get; set; } = null!;

    public void Face(LinkEnd other)
    {
        (Other, Mirror) = (other, new QuoteMirror(other, this));
        (Relay, Nullifications) = (new OrderRelay(this, other, report), new NullificationRelay(this, other, report));
    }

    /// <summary>The tick price here that is that price, or else next worse for the side. Null if there is none.</summary>
    public Price? OnTicks(SeriesView series, Price price, Side side) =>
        ticksByClass[series.ClassName] is var ticks && ticks.Has(price) ? price : ticks.Worse(price, side);

    public int DoWork()
    {
        if (Client.WhyEnded is { } why)
            LogOnAgain(why);

        var work = Client.Poll();
        if (!isExchange && Client.IsReady)
            probe ??= Client.TrySend(new AnswerLinkageOrderEncoder(new byte[64]).Encoded) ? Client.LastCommandNumber : null;
        if (IsUp != (isExchange && Client.IsReady))
            NoteUpOrDown();
        return IsUp
            ? work + Relay.SendAnswers() + Nullifications.SendRulings() + Other.Nullifications.SendRequests() + Mirror.SendChanges()
            : work;
    }

    public void Idle(TimeSpan longest)
    {
        if (Client.WhyEnded is null)
            Client.WaitForData(longest);
        else
            Thread.Sleep(longest);
    }

    public void Dispose() => client?.Dispose();

    public override void Handle(ReadOnlySpan<byte> message)
    {
        base.Handle(message);
        if (!Schema.TypeOf(message).IsAnswer())
            return;

        var command = Schema.AnsweredBy(message);
        RejectReason? refusal = RejectedDecoder.TryWrap(message, out var rejected) ? rejected.Reason : null;
        if (!isExchange && command == probe)
            CheckProbe(refusal);
        Mirror.NoteAnswer(command, refusal);
        Relay.NoteAnswerAtHome(command, refusal);
        Other.Relay.NoteAnswerAway(command, refusal);
        Nullifications.NoteAnswerAtHome(command, refusal);
        Other.Nullifications.NoteAnswerAway(command, refusal);
    }

    protected override void OnLoggedOn(LoggedOnDecoder message)
    {
        clock = (message.Time, options.Time.GetTimestamp());
        Relay.NoteLostAtHome(message.NextCommandNumber);
        Other.Relay.NoteLostAway(message.NextCommandNumber);
        Nullifications.NoteLostAtHome(message.NextCommandNumber);
        Other.Nullifications.NoteLostAway(message.NextCommandNumber);
    }

    protected override void OnClassListed(ClassListedDecoder message) => ticksByClass[message.Name.ToString()] = TickTable.Of(message);

    protected override void OnSeriesListed(SeriesListedDecoder message) => Mirror.Refresh(message.Series);

    protected override void OnDayStarted(DayStartedDecoder message) => Mirror.RefreshAll();

    protected override void OnAbbos(AbbosDecoder message)
    {
        foreach (var change in message.Changes)
        {
            if (Other.Client.Market.Find(Client.Market[change.Series].Symbol) is { } there)
                Other.Mirror.Refresh(there.Id);
        }
    }

    protected override void OnLinkageOrder(LinkageOrderDecoder message) => Relay.Forward(message);

    /// <summary>The exchange took what it sent out of the quote, so that must be stated again.</summary>
    protected override void OnLinkageEnded(LinkageEndedDecoder message) => Mirror.Refresh(message.Series);

    protected override void OnFill(FillDecoder message)
    {
        if (!message.OrderId.IsEmpty)
            Other.Relay.NoteFill(message);
    }

    protected override void OnNullificationAsked(NullificationAskedDecoder message) => Nullifications.Forward(message);

    protected override void OnNullificationChanged(NullificationChangedDecoder message)
    {
        if (message is { Side: Side.Buy, Status: NullificationStatus.Possible })
            Other.Relay.NoteNoBidPurchase(message);
        else if (message is { Side: Side.Buy, Status: NullificationStatus.Nullified or NullificationStatus.Stands })
            Other.Nullifications.NoteRuling(message);
    }

    /// <summary>Its events are kept for it while it is away, and its commands are not.</summary>
    private AnteClient NewClient(long nextEventNumber)
    {
        clock.ReadAt = options.Time.GetTimestamp();
        return new(
            options with { Session = SessionOptions.Feed, ReconnectTimeout = TimeSpan.Zero, NextEventNumber = nextEventNumber }, this);
    }

    private void LogOnAgain(string why)
    {
        if (!isExchange)
            throw new ConnectionException($"{Name}: {why}");
        if (IsUp || options.Time.GetElapsedTime(clock.ReadAt) < BetweenLogons)
            return;
        Client.Dispose();
        client = NewClient(Client.NextEventNumber);
    }

    /// <summary>An answer to no order changes nothing, and only an exchange is told that. Anyone else's quotes would trade.</summary>
    private void CheckProbe(RejectReason? refusal)
    {
        if (refusal == RejectReason.NotAllowed)
            throw new ConnectionException($"{Name}: {options.Key.Member} is not admitted as an exchange there");
        (isExchange, probe) = (refusal == RejectReason.NothingPending, null);
    }

    private void NoteUpOrDown()
    {
        IsUp = !IsUp;
        report(IsUp ? $"{Name}: logged on as {options.Key.Member}" : $"{Name}: lost, as {Client.WhyEnded}");
        Mirror.RefreshAll();
        Other.Mirror.RefreshAll();
    }
}
