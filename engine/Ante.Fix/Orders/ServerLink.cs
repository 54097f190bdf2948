using System.Net.Sockets;

namespace Ante.Fix.Orders;

internal enum LinkState
{
    LoggingOn,

    /// <summary>It has every event up to its logon, and the listings.</summary>
    Up,
    Down,
}

/// <summary>
/// A member's session with one server, and its stored place in the member's events. The client is never left to reconnect by itself:
/// a lost connection and a restart of the gateway take the same path, and no order is sent again without a look at its age.
/// </summary>
internal sealed class ServerLink : MessageHandler, IDisposable
{
    private const int BufferLength = 1 << 20;

    private static readonly TimeSpan BetweenLogons = TimeSpan.FromMilliseconds(250);

    // Whoever took the member's session is given time to finish.
    private static readonly TimeSpan AfterDisplacement = TimeSpan.FromSeconds(10);

    private readonly string member;
    private readonly string row;
    private readonly Numbering numbering;
    private readonly Database database;
    private readonly GatewayOptions options;
    private readonly List<string> symbols = [];
    private readonly Dictionary<string, MarketModel> models = [];
    private readonly List<byte[]> staged = [];
    private AnteClient? client;
    private SessionOptions? wanted;
    private (long At, TimeSpan Pause) lost;
    private (long NextEvent, int Day) place;
    private (long NextEvent, int Day) saved;
    private TimeSpan clockOffset;
    private SeriesId? awaitedListing;
    private bool hasPinged;
    private string? lastWords;

    /// <param name="firstEvent">Where to start if no place is stored. 0 for new events only.</param>
    public ServerLink(string member, Numbering numbering, long firstEvent, Database database, GatewayOptions options)
    {
        (this.member, this.numbering, this.database, this.options) = (member, numbering, database, options);

        // The first partition's row is the one that a single server had. No member's name has a #.
        row = numbering.Place == 0 ? member : $"{member}#{numbering.Place}";
        const string stored = "SELECT next_event, trading_day FROM members WHERE name = $1";
        var places = database.Read(stored, found => (found.GetInt64(0), found.GetInt32(1)), row);
        (saved, place) = places is [var known] ? (known, known) : ((-1L, 0), (firstEvent, 0));
    }

    /// <summary>Gets each logon, and each of the member's events once.</summary>
    public OrderEvents Handler { get; set; } = null!;

    public int Place => numbering.Place;

    public LinkState State { get; private set; } = LinkState.Down;

    public bool MayTrade => State == LinkState.Up && wanted == SessionOptions.None;

    /// <summary>As days since 1970.</summary>
    public int TradingDay => place.Day;

    /// <summary>By the exchange's clock.</summary>
    public DateTimeOffset Now => options.Time.GetUtcNow() + clockOffset;

    /// <summary>The event that is being handled, if any.</summary>
    public EventHeader? Cause { get; private set; }

    public SeriesView? Find(string name) => client?.Market.Find(name);

    public MarketModel ModelOf(SeriesView series) => models[series.ClassName];

    public string SymbolOf(SeriesId series) => symbols[series.Value];

    /// <param name="session">Null for none.</param>
    public void Want(SessionOptions? session)
    {
        if (session == wanted)
            return;
        LogOut();
        (wanted, lost, State) = (session, default, session is null ? LinkState.Down : LinkState.LoggingOn);
    }

    public int DoWork()
    {
        if (client is null && wanted is { } session && options.Time.GetElapsedTime(lost.At) >= lost.Pause)
            LogOn(session);
        if (client is null)
        {
            SavePlace();
            return 0;
        }

        var work = client.Poll();
        if (client.WhyEnded is { } why)
        {
            Lose(why);
        }
        else if (awaitedListing?.Value < symbols.Count)
        {
            LogOut();
            State = LinkState.LoggingOn;
        }
        else if (client.IsReady && !hasPinged)
        {
            hasPinged = client.TryPing(0);
        }

        SavePlace();
        return work;
    }

    /// <returns>The number that it will have, which must be stored before <see cref="SendStaged"/>.</returns>
    public long Stage(byte[] command)
    {
        staged.Add(command);
        return numbering.ToVenue(client!.LastCommandNumber + staged.Count);
    }

    public int SendStaged()
    {
        var count = staged.Count;
        if (!staged.TrueForAll(command => client!.TrySend(command)))
            throw new InvalidOperationException("The router has more commands on their way than the client can hold.");
        staged.Clear();
        return count;
    }

    public void WaitForData(TimeSpan longest) => client?.WaitForData(longest);

    public void LogOut()
    {
        client?.LogOut();
        client = null;
        SavePlace();
    }

    public void Dispose() => client?.Dispose();

    public override void Handle(ReadOnlySpan<byte> message)
    {
        if (!Schema.TypeOf(message).IsPrivateEvent())
        {
            base.Handle(message);
            return;
        }

        // Missed events can come ahead of the feed's listings. Those from such a trade on are asked for again once it has its symbol.
        if (SeriesTradedIn(message) is { } series && series.Value >= symbols.Count)
            awaitedListing ??= series;
        if (awaitedListing is not null)
            return;

        var header = Schema.HeaderOf(message);
        Cause = header with { Number = numbering.ToVenue(header.Number) };
        Handler.Handle(numbering.Count == 1 ? message : InVenuesIds(message));
        (place.NextEvent, Cause) = (header.Number + 1, null);
    }

    protected override void OnLoggedOn(LoggedOnDecoder message)
    {
        (place.NextEvent, clockOffset) = (message.NextEventNumber, message.Time.ToDateTimeOffset() - options.Time.GetUtcNow());
        Handler.NoteLogon(numbering.ToVenue(message.NextCommandNumber));
    }

    protected override void OnPong(PongDecoder message)
    {
        if (awaitedListing is not null)
            return;
        State = LinkState.Up;
        Say("logged on to the exchange");
    }

    protected override void OnDayStarted(DayStartedDecoder message) => place.Day = message.Day.Value;

    protected override void OnClassListed(ClassListedDecoder message) => models[message.Name.ToString()] = message.Model;

    protected override void OnSeriesListed(SeriesListedDecoder message)
    {
        if (message.Series.Value == symbols.Count)
            symbols.Add(message.Symbol.ToString());
    }

    private static SeriesId? SeriesTradedIn(ReadOnlySpan<byte> message) => FillDecoder.TryWrap(message, out var fill) ? fill.Series
        : AllocatedDecoder.TryWrap(message, out var allocated) ? allocated.Series
        : NullificationChangedDecoder.TryWrap(message, out var ruling) ? ruling.Series
        : null;

    private byte[] InVenuesIds(ReadOnlySpan<byte> own)
    {
        var message = own.ToArray();
        numbering.ToVenue(message);
        if (Schema.TypeOf(own).IsAnswer() && Schema.AnsweredBy(own) > 0)
            Schema.SetAnsweredBy(message, numbering.ToVenue(Schema.AnsweredBy(own)));
        return message;
    }

    private void LogOn(SessionOptions session)
    {
        (hasPinged, awaitedListing) = (false, null);
        try
        {
            var exchange = (options.ExchangeFor(member) with { Venue = options.Venue }).ForPartition(numbering.Place) with
            {
                Session = session | SessionOptions.Feed,
                NextEventNumber = place.NextEvent,
                ReconnectTimeout = TimeSpan.Zero,
                BufferLength = BufferLength,
            };
            client = new AnteClient(exchange, this);
        }
        catch (Exception problem) when (problem is IOException or UnauthorizedAccessException or SocketException)
        {
            Lose(problem.Message);
        }
    }

    private void Lose(string why)
    {
        client?.Dispose();
        (client, State) = (null, LinkState.Down);
        lost = (options.Time.GetTimestamp(), why == LogoutReason.Displaced.Describe() ? AfterDisplacement : BetweenLogons);
        Say($"not connected to the exchange: {why}");
    }

    private void SavePlace()
    {
        if (place != saved)
            database.Write("REPLACE INTO members VALUES ($1, $2, $3)", row, place.NextEvent, place.Day);
        saved = place;
    }

    private void Say(string words)
    {
        if (words != lastWords)
            options.Log($"member {member}{(numbering.Count > 1 ? $" on {options.Venue!.Partitions[numbering.Place].Name}" : "")}: {words}");
        lastWords = words;
    }
}
