using System.Diagnostics;

namespace Ante.AutoQuote;

/// <summary>
/// A participant's trading session with the auto-quote on it. Only one batch of commands is ever unanswered, so when the underlying
/// moves faster than the exchange answers, prices are passed over instead of queued.
/// </summary>
internal sealed class AutoQuoteSession : MessageHandler
{
    // Between these it polls, so that it reads the feed as fast as its own quotes fill it.
    private const int MostCommandsPerTurn = 4;

    private static readonly TimeSpan LongestSolving = TimeSpan.FromMilliseconds(2);
    private static readonly TimeSpan BetweenPings = TimeSpan.FromSeconds(1);

    private readonly MessageHandler listener;
    private readonly ClassFeed feed = new();
    private readonly CommandBatch batch = new();
    private readonly Queue<byte[]> byHand = [];
    private readonly AutoQuoter? quoter;
    private (Timestamp Time, long ReadAt) clock;
    private Timestamp nextPing;
    private bool isBatchByHand;
    private bool isBatchComplete;
    private int sent;
    private int answered;

    /// <param name="listener">Also gets every message.</param>
    /// <exception cref="ConnectionException">No exchange answered, or it refused the logon.</exception>
    public AutoQuoteSession(ClientOptions options, MessageHandler listener)
    {
        this.listener = listener;
        Client = AnteClient.Connect(options with { Session = SessionOptions.Feed }, this);
        quoter = new AutoQuoter(feed, Client.Market);
    }

    /// <summary>Send quotes and joins by <see cref="SendByHand"/>, and anything else either way.</summary>
    public AnteClient Client { get; }

    public AutoQuoter Quoter => quoter ?? throw new UnreachableException("It is made with the session.");

    public ClassFeed Feed => feed;

    public bool HasAllAnswers => answered == batch.Count && byHand.Count == 0;

    /// <summary>Every grid is solved, and the exchange has just answered quotes made from them, or none had to be sent.</summary>
    public bool IsUpToDate => Client.IsConnected && HasAllAnswers && !isBatchByHand && isBatchComplete;

    /// <summary>The exchange's clock.</summary>
    private Timestamp Now => clock.Time + Stopwatch.GetElapsedTime(clock.ReadAt);

    /// <summary>A series that this quotes or joins is left alone until it is released.</summary>
    public void SendByHand(ReadOnlySpan<byte> command) => byHand.Enqueue(command.ToArray());

    /// <summary>Takes a few milliseconds at most, beyond one series' solving, and polls the client.</summary>
    /// <returns>0 if there was nothing to do.</returns>
    public int DoWork()
    {
        var work = Client.IsConnected ? Quoter.Solve(Now, LongestSolving) + Send() : 0;
        if (Now >= nextPing && Client.TryPing(0))
            nextPing = Now + BetweenPings;
        return work + Client.Poll();
    }

    public override void Handle(ReadOnlySpan<byte> message)
    {
        feed.Handle(message);
        quoter?.Handle(message);
        if (answered < sent && Schema.TypeOf(message).IsAnswer() && PlaceOf(Schema.AnsweredBy(message)) is { } place)
        {
            answered++;
            if (isBatchByHand)
                Quoter.AnsweredByHand(batch[place], message);
            else
                Quoter.Answered(batch[place], message);
        }

        base.Handle(message);
        listener.Handle(message);
    }

    protected override void OnLoggedOn(LoggedOnDecoder message) => (clock, nextPing) = ((message.Time, Stopwatch.GetTimestamp()), default);

    protected override void OnPong(PongDecoder message) => clock = (message.Time, Stopwatch.GetTimestamp());

    /// <summary>One server answers in order, so the search starts there. Partitions answer in no common order.</summary>
    private int? PlaceOf(long commandNumber)
    {
        for (var turn = 0; turn < sent; turn++)
        {
            if (Schema.CommandNumberOf(batch[(answered + turn) % sent]) == commandNumber)
                return (answered + turn) % sent;
        }

        return null;
    }

    private int Send()
    {
        if (answered == batch.Count)
            FillBatch();

        var before = sent;
        while (sent < Math.Min(batch.Count, before + MostCommandsPerTurn) && Client.TrySend(batch[sent]))
            sent++;
        return sent - before;
    }

    /// <summary>The two take turns, so that neither a stream of moves nor one of hand commands shuts the other out.</summary>
    private void FillBatch()
    {
        (sent, answered, isBatchByHand) = (0, 0, byHand.Count > 0 && !isBatchByHand);
        isBatchComplete = !Quoter.HasGridsToSolve;
        batch.Clear();
        if (!isBatchByHand)
            Quoter.Requote(Now, batch);
        while (isBatchByHand && byHand.TryDequeue(out var command))
            batch.Add(command);
    }
}
