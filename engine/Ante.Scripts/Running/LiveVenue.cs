using Ante.Client;

namespace Ante.Scripts.Running;

/// <summary>
/// A live server. One watch-only session sees what happens, in the order that it happened; each member who heads a line gets a
/// trading session to send it.
/// </summary>
internal sealed class LiveVenue : MessageHandler, IVenue, IDisposable
{
    private const int MostTradingSessions = 128;

    private static readonly TimeSpan Moment = TimeSpan.FromMilliseconds(1);
    private static readonly TimeSpan RetryPause = TimeSpan.FromMilliseconds(20);

    private readonly ClientOptions options;
    private readonly Func<string, MemberKey?> keyOf;
    private readonly Transcriber transcriber;
    private readonly AnteClient watcher;
    private readonly OrderedDictionary<string, AnteClient> traders = new(StringComparer.OrdinalIgnoreCase);
    private (Timestamp Time, long ReadAt) clock;
    private (MemberId? Member, long CommandNumber) awaited;
    private AnteClient? sending;
    private byte[]? venuesAnswer;
    private bool isAnswered;
    private bool isOverLimit;

    /// <param name="options">With the operator's key, everyone's events are seen; with a member's, its own.</param>
    public LiveVenue(ClientOptions options, Func<string, MemberKey?> keyOf, Transcriber transcriber)
    {
        // What happens while a watcher is away would be missing from the transcript, so a lost connection ends it.
        (this.options, this.keyOf, this.transcriber) = (options with { ReconnectTimeout = TimeSpan.Zero }, keyOf, transcriber);
        var audit = options.Key.Member == ExchangeOperator.Name ? SessionOptions.Audit : SessionOptions.None;
        transcriber.IsSilent = true;
        watcher = AnteClient.Connect(this.options with { Session = SessionOptions.WatchOnly | SessionOptions.Feed | audit }, this);
    }

    /// <summary>Called for each member that is admitted while this venue watches.</summary>
    public Action<MemberName>? Admitted { get; set; }

    public Timestamp Now => clock.Time + options.Time.GetElapsedTime(clock.ReadAt);

    public bool IsLive => true;

    public string? WhyPartlyDown => watcher.WhyPartlyDown;

    /// <summary>
    /// The watcher then sees each partition's answer, under that partition's number, and only the sender sees the venue's.
    /// </summary>
    private bool IsPartitioned => options.Venue?.Partitions.Count > 1;

    public override void Handle(ReadOnlySpan<byte> message)
    {
        // An answer names no sender in a transcript, so one to somebody else's command would read as the script's own.
        var isAnswer = Schema.TypeOf(message).IsAnswer();
        var isAwaited = isAnswer && !IsPartitioned && awaited == (Schema.HeaderOf(message).Member, Schema.AnsweredBy(message));
        isAnswered |= isAwaited;
        isOverLimit |= isAwaited && RejectedDecoder.TryWrap(message, out var rejected) && rejected.Reason == RejectReason.RateLimited;
        if ((isAwaited && !isOverLimit) || !isAnswer)
            transcriber.Handle(message);
        base.Handle(message);
    }

    public string? Send(string sender, Span<byte> command)
    {
        if (Schema.TypeOf(command).IsServerInput())
            return "only the server itself sends this";

        if (!traders.TryGetValue(sender, out var client) || client.WhyEnded is not null)
        {
            var member = transcriber.FindMember(sender);
            if (member is null && watcher.Member == ExchangeOperator.Name)
                return RejectReason.UnknownMember.Describe();
            if (member is null || keyOf(transcriber.NameOf(member.Value)) is not { } key)
                return $"there is no key for {sender} here; ante key add makes one";

            client?.Dispose();
            if (traders.Count == MostTradingSessions && client is null)
            {
                traders.GetAt(0).Value.LogOut();
                traders.RemoveAt(0);
            }

            traders[sender] = client = LogOn(key);
        }

        // A command over the rate limit changed nothing, so it is sent again a little later.
        do
        {
            for (var until = Now + RetryPause; isOverLimit && Now < until;)
                Idle(client);
            while (!client.TrySend(command))
                Idle(client);
            (awaited, isAnswered, isOverLimit) = ((transcriber.FindMember(sender), client.LastCommandNumber), false, false);
            if (IsPartitioned)
                AwaitVenuesAnswer(client);
            while (!isAnswered)
                Idle(client);
        }
        while (isOverLimit);
        return null;
    }

    /// <summary>Ends with a ping, so that the timers due by then have fired and their events have come.</summary>
    public void WaitUntil(Timestamp time)
    {
        do
        {
            while (Now < time)
                Idle();
            AwaitPong();
        }
        while (clock.Time < time);
    }

    public string? StartDay(Timestamp opening, Span<byte> command) => Send(ExchangeOperator.Name.ToString(), command);

    /// <summary>Keeps the sessions alive and the transcript flowing for a moment.</summary>
    public void Idle(AnteClient? awaitedClient = null)
    {
        if (PollAll() == 0)
            (IsPartitioned ? awaitedClient ?? watcher : watcher).WaitForData(Moment);
        if ((watcher.WhyEnded ?? awaitedClient?.WhyEnded) is { } why)
            throw new ConnectionException($"the session ended: {why}");
    }

    public void Dispose()
    {
        transcriber.IsSilent = true;
        foreach (var client in traders.Values.Append(watcher))
            client.LogOut();
    }

    protected override void OnLoggedOn(LoggedOnDecoder message)
    {
        transcriber.Introduce(message.Member, options.Key.Member.ToString());
        SetClock(message.Time);
    }

    protected override void OnSnapshotComplete(SnapshotCompleteDecoder message) => transcriber.IsSilent = false;

    protected override void OnPong(PongDecoder message)
    {
        SetClock(message.Time);
        isAnswered |= awaited.Member is null;
    }

    protected override void OnMemberAdmitted(MemberAdmittedDecoder message) => Admitted?.Invoke(message.Name);

    private void SetClock(Timestamp time) => clock = (time, options.Time.GetTimestamp());

    /// <summary>A partition that is down keeps a logon waiting for longer than the other sessions can go unpolled.</summary>
    private AnteClient LogOn(MemberKey key)
    {
        var how = options with { Key = key, Session = SessionOptions.None, IsGuest = true };
        var client = new AnteClient(how, new Answers(this, key.Member));
        try
        {
            while (!client.IsReady)
            {
                if (client.WhyEnded is { } why)
                    throw new ConnectionException(why);
                if (client.Poll() + PollAll() == 0)
                    client.WaitForData(Moment);
            }

            return client;
        }
        catch (ConnectionException)
        {
            client.Dispose();
            throw;
        }
    }

    private int PollAll() => traders.Values.Sum(client => client.Poll()) + watcher.Poll();

    private void AwaitPong()
    {
        (awaited, isAnswered) = (default, false);
        while (!watcher.TryPing(0))
            Idle();
        while (!isAnswered)
            Idle();
    }

    /// <summary>The pong shows that the watcher has had the command's events, which come before its answer.</summary>
    private void AwaitVenuesAnswer(AnteClient client)
    {
        for ((sending, venuesAnswer) = (client, null); venuesAnswer is null;)
            Idle(client);
        AwaitPong();
        isOverLimit = RejectedDecoder.TryWrap(venuesAnswer, out var rejected) && rejected.Reason == RejectReason.RateLimited;
        if (!isOverLimit)
            transcriber.Handle(venuesAnswer);
    }

    /// <summary>A trading session's other events are seen by the watcher too.</summary>
    private sealed class Answers(LiveVenue venue, MemberName member) : MessageHandler
    {
        public override void Handle(ReadOnlySpan<byte> message)
        {
            if (venue.sending?.Member == member && Schema.TypeOf(message).IsAnswer()
                && Schema.AnsweredBy(message) == venue.sending.LastCommandNumber)
            {
                venue.venuesAnswer = message.ToArray();
            }
        }
    }
}
