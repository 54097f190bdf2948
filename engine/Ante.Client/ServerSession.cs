using System.Net;

namespace Ante.Client;

/// <summary>
/// A member's session with one exchange, over as many connections as it takes. <see cref="AnteClient"/> says what each of its members does.
/// </summary>
internal sealed class ServerSession : IDisposable
{
    private const long GuestsGap = 1_000_000;

    public static readonly TimeSpan Moment = TimeSpan.FromMilliseconds(1);

    private static readonly TimeSpan BetweenLogons = TimeSpan.FromMilliseconds(250);
    private static readonly TimeSpan LongestGoodbye = TimeSpan.FromSeconds(1);

    private readonly ClientOptions options;
    private readonly MessageCallback deliver;
    private readonly Outbox outbox;
    private readonly NodeSearch search;
    private Connection connection;
    private MemberId? member;
    private long connectedAt;
    private long? lostAt;
    private long lastAnswered;
    private long heard;
    private long heardAt;
    private long searchedFrom;
    private bool hasSnapshot;
    private bool isLeaving;

    public ServerSession(ClientOptions options, MessageCallback deliver)
    {
        (this.options, this.deliver, NextEventNumber) = (options, deliver, options.NextEventNumber);
        outbox = new Outbox(options.BufferLength);
        search = new NodeSearch(options, OpenCandidate);
        connection = NewConnection();
    }

    private MemberName Member => options.Key.Member;

    public long LastCommandNumber { get; private set; }

    public long NextEventNumber { get; private set; }

    public bool IsConnected => WhyEnded is null && connection.IsLoggedOn;

    public string? WhyEnded { get; private set; }

    public bool AwaitsAnswers => IsConnected && !outbox.IsEmpty;

    /// <summary>What last kept it from logging on again, such as a cluster with no majority. Null while it is connected.</summary>
    public string? WhyWaiting => IsConnected ? null : WhyEnded ?? search.LastRefusal ?? connection.WhyEnded;

    public bool IsReady => IsConnected && (hasSnapshot || (options.Session & SessionOptions.Feed) == 0);

    private bool IsAlongside => (options.Session & SessionOptions.Alongside) != 0;

    private bool MayMove => member is null || options.ReconnectTimeout > TimeSpan.Zero;

    public int Poll()
    {
        if (IsConnected)
            outbox.SendTo(connection);
        var work = connection.DoWork();
        if (WhyEnded is null && connection.WhyEnded is { } ending && !search.IsCluster)
            search.Learn(ending);
        if (WhyEnded is null && search.IsCluster)
            return work + FollowLeader();
        if (WhyEnded is null && connection.WhyEnded is { } why)
            Reconnect(why);
        return work;
    }

    public void WaitForData(TimeSpan longest) => (search.Candidate ?? connection).WaitForData(longest);

    public void SpinForData(TimeSpan longest) => connection.SpinForData(longest);

    public bool TrySend(Span<byte> command)
    {
        if (WhyEnded is { } why)
            throw new ConnectionException(why);
        if (!Schema.TypeOf(command).IsCommand() || Schema.CommandNumberOf(command) is null || command.Length > Schema.MaxMessageLength)
            throw new ArgumentException("This is not a command of up to 8,192 bytes.", nameof(command));

        Schema.SetCommandNumber(command, LastCommandNumber + 1);
        if (member is null || !(IsAlongside ? TrySendAfterCommands(command) : outbox.TryAdd(command)))
            return false;
        LastCommandNumber++;
        return true;
    }

    public bool TryPing(long token) =>
        TrySendAfterCommands(new PingEncoder(stackalloc byte[PingEncoder.EmptyLength]) { Token = token }.Encoded);

    public bool TryRequestStatistics() =>
        TrySendAfterCommands(new RequestStatisticsEncoder(stackalloc byte[RequestStatisticsEncoder.EmptyLength]).Encoded);

    public void LogOut()
    {
        isLeaving = true;
        Span<byte> logout = new LogoutEncoder(stackalloc byte[LogoutEncoder.EmptyLength]).Encoded;
        var (isSent, started) = (false, options.Time.GetTimestamp());
        while (IsConnected && options.Time.GetElapsedTime(started) < LongestGoodbye)
        {
            isSent = isSent || TrySendAfterCommands(logout);
            if (Poll() == 0)
                WaitForData(Moment);
        }

        Dispose();
    }

    public void Dispose()
    {
        WhyEnded ??= "the client was closed";
        search.Stop();
        connection.Dispose();
    }

    private bool TrySendAfterCommands(ReadOnlySpan<byte> message) =>
        IsConnected && outbox.SendTo(connection) && connection.TryOffer(message);

    private Connection NewConnection()
    {
        connectedAt = options.Time.GetTimestamp();
        return new Connection(options with { NextEventNumber = NextEventNumber }, OnMessage);
    }

    /// <summary>A session that is not to be resumed only looks whether another node leads, so that it can end the sooner.</summary>
    private Connection OpenCandidate(IPEndPoint node) => MayMove
        ? new Connection(options with { Server = node, NextEventNumber = NextEventNumber }, OnMessageFromCandidate)
        : new Connection(
            options with { Server = node, NextEventNumber = 0, Session = SessionOptions.WatchOnly },
            _ => WhyEnded ??= $"the connection was lost, and {node} leads the cluster now");

    /// <summary>
    /// A leader that has only paused must not cost the member its session, so the search for another begins beside the connection,
    /// and ends if that is heard from again.
    /// </summary>
    private int FollowLeader()
    {
        var now = options.Time.GetTimestamp();
        if (connection.DatagramsHeard != heard && connection.IsLoggedOn)
        {
            (heard, heardAt) = (connection.DatagramsHeard, now);
            search.Stop();
        }

        // A logon that is under way asks for an event that has come meanwhile.
        if (NextEventNumber != searchedFrom)
            search.Stop();
        searchedFrom = NextEventNumber;

        var isOver = connection.WhyEnded is not null;
        var silence = options.Time.GetElapsedTime(member is null ? connectedAt : heardAt, now);
        if (!isOver && (isLeaving || silence < NodeSearch.LongestSilence))
            return 0;

        if (isOver && member is not null)
            lostAt ??= now;
        var isLate = member is null
            ? silence >= (search.IsUnwanted ? NodeSearch.KeyDelay : options.LogonTimeout)
            : lostAt is { } since && options.Time.GetElapsedTime(since, now) >= options.ReconnectTimeout;
        if (isLate || isLeaving || connection.IsFinal)
            WhyEnded = (connection.IsFinal ? null : search.LastRefusal) ?? connection.WhyEnded ?? search.NoAnswer;

        var work = WhyEnded is null ? search.DoWork(connection) : 0;
        if (WhyEnded is not null)
            search.Stop();
        return work;
    }

    /// <summary>Only a leader accepts a logon, so the first message makes its connection the session's.</summary>
    private void OnMessageFromCandidate(ReadOnlySpan<byte> message)
    {
        if (Schema.TypeOf(message) == MessageType.LoggedOn && search.Take() is { } leader)
        {
            connection.Dispose();
            (connection, heard) = (leader, 0);
        }

        OnMessage(message);
    }

    private void Reconnect(string why)
    {
        lostAt ??= options.Time.GetTimestamp();
        if (member is null || isLeaving || connection.IsFinal || options.Time.GetElapsedTime(lostAt.Value) >= options.ReconnectTimeout)
        {
            WhyEnded = why;
        }
        else if (options.Time.GetElapsedTime(connectedAt) >= BetweenLogons)
        {
            connection.Dispose();
            connection = NewConnection();
        }
    }

    private void OnMessage(ReadOnlySpan<byte> message)
    {
        var type = Schema.TypeOf(message);
        if (LoggedOnDecoder.TryWrap(message, out var logon))
            WhyEnded ??= Resume(logon);
        if (WhyEnded is not null || search.TryLearn(message))
            return;

        if (type.IsPrivateEvent() && Schema.HeaderOf(message) is var header && header.Member == member)
        {
            NextEventNumber = header.Number + 1;
            if (type.IsAnswer())
            {
                lastAnswered = Math.Max(lastAnswered, Schema.AnsweredBy(message));
                outbox.Answered(Schema.AnsweredBy(message));
            }
        }
        else if (MessageRefusedDecoder.TryWrap(message, out var refused) && refused.CommandNumber is { } number)
        {
            outbox.Answered(number);
        }

        hasSnapshot |= type == MessageType.SnapshotComplete;
        deliver(message);
    }

    /// <returns>Why the session cannot go on as if nothing had happened, or null.</returns>
    private string? Resume(in LoggedOnDecoder logon)
    {
        var (isAudit, isWatchOnly) = ((options.Session & SessionOptions.Audit) != 0, options.Session.IsWatchOnly());
        if (member is null && IsAlongside)
            LastCommandNumber = options.FarBelowZero();
        else if (member is null)
            outbox.LastSent = LastCommandNumber = logon.NextCommandNumber - 1 + (options.IsGuest ? GuestsGap : 0);
        if (!isAudit && NextEventNumber > logon.NextEventNumber)
            return $"the exchange has no event {NextEventNumber - 1} for {Member}: it has lost its data, or is another exchange";
        if (logon.NextCommandNumber <= lastAnswered)
            return $"the exchange has no command {lastAnswered} from {Member}: it has lost its data, or is another exchange";
        if (!isAudit && NextEventNumber > 0 && NextEventNumber < logon.NextEventNumber)
            return $"events {NextEventNumber} to {logon.NextEventNumber - 1} are no longer stored";
        if (!isWatchOnly && logon.NextCommandNumber > outbox.LastSent + 1)
            return $"another program has sent commands as {Member}";

        (member, NextEventNumber, lostAt) = (logon.Member, logon.NextEventNumber, null);
        outbox.ResendFrom(logon.NextCommandNumber);
        return null;
    }
}
