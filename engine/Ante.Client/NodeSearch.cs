using System.Net;

namespace Ante.Client;

/// <summary>Finds a cluster's leader: it logs on at one node after another, and goes where each refusal points.</summary>
internal sealed class NodeSearch(ClientOptions options, Func<IPEndPoint, Connection> open)
{
    private const int MaxNodes = 64;
    private const int MostRounds = 10;

    /// <summary>Two of the exchange's heartbeats, and a little.</summary>
    public static readonly TimeSpan LongestSilence = TimeSpan.FromMilliseconds(250);

    /// <summary>How long a new key may take to reach the leader from another node.</summary>
    public static readonly TimeSpan KeyDelay = TimeSpan.FromSeconds(1);

    private static readonly TimeSpan FirstPatience = TimeSpan.FromMilliseconds(150);
    private static readonly TimeSpan BetweenRefusals = TimeSpan.FromMilliseconds(100);

    private readonly List<IPEndPoint> nodes =
        [.. options.OtherServers.Prepend(options.Server).Union(KnownClusters.With(options.Server)).Take(MaxNodes)];
    private IPEndPoint? named;
    private IPEndPoint? lastTried;
    private long triedAt;
    private int unanswered;
    private bool isPausing;

    /// <summary>A media driver's channel names one node, so a client that has one stays with it.</summary>
    public bool IsCluster => nodes.Count > 1 && options.Channels.Commands is null;

    /// <summary>The logon that is being tried.</summary>
    public Connection? Candidate { get; private set; }

    /// <summary>The last words of any node, since the search began.</summary>
    public string? LastRefusal { get; private set; }

    /// <summary>The last refusal was the leader's own, so no other node would help.</summary>
    public bool IsUnwanted { get; private set; }

    public string NoAnswer => $"no exchange answers at {string.Join(", ", nodes)}, or it has no room for another session";

    public void Learn(string refusal) => Add(NodeWords.NodesIn(refusal));

    /// <returns>False unless the message lists the nodes.</returns>
    public bool TryLearn(ReadOnlySpan<byte> message)
    {
        if (NodeWords.NodesIn(message) is not { } listed)
            return false;
        Add(listed);
        return true;
    }

    /// <param name="current">The session's connection. While that lasts, its node is not tried again.</param>
    public int DoWork(Connection current)
    {
        if (lastTried is null)
        {
            lastTried = current.Server;
            if (current is { IsAnswered: true, DatagramsHeard: 0, WhyEnded: { } refusal })
                Heed(refusal);
        }

        if (Candidate is not { } candidate)
            return isPausing && options.Time.GetElapsedTime(triedAt) < BetweenRefusals ? 0 : TryNext(current);

        var work = candidate.DoWork();
        if (Candidate is null)
            return work;

        // Each round of silence doubles the patience, since the nodes may only be far away.
        var patience = FirstPatience * (1 << Math.Min(unanswered / nodes.Count, MostRounds));
        if (candidate is { IsAnswered: true, WhyEnded: { } why })
            Heed(why);
        else if (candidate.WhyEnded is not null || (!candidate.IsAnswered && options.Time.GetElapsedTime(triedAt) > patience))
            unanswered++;
        else
            return work;

        candidate.Dispose();
        Candidate = null;
        return work;
    }

    /// <summary>Ends the search, and gives the candidate up to the caller.</summary>
    public Connection? Take()
    {
        var found = Candidate;
        (Candidate, named, lastTried, LastRefusal, IsUnwanted, isPausing, unanswered) = (null, null, null, null, false, false, 0);
        return found;
    }

    public void Stop() => Take()?.Dispose();

    private void Add(IPEndPoint[] listed)
    {
        KnownClusters.Add(listed);
        nodes.AddRange([.. listed.Except(nodes).Take(MaxNodes - nodes.Count)]);
    }

    private void Heed(string refusal)
    {
        Learn(refusal);
        (LastRefusal, IsUnwanted, unanswered) = (refusal, NodeWords.NodesIn(refusal) is [], 0);
        named = IsUnwanted ? lastTried : NodeWords.LeaderIn(refusal);
        (isPausing, triedAt) = (IsUnwanted || named is null, options.Time.GetTimestamp());
    }

    private int TryNext(Connection current)
    {
        var next = named ?? nodes[(nodes.IndexOf(lastTried!) + 1) % nodes.Count];
        (triedAt, isPausing) = (options.Time.GetTimestamp(), named is not null);
        named = null;
        if (current.WhyEnded is null && next.Equals(current.Server))
        {
            lastTried = isPausing ? lastTried : next;
            return 0;
        }

        (Candidate, lastTried) = (open(next), next);
        return 1;
    }
}
