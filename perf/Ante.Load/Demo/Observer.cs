using Ante.Load.Demo.Tallies;

namespace Ante.Load.Demo;

internal sealed record TapeLine(Timestamp Time, SeriesId Series, long Size, Price Price, TradeKind Kind);

/// <summary>What one participant has claimed in a window, and once it has closed, what he won.</summary>
internal sealed record WindowClaim(string Member, long Claim, long? Won);

internal sealed record WindowStory(SeriesId Series, Side Side, Price Price, Timestamp ClosesAt)
{
    /// <summary>In order of first claim.</summary>
    public OrderedDictionary<MemberId, WindowClaim> Claims { get; } = [];

    public bool IsClosed => Claims.Values.All(claim => claim.Won is not null);
}

/// <summary>The operator's audit session, from which the demo is shown and counted.</summary>
internal sealed class Observer(IReadOnlyList<Tally> tallies) : MessageHandler
{
    private const int Kept = 12;

    private readonly Dictionary<MemberId, string> names = [];

    public Timestamp Time { get; private set; }

    /// <summary>To every member's commands. What the server sends for the operator, such as the wheel's seed, has no number.</summary>
    public long Answers { get; private set; }

    public long Quotes { get; private set; }

    public long AbboChanges { get; private set; }

    public long Trades { get; private set; }

    public long Volume { get; private set; }

    public long ClosingTrades { get; private set; }

    public long WindowsClosed { get; private set; }

    /// <summary>The windows and deliveries that have yet to end.</summary>
    public int Pending => OpenWindows.Count + tallies.Sum(tally => tally.Pending);

    /// <summary>The latest trades, oldest first.</summary>
    public Queue<TapeLine> Tape { get; } = [];

    public OrderedDictionary<long, WindowStory> OpenWindows { get; } = [];

    /// <summary>The latest to close, oldest first.</summary>
    public Queue<WindowStory> ClosedWindows { get; } = [];

    public event Action<WindowStory>? WindowClosed;

    public event Action<TapeLine>? TradedAtTheClose;

    public override void Handle(ReadOnlySpan<byte> message)
    {
        Answers += Schema.TypeOf(message).IsAnswer() && Schema.AnsweredBy(message) > 0 ? 1 : 0;
        base.Handle(message);
        foreach (var tally in tallies)
            tally.Handle(message);
    }

    protected override void OnMemberAdmitted(MemberAdmittedDecoder message) => names[message.Member] = message.Name.ToString();

    protected override void OnSnapshotComplete(SnapshotCompleteDecoder message) => AbboChanges = Quotes == 0 ? 0 : AbboChanges;

    protected override void OnPong(PongDecoder message) => Time = message.Time;

    protected override void OnMassQuoteAnswer(MassQuoteAnswerDecoder message) => Quotes += message.Accepted;

    protected override void OnAbbos(AbbosDecoder message) => (Time, AbboChanges) = (message.Time, AbboChanges + message.Changes.Count);

    protected override void OnTrade(TradeDecoder message)
    {
        (Trades, Volume) = (Trades + 1, Volume + message.Size);
        var line = new TapeLine(message.Time, message.Series, message.Size, message.Price, message.Kind);
        Keep(Tape, line);
        if (message.Kind != TradeKind.Closing)
            return;

        ClosingTrades++;
        TradedAtTheClose?.Invoke(line);
    }

    protected override void OnClaimed(ClaimedDecoder message)
    {
        OpenWindows.TryAdd(message.WindowNumber, new WindowStory(message.Series, message.Side, message.Price, message.ClosesAt));
        var (claims, member) = (OpenWindows[message.WindowNumber].Claims, message.Header.Member);
        claims[member] = new WindowClaim(names[member], (claims.GetValueOrDefault(member)?.Claim ?? 0) + message.Size, null);
    }

    protected override void OnAllocated(AllocatedDecoder message)
    {
        // A crowd trade that someone enters at the console is allocated with no claims before.
        if (!OpenWindows.TryGetValue(message.WindowNumber, out var window))
            return;

        var member = message.Header.Member;
        window.Claims[member] = window.Claims[member] with { Won = message.Size };
        if (!window.IsClosed)
            return;

        OpenWindows.Remove(message.WindowNumber);
        WindowsClosed++;
        Keep(ClosedWindows, window);
        WindowClosed?.Invoke(window);
    }

    private static void Keep<T>(Queue<T> latest, T item)
    {
        latest.Enqueue(item);
        if (latest.Count > Kept)
            latest.Dequeue();
    }
}
