namespace Ante.Aeron;

/// <summary>
/// Deals with senders that have no image. Source addresses can be forged, so nothing is remembered about a sender until it has
/// echoed a cookie. That earns a pass, which its next SETUP spends.
/// </summary>
internal sealed class Admission(IDatagramSocket socket, ReceiverOptions options, ReceiverCounters counters, long receiverId)
{
    private const long PassLifeNs = 2 * Timing.SecondNs;
    private const int RequestBuckets = 1024;

    private readonly Cookies cookies = new(options);
    private readonly Dictionary<ImageKey, long> passExpiriesNs = new(MaxPasses(options));
    private readonly HostQuota passesByHost = new(MaxPasses(options), options.MaxPendingPerAddress);
    private readonly long[] nextRequestsNs = [.. Enumerable.Repeat(long.MinValue, RequestBuckets)];
    private long nextExpiryCheckNs = long.MinValue;

    public bool HasPass(ImageKey key) => passExpiriesNs.ContainsKey(key);

    public void RemovePass(ImageKey key)
    {
        if (passExpiriesNs.Remove(key)) passesByHost.Return(key.Source);
    }

    /// <summary>Every sender echoes an RTTM, and it is no longer than the SETUP that it answers.</summary>
    public void Challenge(ImageKey key, long nowNs)
    {
        var header = new FrameHeader(FrameType.Rtt, RttFrame.Size, RttFrame.Reply);
        var challenge = new RttFrame(header, key.SessionId, options.StreamId, cookies.For(key, nowNs), 0, receiverId);
        socket.SendFrame(challenge, key.Source);
        counters.ChallengesSent++;
    }

    public void OnEcho(ImageKey key, long cookie, long nowNs)
    {
        if (!cookies.IsValid(cookie, key, nowNs)) counters.BadCookies++;
        else if (!HasPass(key)) GrantPass(key, nowNs);
    }

    /// <summary>Asks the sender of unknown data to introduce itself. Senders share buckets, which bounds the total.</summary>
    public void OnUnknownData(ImageKey key, long nowNs)
    {
        ref var nextRequestNs = ref nextRequestsNs[(key.SessionId ^ key.Source.Port) & (RequestBuckets - 1)];
        if (nowNs < nextRequestNs) return;
        nextRequestNs = nowNs + Timing.SetupRequestIntervalNs;
        RequestSetup(key);
    }

    public void ExpirePasses(long nowNs)
    {
        if (passExpiriesNs.Count == 0 || nowNs < nextExpiryCheckNs) return;
        nextExpiryCheckNs = nowNs + Timing.SetupIntervalNs;
        foreach (var (key, expiryNs) in passExpiriesNs)
        {
            if (nowNs >= expiryNs) RemovePass(key);
        }
    }

    private static int MaxPasses(ReceiverOptions options) => 2 * options.MaxImages;

    private void GrantPass(ImageKey key, long nowNs)
    {
        if (passExpiriesNs.Count == MaxPasses(options))
        {
            counters.RefusedAtCapacity++;
        }
        else if (!passesByHost.TryTake(key.Source))
        {
            counters.RefusedPerAddress++;
        }
        else
        {
            passExpiriesNs.Add(key, nowNs + PassLifeNs);
            // A stock sender that thinks itself connected sends one SETUP per request, and the challenge used that one up.
            RequestSetup(key);
        }
    }

    public void RequestSetup(ImageKey key)
    {
        var header = new FrameHeader(FrameType.Status, StatusFrame.Size, StatusFrame.SendSetup);
        socket.SendFrame(new StatusFrame(header, key.SessionId, options.StreamId, 0, 0, 0, receiverId), key.Source);
        counters.SetupRequestsSent++;
    }
}
