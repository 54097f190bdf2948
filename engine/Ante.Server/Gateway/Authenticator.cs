namespace Ante.Server.Gateway;

/// <summary>Decides whether a logon is its member's own, and is not a copy of one seen before.</summary>
internal sealed class Authenticator(MemberRoll roll, IKeyStore keys, ExchangeClock clock)
{
    // Several programs may log on with one key at once, so their nonces can arrive out of order.
    private const int NoncesKept = 16;

    private static readonly TimeSpan MaxClockDifference = TimeSpan.FromMinutes(5);

    // Nonces are not kept across a restart, so none from before this start is good.
    private Timestamp started = clock.SystemTime;
    private readonly Timestamp[] nonces = new Timestamp[MarketLimits.MaxMembers * NoncesKept];

    /// <summary>For a node that takes over, and has not seen the nonces that were used at another.</summary>
    public void RefuseBefore(Timestamp time) => started = Timestamp.Later(started, time);

    /// <returns>Why the logon is refused, or null.</returns>
    public string? Check(ReadOnlySpan<byte> message, out MemberId member, out MemberKey? key)
    {
        (member, key) = (default, null);
        if (!LogonDecoder.TryWrap(message, out var logon))
            return "the first message must be a logon";

        // The words are the same for both, so that nobody can learn who the members are.
        var admitted = roll.Find(logon.Member);
        key = admitted is null ? null : keys.Find(logon.Member);
        if (admitted is not { } id || key is null || !LogonSignature.IsValid(message, key.Secret))
            return "unknown member or wrong key";

        member = id;
        if (logon.Nonce < clock.SystemTime + -MaxClockDifference || logon.Nonce > clock.SystemTime + MaxClockDifference)
            return "the logon's nonce is more than five minutes from the server's system clock";
        if (!TryUse(id, logon.Nonce))
            return "the logon's nonce was used before, or is older than the server's start";
        if ((logon.Options & SessionOptions.Audit) != 0 && id != ExchangeOperator.Id)
            return "only the operator may audit";
        return logon.NextEventNumber < 0 ? "the logon asks for a negative event number" : null;
    }

    private bool TryUse(MemberId member, Timestamp nonce)
    {
        var recent = nonces.AsSpan(member.Value * NoncesKept, NoncesKept);
        ref var oldest = ref recent[0];
        foreach (ref var used in recent)
        {
            if (used < oldest)
                oldest = ref used;
        }

        if (nonce < started || nonce < oldest || recent.Contains(nonce))
            return false;
        oldest = nonce;
        return true;
    }
}
