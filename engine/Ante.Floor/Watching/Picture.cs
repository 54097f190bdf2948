using System.Diagnostics;
using Ante.Scripts.Running;

namespace Ante.Floor.Watching;

/// <summary>The floor as the operator's audit session tells of it: the feed, and a copy of every member's events.</summary>
internal sealed class Picture : MessageHandler
{
    private readonly Func<MemberName, Blotter> blotterOf;
    private readonly Gauges gauges;
    private readonly Dictionary<MemberId, Blotter> blotters = [];
    private (Timestamp Time, long ReadAt) clock = (Timestamp.From(DateTimeOffset.UtcNow), Stopwatch.GetTimestamp());
    private string words = "";

    public Picture(Func<MemberName, Blotter> blotterOf, Gauges gauges)
    {
        (this.blotterOf, this.gauges, Names) = (blotterOf, gauges, new Transcriber(line => words = line));
        (Windows, Tape) = (new WindowStories(Names), new Tape(Board));
    }

    public Transcriber Names { get; }

    public Board Board { get; } = new();

    public Tape Tape { get; }

    public WindowStories Windows { get; }

    /// <summary>The no-bid purchases that wait for a ruling.</summary>
    public OrderedDictionary<(long Trade, MemberName Buyer), (SeriesId Series, long Size, Price Price)> Rulings { get; } = [];

    /// <summary>Rises with whatever may have changed a book, and not with a view, so that an idle floor is never asked again.</summary>
    public long Activity { get; set; }

    /// <summary>The same for what <c>ViewPost</c> tells.</summary>
    public long Standings { get; set; }

    public Timestamp Now => clock.Time + Stopwatch.GetElapsedTime(clock.ReadAt);

    /// <summary>An event in a transcript's words.</summary>
    public string Describe(ReadOnlySpan<byte> privateEvent)
    {
        words = "";
        Names.Handle(privateEvent);
        return words;
    }

    public override void Handle(ReadOnlySpan<byte> message)
    {
        var type = Schema.TypeOf(message);
        if (type is MessageType.MemberAdmitted or MessageType.ClassListed or MessageType.SeriesListed or MessageType.DayStarted)
            Names.Handle(message);
        if (type.IsPrivateEvent() && blotters.GetValueOrDefault(Schema.HeaderOf(message).Member) is { HasOwnSession: false } blotter)
            blotter.Handle(message);

        var answersAProgram = type.IsAnswer() && Schema.AnsweredBy(message) >= 0;
        Activity += answersAProgram || type == MessageType.Abbos || Blotter.ChangesOrders(type) ? 1 : 0;
        Standings += ChangesStandings(type) ? 1 : 0;
        base.Handle(message);
        Board.Handle(message);
        Tape.Handle(message);
        Windows.Handle(message);
        gauges.Handle(message);
    }

    protected override void OnLoggedOn(LoggedOnDecoder message) => clock = (message.Time, Stopwatch.GetTimestamp());

    /// <summary>A pong that was held up on its way would set the clock back.</summary>
    protected override void OnPong(PongDecoder message) => clock = (Timestamp.Later(Now, message.Time), Stopwatch.GetTimestamp());

    protected override void OnMemberAdmitted(MemberAdmittedDecoder message) => blotters[message.Member] = blotterOf(message.Name);

    protected override void OnNullificationChanged(NullificationChangedDecoder message)
    {
        if (message is { Status: NullificationStatus.Requested, Side: Side.Buy })
            Rulings[(message.TradeNumber, message.Buyer)] = (message.Series, message.Size, message.Price);
        else if (message.Status != NullificationStatus.Requested)
            Rulings.Remove((message.TradeNumber, message.Buyer));
    }

    protected override void OnDayStarted(DayStartedDecoder message) => Rulings.Clear();

    private static bool ChangesStandings(MessageType type) => type
        is MessageType.KillSwitchChanged or MessageType.AssignmentChanged or MessageType.PresenceChanged or MessageType.QuoteAssistChanged
        or MessageType.MemberAdmitted or MessageType.RiskLimitReached or MessageType.SeriesEngaged or MessageType.StateChanged
        or MessageType.DayStarted or MessageType.ClassListed;
}
