namespace Ante.Server.Gateway;

/// <summary>Decides what becomes of a session's message. Whether a numbered command makes sense is the market's to say.</summary>
internal sealed class CommandGate(Sessions sessions, InputWriter input, Pacer penalties, GatewayCounters counters)
{
    private readonly Pacer views = Pacer.ForViews();
    private readonly Pacer classWide = Pacer.ForWholeClasses();
    private readonly long[] lastNumbers = new long[MarketLimits.MaxMembers];

    /// <summary>The number of each member's last command. Set from a recovered market, it keeps a command from coming in again.</summary>
    public Span<long> LastNumbers => lastNumbers;

    /// <summary>True while the session's next message must wait, because its member has asked for too much.</summary>
    public bool HoldsBack(Session session, long nowNs)
    {
        var member = session.Member;
        var isHeld = penalties.Holds(member, nowNs) || views.Holds(member, nowNs) || classWide.Holds(member, nowNs);
        if (isHeld && !session.IsHeld)
            counters.SessionsPaced++;
        return session.IsHeld = isHeld;
    }

    /// <returns>True if the message has gone on to the market.</returns>
    public bool Admit(Session session, ReadOnlySpan<byte> message, long nowNs)
    {
        var type = Schema.TypeOf(message);
        if (!type.IsCommand())
        {
            TakeSessionMessage(session, type, message);
            return false;
        }

        if (Schema.CommandNumberOf(message) is not { } number || number == long.MaxValue)
        {
            sessions.Refuse(session, null, RejectReason.Malformed);
            return false;
        }

        if (ReasonToRefuse(session, number) is { } reason)
        {
            sessions.Refuse(session, number, reason);
            return false;
        }

        counters.Commands[(int)type]++;
        lastNumbers[session.Member.Value] = Math.Max(number, lastNumbers[session.Member.Value]);
        input.Write(session.Member, message);
        PacerFor(type)?.Add(session.Member, nowNs);
        return true;
    }

    private RejectReason? ReasonToRefuse(Session session, long number)
    {
        if (session.IsAlongside && number is < 0 and > long.MinValue) return null;
        if (session.IsWatchOnly) return RejectReason.NotAllowed;
        if (number <= lastNumbers[session.Member.Value]) return RejectReason.StaleNumber;
        return null;
    }

    private void TakeSessionMessage(Session session, MessageType type, ReadOnlySpan<byte> message)
    {
        if (type == MessageType.Logout)
            sessions.End(session, LogoutReason.Requested);
        else if (PingDecoder.TryWrap(message, out var ping))
            input.Write(new SessionNotice(NoticeKind.Pinged, session.Id) { Token = ping.Token });
        else if (type == MessageType.RequestStatistics && session.Member == ExchangeOperator.Id)
            input.Write(new SessionNotice(NoticeKind.StatisticsRequested, session.Id));
        else if (type == MessageType.RequestStatistics)
            sessions.Refuse(session, null, RejectReason.NotAllowed);
        else if (message.Length < Sbe.HeaderLength || type == MessageType.Ping)
            sessions.Refuse(session, null, RejectReason.Malformed);
        else
            sessions.Refuse(session, null, RejectReason.UnknownMessage);
    }

    private Pacer? PacerFor(MessageType type) => type switch
    {
        MessageType.ViewBooks or MessageType.ViewOrders or MessageType.ViewPost => views,
        MessageType.OpenClass or MessageType.CloseClass or MessageType.JoinClass or MessageType.SetQuoteAssist => classWide,
        _ => null,
    };
}
