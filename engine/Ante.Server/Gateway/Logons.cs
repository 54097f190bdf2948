namespace Ante.Server.Gateway;

/// <summary>Takes a stream's first message, and either opens its session or tells it why not.</summary>
internal sealed class Logons(Authenticator authenticator, Sessions sessions, bool sharesFeed)
{
    private readonly Pacer pacer = Pacer.ForLogons();

    public void RefuseBefore(Timestamp time) => authenticator.RefuseBefore(time);

    /// <param name="lastCommandNumbers">By member.</param>
    public void Take(IImage image, ReadOnlySpan<byte> message, ReadOnlySpan<long> lastCommandNumbers, long nowNs)
    {
        var isLogon = LogonDecoder.TryWrap(message, out var logon);
        if ((authenticator.Check(message, out var member, out var key) ?? Check(member, logon.Options, nowNs)) is { } why)
        {
            sessions.RefuseLogon(image, isLogon ? logon.Member : default, why);
        }
        else if (image.WayBack(logon.ResponsePort, logon.ResponseStream) is { } wayBack)
        {
            pacer.Add(member, nowNs);
            sessions.Open(image, member, key!, logon, wayBack, lastCommandNumbers[member.Value] + 1);
        }
        else
        {
            sessions.RefuseLogon(image, logon.Member, "the logon names no response port, and there is no response channel for it");
        }
    }

    private string? Check(MemberId member, SessionOptions options, long nowNs)
    {
        if (options.IsWatchOnly() && !sessions.HasRoomToWatch(member))
            return $"the member already has {Sessions.MaxWatchersPerMember} watch-only sessions";
        if (pacer.Holds(member, nowNs))
            return "the member logs on more than 10 times a second";
        if ((options & SessionOptions.SharedFeed) == 0)
            return null;
        return !sharesFeed ? "the exchange has no feed-channel"
            : member == ExchangeOperator.Id ? "the operator's feed is not the shared one"
            : null;
    }
}
