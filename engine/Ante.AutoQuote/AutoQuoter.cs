using System.Diagnostics;

namespace Ante.AutoQuote;

/// <summary>
/// One participant's auto-quote, in any number of classes. It does no I/O: its owner gives it the participant's events and the
/// answers to his commands, and sends the commands that it makes.
/// </summary>
internal sealed class AutoQuoter(ClassFeed feed, MarketView market) : MessageHandler
{
    // What was refused, pulled or revised would most likely be so again if it were sent at once.
    private static readonly TimeSpan BeforeRetry = TimeSpan.FromSeconds(1);

    private readonly Pricer pricer = new();
    private readonly EntryOutcomes outcomes = new();
    private readonly OrderedDictionary<string, ClassQuoter> classes = [];
    private readonly List<string> toPurge = [];
    private readonly List<string> purging = [];

    /// <summary>Called with a class and the cause when its auto-quote ends other than by <see cref="Stop"/>.</summary>
    public Action<string, string>? Ended { get; set; }

    public bool IsOn => classes.Count > 0 || toPurge.Count > 0;

    public bool HasGridsToSolve
    {
        get
        {
            foreach (var quoter in classes.Values)
            {
                if (quoter.HasGridsToSolve)
                    return true;
            }

            return false;
        }
    }

    public ClassQuoter? Find(string className) => classes.GetValueOrDefault(className);

    /// <summary>Starts to quote a class, or changes its inputs.</summary>
    /// <returns>Why not, with nothing changed, or null. So do <see cref="Stop"/> and <see cref="Release"/>.</returns>
    public string? Set(string className, QuoteInputs inputs)
    {
        if (feed.Find(className) is not { } listed)
            return RejectReason.UnknownClass.Describe();
        if (inputs.Problem is { } problem)
            return problem;
        if (inputs.Vol is null)
            return "the auto-quote needs a vol to start";
        if (inputs.Size < listed.MinQuote)
            return $"size must be at least the class's min-quote, {listed.MinQuote}";

        if (Find(className) is { } quoter)
            quoter.Change(inputs);
        else
            classes.Add(className, new ClassQuoter(className, feed, market, inputs));
        return null;
    }

    /// <summary>Quotes that nobody moves would soon be wrong, so the participant's are purged from the class.</summary>
    public string? Stop(string className)
    {
        if (!classes.Remove(className))
            return NotOn(className);

        toPurge.Add(className);
        return null;
    }

    public void StopAll() => classes.Keys.ToList().ForEach(name => Stop(name));

    /// <summary>Gives a series that was quoted by hand back to the auto-quote, or with none named, all in the class.</summary>
    public string? Release(string className, SeriesId? series)
    {
        if (Find(className) is not { } quoter)
            return NotOn(className);
        if (series is { } named && quoter.Touch(named) is not { IsByHand: true })
            return $"that is not a series of {className} that is quoted by hand";

        foreach (var id in series is { } only ? [only] : quoter.Quotes.ToArray().Select(quote => quote.View.Id))
        {
            if (quoter.Touch(id) is { IsByHand: true } quote)
            {
                quote.IsByHand = false;
                quote.Resend();
            }
        }

        return null;
    }

    /// <summary>Solves the grids that are due, and returns after about that long even if some are left.</summary>
    /// <returns>How many it solved.</returns>
    public int Solve(Timestamp now, TimeSpan longest)
    {
        var (deadline, solved) = (Stopwatch.GetTimestamp() + (long)(longest.TotalSeconds * Stopwatch.Frequency), 0);
        foreach (var quoter in classes.Values)
            solved += quoter.Solve(pricer, now, deadline);
        return solved;
    }

    /// <summary>Fills the batch with what is to be sent now. Each command's answer must come back to <see cref="Answered"/>.</summary>
    public void Requote(Timestamp now, CommandBatch batch)
    {
        batch.Clear();
        Span<byte> buffer = stackalloc byte[PurgeQuotesEncoder.EmptyLength];
        foreach (var name in toPurge)
        {
            batch.Add(new PurgeQuotesEncoder(buffer) { ClassName = new ClassName(name) }.Encoded);
            purging.Add(name);
        }

        toPurge.Clear();
        foreach (var quoter in classes.Values)
            quoter.Requote(now, batch);
    }

    public void Answered(ReadOnlySpan<byte> command, ReadOnlySpan<byte> answer)
    {
        if (PurgeQuotesDecoder.TryWrap(command, out var purge))
            purging.Remove(purge.ClassName.ToString());

        foreach (var (series, reason) in outcomes.Read(command, answer))
        {
            if (reason == RejectReason.NotAllowed)
                End(market[series].ClassName, "the member is not a participant in the class");
            else if (reason is not null)
                Touch(series)?.ResendBy(Schema.HeaderOf(answer).Time + BeforeRetry);
        }
    }

    /// <summary>For a command that the participant sent himself. A quote or join that the market took is his own from then on.</summary>
    public void AnsweredByHand(ReadOnlySpan<byte> command, ReadOnlySpan<byte> answer)
    {
        if (Schema.TypeOf(answer) == MessageType.Rejected)
            return;

        if (QuoteDecoder.TryWrap(command, out var quote))
            Hold(quote.Series);
        if (JoinDecoder.TryWrap(command, out var join))
            Hold(join.Series);
        if (JoinClassDecoder.TryWrap(command, out var joinClass))
            End(joinClass.ClassName.ToString(), "the member joined the class");

        foreach (var (series, reason) in outcomes.Read(command, answer))
        {
            if (reason is null)
                Hold(series);
        }
    }

    protected override void OnStateChanged(StateChangedDecoder message) => Touch(message.Series);

    protected override void OnFill(FillDecoder message)
    {
        if (message is { OrderId.IsEmpty: true, SizeLeft: 0 })
            Touch(message.Series)?.Resend();
        else if (message.OrderId.IsEmpty)
            Touch(message.Series)?.Decrement(message.Side, message.Size);
    }

    protected override void OnClaimed(ClaimedDecoder message)
    {
        if (message.OrderId.IsEmpty)
            Touch(message.Series)?.Decrement(message.Side, message.Size);
    }

    protected override void OnEmergencyQuoted(EmergencyQuotedDecoder message) => Touch(message.Series)?.Resend();

    protected override void OnQuoteRevised(QuoteRevisedDecoder message) =>
        Touch(message.Series)?.ResendBy(message.Header.Time + BeforeRetry);

    /// <summary>
    /// Whoever purges a class wants the participant out of it, so the next move must not put him back. A second purge removes the
    /// quotes that were on their way.
    /// </summary>
    protected override void OnQuotePulled(QuotePulledDecoder message)
    {
        if (message.Reason != PullReason.Purge)
            Touch(message.Series)?.ResendBy(message.Header.Time + BeforeRetry);
        else if (ClassOf(message.Series) is { Name: var className } && !purging.Contains(className) && End(className, "it was purged"))
            toPurge.Add(className);
    }

    private static string NotOn(string className) => $"the auto-quote is not on in {className}";

    private bool End(string className, string cause)
    {
        var wasOn = classes.Remove(className);
        if (wasOn)
            Ended?.Invoke(className, cause);
        return wasOn;
    }

    private void Hold(SeriesId series) => Touch(series)?.IsByHand = true;

    private SeriesQuote? Touch(SeriesId series) => ClassOf(series)?.Touch(series);

    /// <summary>An event of the participant's own can come before the feed has told of its series.</summary>
    private ClassQuoter? ClassOf(SeriesId series) => series.Value < market.Series.Count ? Find(market[series].ClassName) : null;
}
