namespace Ante.Server.Gateway;

/// <summary>The gateway's sessions. A member has one that trades, and a few that only watch.</summary>
internal sealed class Sessions(int slots, InputWriter input, GatewayCounters counters, Action<LogEntry> report)
{
    public const int MaxWatchersPerMember = 16;

    private readonly Session[] bySlot = [.. Enumerable.Range(0, slots).Select(_ => new Session())];

    public ReadOnlySpan<Session> All => bySlot;

    public Session? Of(IImage image) => bySlot[image.Slot] is { Image: not null } session ? session : null;

    public bool HasRoomToWatch(MemberId member)
    {
        var watchers = 0;
        foreach (var session in bySlot)
            watchers += session is { Image: not null, IsWatchOnly: true } && session.Member == member ? 1 : 0;
        return watchers < MaxWatchersPerMember;
    }

    /// <summary>A new trading session displaces the old, so that a program that crashed can come back at once.</summary>
    public void Open(IImage image, MemberId member, MemberKey key, in LogonDecoder logon, in Destination wayBack, long nextCommandNumber)
    {
        var isWatchOnly = logon.Options.IsWatchOnly();
        foreach (var other in bySlot)
        {
            if (!isWatchOnly && !other.IsWatchOnly && other.Member == member)
                End(other, LogoutReason.Displaced);
        }

        var session = bySlot[image.Slot];
        (session.Image, session.Id, session.Member, session.IsWatchOnly) =
            (image, new SessionId(image.Slot, ++counters.Logons), member, isWatchOnly);
        (session.Key, session.IsHeld, session.HasBeenRefused) = (key, false, false);
        session.IsAlongside = (logon.Options & SessionOptions.Alongside) != 0;
        var words = session.IsAlongside ? "logged on alongside" : isWatchOnly ? "logged on to watch" : "logged on to trade";
        report(About(session, LogEvent.Logon, words));
        image.Keep();
        input.Write(new SessionNotice(NoticeKind.LoggedOn, session.Id)
        {
            Member = member,
            Options = logon.Options,
            WayBack = wayBack,
            Token = logon.Nonce.Value,
            CommandNumber = nextCommandNumber,
            EventNumber = logon.NextEventNumber,
        });
    }

    public void RefuseLogon(IImage image, MemberName claimed, string why)
    {
        counters.LogonsRefused++;
        report(new LogEntry(LogEvent.LogonRefused, why) { Member = claimed, Address = image.Source });
        Reject(image, why);
    }

    /// <summary>Only a session's first is logged, since a faulty program can send thousands a second.</summary>
    public void Refuse(Session session, long? commandNumber, RejectReason reason)
    {
        counters.MessagesRefused++;
        if (!session.HasBeenRefused)
            report(About(session, LogEvent.MessageRefused, reason.Describe()) with { Refusal = reason });
        session.HasBeenRefused = true;
        input.Write(new SessionNotice(NoticeKind.MessageRefused, session.Id) { CommandNumber = commandNumber, Refusal = reason });
    }

    public void End(Session session, LogoutReason reason)
    {
        if (session.Image is null)
            return;

        counters.Logouts[(int)reason]++;
        report(About(session, LogEvent.Logout, reason.Describe()) with { Ending = reason });
        Reject(session.Image, reason.Describe());
        session.Image = null;
        input.Write(new SessionNotice(NoticeKind.Ended, session.Id)
        {
            Member = session.Member,
            Options = session.IsWatchOnly ? SessionOptions.WatchOnly : SessionOptions.None,
            Ending = reason,
        });
    }

    public void EndThoseWithChangedKeys(IKeyStore keys)
    {
        foreach (var session in bySlot)
        {
            if (session is { Image: not null, Key: { } key } && keys.Find(key.Member)?.Secret.SequenceEqual(key.Secret) != true)
                End(session, LogoutReason.KeyRevoked);
        }
    }

    private static LogEntry About(Session session, LogEvent what, string words) =>
        new(what, words) { Member = session.Key!.Member, Address = session.Image!.Source, Session = session.Id.Number };

    private static void Reject(IImage image, string why)
    {
        Span<byte> words = stackalloc byte[512];
        image.Reject(words[..System.Text.Encoding.UTF8.GetBytes(why, words)]);
    }
}
